% Problem: a term in use has an axiom with an obsolete one, or an obsolete term is replaced by
% another obsolete one.
% Fix: use the replacement.
% Note: The subject is the term to edit, where deprecated-class-reference mostly names the obsolete
% one.

%! check: obsolete-term-use
%! group: obo
%! severity: warning
%! message: {Term} {Fault} the obsolete {Other}
%! location: axiom_link(Term, _, Other)
%! location: refers_to(Term, Other)
%! location: annotation(Term, "IAO:0100001", Other)
%! repeats: deprecated-class-reference(Term, Other)
%! repeats: deprecated-property-reference(Term, Other)
%! repeats: replacement-cycle(Term, Other)
%! repeats: live-alt-id(Other)
%! formats: obo, owl, table, template
obsolete_term_use(Term, Other, Fault) :-
    obsolete(Other), uses_term(Term, Other), not obsolete(Term), Fault = "uses".
obsolete_term_use(Term, Other, "is replaced by") :-
    annotation(Term, "IAO:0100001", Other), obsolete(Other).
