% Problem: the concept file calls a concept defined and it has no equivalence axiom, or primitive
% and it has one. The classifier goes by the axioms, and browsers by the status.
% Fix: correct definitionStatusId, or the kind of axiom.

%! check: definition-status
%! group: snomed
%! severity: warning
%! formats: rf2
%! message: {Concept} {Fault}
definition_status(Concept, Fault) :-
    rf2_concept(Concept, _, 1, _, "SCTID:900000000000073002"), concept_axiom(Concept, _),
    not concept_axiom(Concept, "EquivalentClasses"),
    Fault = "is marked defined, but no axiom defines it".
definition_status(Concept, "is not marked defined, but an axiom defines it") :-
    concept_axiom(Concept, "EquivalentClasses"), rf2_concept(Concept, _, 1, _, Status),
    Status != "SCTID:900000000000073002".
