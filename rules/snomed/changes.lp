% What a classification must rewrite: the concepts whose inferred rows are not their normal form,
% with the rows that they have and the ones that they should have.

inferred_row(Source, Number, Type, Value, Active, Id, Time, Module) :-
    rf2_relationship(Id, Time, Active, Module, Source, Value, Number, Type, Characteristic, _),
    Characteristic = "SCTID:900000000000011006".
inferred_row(Source, Number, Type, Value, Active, Id, Time, Module) :-
    rf2_concrete_value(Id, Time, Active, Module, Source, Value, Number, Type, Characteristic, _),
    Characteristic = "SCTID:900000000000011006".

released_parent(Concept, Parent, Number) :-
    inferred_row(Concept, Number, "SCTID:116680003", Parent, 1, _, _, _).

rows_differ(Concept) :- misplaced_attribute(Concept, _, _).
rows_differ(Concept) :- normal_parent(Concept, Parent), not released_parent(Concept, Parent, 0).
rows_differ(Concept) :- released_parent(Concept, Parent, _), not normal_parent(Concept, Parent).
rows_differ(Concept) :- released_parent(Concept, _, Number), Number > 0.
rows_differ(Concept) :- doubled_relationship(Concept, _, _, "SCTID:900000000000011006").

% An active concept with no axiom keeps its rows, which are all that is known of it.
unclassifiable_concept(Concept) :-
    rows_differ(Concept), active_concept(Concept), not concept_axiom(Concept, _).
outdated_concept(Concept) :- rows_differ(Concept), not unclassifiable_concept(Concept).

outdated_row(Concept, Number, Type, Value, Active, Id, Time, Module) :-
    outdated_concept(Concept), inferred_row(Concept, Number, Type, Value, Active, Id, Time, Module).

% Number is 0 for no group, that of a released group that stays, or the negative of a new group.
wanted_row(Concept, 0, "SCTID:116680003", Parent) :-
    outdated_concept(Concept), normal_parent(Concept, Parent).
wanted_row(Concept, Number, Type, Value) :-
    outdated_concept(Concept), kept_group(Concept, Group, Number), group_holds(Group, Type, Value).
wanted_row(Concept, 0, Type, Value) :-
    new_group(Concept, Group), not group_kind(Group, "grouped"), group_holds(Group, Type, Value).
wanted_row(Concept, -Group, Type, Value) :-
    new_group(Concept, Group), group_kind(Group, "grouped"), group_holds(Group, Type, Value).

new_group(Concept, Group) :-
    outdated_concept(Concept), normal_group(Concept, Group), not same_group(Concept, Group, _).

latest_release_time(Time) :- Time = #max { T : rf2_concept(_, T, _, _, _), T < 99999999; 0 }.
