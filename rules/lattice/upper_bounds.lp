% The direct approach: pairs with several minimal upper bounds. There may be billions, so these
% rules find the partners of one slice of classes at a time. Classes are numbers here, each above
% those of its ancestors, and a pair is found from its later member.

#defined in_slice/1.

% A class with one parent has the same bounds with any partner as that parent. So only forks,
% classes with several parents, are searched, and each stands in for the classes that hang from it.
stand_in(Fork, Fork) :- several_parents(Fork).
stand_in(Fork, Class) :- stand_in(Fork, Parent), direct_is_a(Class, Parent), not several_parents(Class).

stand_in_weight(Fork, Weight) :- several_parents(Fork), Weight = #count { Class : stand_in(Fork, Class) }.
next_fork(Fork, Next) :- stand_in(Fork, Parent), direct_is_a(Next, Parent), several_parents(Next).
fork_ancestor(Fork, Ancestor) :- several_parents(Fork), ancestor(Fork, Ancestor).

%! rule: seed
%! reading: Two minimal upper bounds of a pair are a non-lattice pair in reverse, and each member
%!   of the pair lies at or under another of their maximal lower bounds.
reverse_pair_over(Fork, First, Second) :- in_slice(Fork), reverse_pair_bound(First, Second, Fork).
reverse_pair_over(Fork, First, Second) :-
    in_slice(Fork), fork_ancestor(Fork, Bound), reverse_pair_bound(First, Second, Bound).
possible_partner(Fork, Other) :-
    reverse_pair_over(Fork, First, Second), reverse_pair_bound(First, Second, Other), Other < Fork.

% Every class between that lower bound and a partner is a partner too, so the search goes down from
% partners only. Gained is one of the highest ancestors that Next has and the fork above it lacks.
gained_ancestor(Fork, Next, Gained) :-
    next_fork(Fork, Next), fork_ancestor(Next, Gained), Gained != Fork, not fork_ancestor(Fork, Gained),
    #count { Parent : direct_is_a(Gained, Parent), not fork_ancestor(Fork, Parent) } = 0.

%! rule: same bounds
%! reading: The next fork under a partner gains no common ancestor, so it is a partner as well.
direct_probe(Fork, Next) :-
    direct_probe(Fork, Other), next_fork(Other, Next), Next < Fork,
    #count { Gained : gained_ancestor(Other, Next, Gained), fork_ancestor(Fork, Gained) } = 0.

%! rule: new bounds
%! reading: The next fork under a partner gains a common ancestor, so it has to be tested.
possible_partner(Fork, Next) :-
    direct_probe(Fork, Other), gained_ancestor(Other, Next, Gained), Next < Fork, fork_ancestor(Fork, Gained).

%! rule: no least upper bound
%! reading: A pair has more common ancestors than the last of them has at or above it.
direct_probe(Fork, Other) :-
    possible_partner(Fork, Other), not fork_ancestor(Fork, Other),
    Last = #max { Common : fork_ancestor(Other, Common), fork_ancestor(Fork, Common) },
    ancestor_count(Last, Above),
    #count { Common : fork_ancestor(Other, Common), fork_ancestor(Fork, Common) } > Above + 1.

% Within a hierarchy, Fork is in Probes non-lattice probes, whose other ends stand in for Weight
% classes. Only where hierarchies overlap does a partner's membership need a test.
lacks_a_fork(Hierarchy) :- known_hierarchy(Hierarchy), several_parents(Fork), not in_hierarchy(Fork, Hierarchy).

direct_partners(Fork, Hierarchy, Probes, Weight) :-
    in_slice(Fork), in_hierarchy(Fork, Hierarchy), not lacks_a_fork(Hierarchy),
    Probes = #count { Other : direct_probe(Fork, Other) },
    Weight = #sum { Each, Other : direct_probe(Fork, Other), stand_in_weight(Other, Each) }.
direct_partners(Fork, Hierarchy, Probes, Weight) :-
    in_slice(Fork), in_hierarchy(Fork, Hierarchy), lacks_a_fork(Hierarchy),
    Probes = #count { Other : direct_probe(Fork, Other), in_hierarchy(Other, Hierarchy) },
    Weight = #sum {
        Each, Other : direct_probe(Fork, Other), in_hierarchy(Other, Hierarchy), stand_in_weight(Other, Each)
    }.

step_towards(Fork, Ancestor, Child) :- in_slice(Fork), fork_ancestor(Fork, Child), direct_is_a(Child, Ancestor).

%! rule: minimal upper bound
%! reading: A common ancestor is minimal when none of its children is a common ancestor.
direct_probe_bound(Fork, Other, Bound) :-
    direct_probe(Fork, Other), fork_ancestor(Other, Bound), fork_ancestor(Fork, Bound),
    #count { Child : step_towards(Fork, Bound, Child), fork_ancestor(Other, Child) } = 0.
