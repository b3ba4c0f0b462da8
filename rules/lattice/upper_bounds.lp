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

%! rule: descend
%! reading: Every class between a partner and that lower bound is a partner too.
possible_partner(Fork, Next) :- direct_probe(Fork, Other), next_fork(Other, Next), Next < Fork.

% The last common ancestor of an incomparable pair has several children.
above_slice(Last) :- in_slice(Fork), fork_ancestor(Fork, Last), several_children(Last).
branch_ancestor(Last, Parent) :- above_slice(Last), direct_is_a(Last, Parent).
branch_ancestor(Last, Parent) :- branch_ancestor(Last, Class), direct_is_a(Class, Parent).

% Beside is one of the highest ancestors of Fork that are not above Last.
beside_ancestor(Fork, Last, Beside) :-
    in_slice(Fork), fork_ancestor(Fork, Last), above_slice(Last),
    fork_ancestor(Fork, Beside), Beside < Last, not branch_ancestor(Last, Beside),
    #count { Parent : direct_is_a(Beside, Parent), not branch_ancestor(Last, Parent) } = 0.

%! rule: no least upper bound
%! reading: Only the last common ancestor could be the least, and another is not above it.
direct_probe(Fork, Other) :-
    possible_partner(Fork, Other), not fork_ancestor(Fork, Other),
    Last = #max { Common : fork_ancestor(Other, Common), fork_ancestor(Fork, Common) },
    beside_ancestor(Fork, Last, Beside), fork_ancestor(Other, Beside).

% Within a hierarchy, Fork is in Probes non-lattice probes, whose other ends stand in for Weight classes.
direct_partners(Fork, Hierarchy, Probes, Weight) :-
    in_slice(Fork), in_hierarchy(Fork, Hierarchy),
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
