% ECL inside rules. When a program needs this file, the expressions that it asks about are
% translated, and the rules of the predicates declared here are written for it.

#defined ecl_found/2.
#defined ecl_refused/2.
#defined ecl_absent/2.  % an SCTID in an expression from the data, for which there is no concept
#defined ecl_edge/2.  % the hierarchy that ECL is evaluated on
#defined ecl_attribute/4.  % and its attributes, like released_attribute
#defined ecl_view/1.  % "released", "stated" or "inferred"

%! predicate: Concept satisfies an expression in ECL. That must be a string, or come from another
%!   atom of the rule which does not itself rest on ECL.
ecl_match(Expression, Concept) :- ecl_found(Expression, Concept).

%! predicate: An expression from the data is not ECL, or cannot be evaluated. If no rule reads
%!   this, such an expression stops the run.
ecl_error(Expression, Cause) :- ecl_refused(Expression, Cause).
