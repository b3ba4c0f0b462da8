% Classes on a cycle are all equivalent. The other audits take each cycle as one class, its leader,
% and so work on a graph that has no cycle.

% A cycle that has several members passes through a class that is a parent.
has_child(Parent) :- is_a(_, Parent).

%! predicate: Class lies on a cycle of is-a edges.
on_cycle(Class) :- is_a(Class, Class).
on_cycle(Class) :- is_a(Class, Parent), has_child(Class), ancestor(Parent, Class).

same_cycle(Class, Class) :- on_cycle(Class).
same_cycle(Class, Other) :- on_cycle(Class), ancestor(Class, Other), ancestor(Other, Class).

%! predicate: Leader is the first member, by id, of the cycle that Class lies on.
cycle_leader(Class, Leader) :- on_cycle(Class), Leader = #min { Other : same_cycle(Class, Other) }.

cycle_follower(Class) :- cycle_leader(Class, Leader), Class != Leader.

%! predicate: An is-a edge, with each cycle merged into its leader.
merged_is_a(Child, Parent) :- is_a(Child, Parent), not on_cycle(Child), not on_cycle(Parent).
merged_is_a(Child, Parent) :- cycle_leader(Member, Parent), is_a(Child, Member), not on_cycle(Child).
merged_is_a(Child, Parent) :- cycle_leader(Member, Child), is_a(Member, Parent), not on_cycle(Parent).
merged_is_a(Child, Parent) :-
    cycle_leader(Lower, Child), is_a(Lower, Upper), cycle_leader(Upper, Parent), Child != Parent.
