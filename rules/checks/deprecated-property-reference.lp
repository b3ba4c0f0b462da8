% Problem: an obsolete property is still in use.
% Fix: use its replacement, or remove the axiom or annotation.
% Note: Unlike ROBOT's, it looks inside nested expressions, and never gives a blank node.

%! check: deprecated-property-reference
%! group: obo
%! severity: error
%! message: {Term} {Fault} {Other}
%! about: Term, Other
%! location: axiom_link(Other, _, Term)
%! location: refers_to(Term, Other)
%! location: annotation(Term, Other, _)
%! formats: obo, owl
deprecated_property_reference(Term, Other, Fault) :-
    obsolete_property(Term), axiom_link(Other, Kind, Term), property_axiom(Kind),
    Fault = "is obsolete, but is in an axiom of".
deprecated_property_reference(Term, Other, "uses the obsolete property") :-
    obsolete_property(Other), refers_to(Term, Other).
deprecated_property_reference(Term, Other, "uses the obsolete property") :-
    obsolete_property(Other), annotation(Term, Other, _).
deprecated_property_reference(Term, Other, "uses the obsolete property") :-
    obsolete_property(Other), axiom_link(Term, ("ObjectPropertyAssertion"; "DataPropertyAssertion"), Other).

obsolete_property(Term) :- obsolete(Term), entity(Term, ("ObjectProperty"; "DataProperty")).
obsolete_property(Term) :- annotation(_, Term, _), obsolete(Term).

property_axiom("SubObjectPropertyOf"; "EquivalentObjectProperties"; "InverseObjectProperties").
property_axiom("SubDataPropertyOf"; "EquivalentDataProperties").
