% Problem: an axiom uses a datatype in a way that OWL 2 gives no meaning to, so reasoners refuse it.
% Literals and facets need a datatype of OWL 2, which xsd:date and an ontology's own are not. A
% definition must be of a new name, and must not lead back to it.
% Fix: use a datatype of OWL 2, such as xsd:dateTime, and the facets that it has.

%! check: illegal-datatype
%! group: owl-dl
%! severity: warning
%! message: {Datatype} {Fault}: {axiom}
%! detail: axiom = axiom_citation(Axiom, Text)
%! identity: Datatype, Axiom, Fault
%! about: Datatype, Axiom
%! location: axiom_subject(Axiom, _)
%! formats: obo, owl
illegal_datatype(Datatype, Axiom, Fault) :-
    axiom_literal(Axiom, _, Datatype), not datatype_family(Datatype, _),
    not reserved_vocabulary(Datatype, "Datatype"), Fault = "is no datatype of OWL 2, so it has no literals".
illegal_datatype(Datatype, Axiom, @concat("has no facet ", Facet)) :-
    axiom_facet(Axiom, Datatype, Facet),
    #count { Family : datatype_family(Datatype, Family), family_facet(Family, Facet) } = 0.
illegal_datatype(Datatype, Axiom, "is reserved, and cannot be defined") :-
    axiom_argument(Axiom, "DatatypeDefinition", 1, Datatype), reserved_name(Datatype, _).
illegal_datatype(Datatype, Axiom, "is defined in terms of itself") :-
    defined_with(Datatype, Other, Axiom), rests_on(Other, Datatype),
    Datatype = #min { Each : rests_on(Datatype, Each), rests_on(Each, Datatype) }.

defined_with(Datatype, Other, Axiom) :-
    axiom_argument(Axiom, "DatatypeDefinition", 1, Datatype), not reserved_name(Datatype, _),
    axiom_argument(Axiom, Constructor, Position, Other), @concat(Constructor, Position) != "DatatypeDefinition1".
rests_on(Datatype, Other) :- defined_with(Datatype, Other, _).
rests_on(Datatype, Other) :- rests_on(Datatype, Between), defined_with(Between, Other, _).
