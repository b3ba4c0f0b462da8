% The components of a release, as the checks of SNOMED CT share them.

%! predicate: RF2: a concept whose latest row is active.
active_concept(Concept) :- rf2_concept(Concept, _, 1, _, _).

inactive_concept(Concept) :- rf2_concept(Concept, _, 0, _, _).

states_axioms :- concept_axiom(_, _).

% A release that has not been classified has only its stated parents.
is_classified :- active_relationship(_, _, _, "SCTID:116680003", "SCTID:900000000000011006", _).

snomed_parent(Child, Parent) :-
    active_relationship(Child, Parent, _, "SCTID:116680003", "SCTID:900000000000011006", _).
snomed_parent(Child, Parent) :- not is_classified, axiom_parent(Child, Parent).

%! predicate: RF2: Text is an active fully specified name of an active concept.
full_name(Concept, Language, Text) :-
    active_description(_, Concept, Language, "SCTID:900000000000003001", Text),
    active_concept(Concept).

doubled_relationship(Source, Type, Value, Characteristic) :-
    active_relationship(Source, Value, Group, Type, Characteristic, Row),
    #count {
        Other : active_relationship(Source, Value, Group, Type, Characteristic, Other), Other != Row
    } > 0.
