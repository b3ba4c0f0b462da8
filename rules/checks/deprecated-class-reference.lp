% Problem: an obsolete class still takes part in a logical axiom, so it still affects reasoning.
% Fix: remove the axiom, or use the class's replacement in it.
% Note: Where ROBOT gives "blank node" as the subject, this gives the term whose axiom it is. It
% also finds an obsolete class that is a genus or a member of a union.

%! check: deprecated-class-reference
%! group: obo
%! severity: error
%! message: {Term} {Fault} {Other}
%! about: Term, Other
%! location: axiom_link(Term, _, Other)
%! location: axiom_link(Other, _, Term)
%! location: refers_to(Term, Other)
%! repeats: live-alt-id(Term)
%! repeats: live-alt-id(Other)
%! formats: obo, owl
deprecated_class_reference(Term, Other, Fault) :-
    obsolete(Term), axiom_link(Term, Kind, Other), class_axiom(Kind), not obsolete_root(Other),
    Fault = "is obsolete, but has an axiom with".
deprecated_class_reference(Term, Other, "is obsolete, but has an axiom with") :-
    obsolete(Term), class(Term), refers_to(Term, Other), class(Other), Other != Term.
deprecated_class_reference(Term, Other, "is obsolete, but is in an axiom of") :-
    obsolete(Term), axiom_link(Other, Kind, Term), class_axiom(Kind), not obsolete_root(Term).
deprecated_class_reference(Term, Other, "has an expression with the obsolete") :-
    obsolete(Other), class(Other), refers_to(Term, Other).

class_axiom("SubClassOf"; "EquivalentClasses"; "DisjointClasses").
obsolete_root("owl:Thing"; "oboInOwl:ObsoleteClass").
