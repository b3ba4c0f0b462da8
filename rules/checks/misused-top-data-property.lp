% Problem: owl:topDataProperty stands elsewhere than as a superproperty. It could then constrain the
% set of all data values, which OWL 2 DL forbids.
% Fix: use a data property of your own.
% Note: ROBOT finds it only as a subproperty.

%! check: misused-top-data-property
%! group: owl-dl
%! severity: warning
%! message: owl:topDataProperty may only be a superproperty: {axiom}
%! detail: axiom = axiom_citation(Axiom, Text)
%! identity: Axiom
%! about: Term, Axiom
%! location: axiom_subject(Axiom, _)
%! formats: obo, owl
misused_top_data_property(Term, Axiom) :-
    axiom_argument(Axiom, Constructor, Position, "owl:topDataProperty"), axiom_subject(Axiom, Term),
    @concat(Constructor, Position) != "SubDataPropertyOf2".
