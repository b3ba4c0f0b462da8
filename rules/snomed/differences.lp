% How a release's inferred rows differ from the necessary normal form. Group numbers mean nothing,
% so a released group stands for the normal group with the same attributes.

normal_triple(Concept, Type, Value) :- normal_group(Concept, Group), group_holds(Group, Type, Value).

surplus_attribute(Concept, Type, Value) :-
    released_attribute(Concept, _, Type, Value), not normal_triple(Concept, Type, Value).
lacking_attribute(Concept, Type, Value) :-
    normal_triple(Concept, Type, Value), not released_attribute(Concept, _, Type, Value).

% Number is a released group that is the normal Group. Each row of group 0 stands alone.
same_group(Concept, Group, 0) :-
    normal_group(Concept, Group), not group_kind(Group, "grouped"),
    group_holds(Group, Type, Value), released_attribute(Concept, 0, Type, Value).
same_group(Concept, Group, Number) :-
    released_attribute(Concept, Number, Type, Value), Number > 0, normal_group(Concept, Group),
    group_holds(Group, Type, Value), not group_kind(Group, "ungrouped"),
    #count { T, V : group_holds(Group, T, V), not released_attribute(Concept, Number, T, V) } = 0,
    #count { T, V : released_attribute(Concept, Number, T, V), not group_holds(Group, T, V) } = 0.

% Of released groups that are alike, the first stays.
kept_group(Concept, Group, Number) :-
    same_group(Concept, Group, Number), #count { N : same_group(Concept, Group, N), N < Number } = 0.

% An attribute that is not released, or not expected, in its group.
misplaced_attribute(Concept, Type, Value) :-
    normal_group(Concept, Group), not same_group(Concept, Group, _), group_holds(Group, Type, Value).
misplaced_attribute(Concept, Type, Value) :-
    released_attribute(Concept, Number, Type, Value),
    #count { Group : kept_group(Concept, Group, Number), group_holds(Group, Type, Value) } = 0.
