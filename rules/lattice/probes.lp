% A probe is an incomparable pair of forks: classes with several children in the reverse approach,
% and with several parents in the direct one. Of N forks there are N * (N - 1) / 2 pairs, so it is
% enough to count the forks and their comparable pairs.

#defined lattice_approach/1.

several_parents(Class) :- other_parent(Class, _, _).
several_children(Class) :- has_child(Class), #count { Child : direct_is_a(Child, Class) } > 1.

probe_fork(Class) :- lattice_approach("reverse"), several_children(Class).
probe_fork(Class) :- lattice_approach("direct"), several_parents(Class).

known_hierarchy(Hierarchy) :- in_hierarchy(_, Hierarchy).
hierarchy_fork(Hierarchy, Class) :- probe_fork(Class), in_hierarchy(Class, Hierarchy).

hierarchy_forks(Hierarchy, Size, Forks, Comparable) :-
    known_hierarchy(Hierarchy),
    Size = #count { Class : in_hierarchy(Class, Hierarchy) },
    Forks = #count { Class : hierarchy_fork(Hierarchy, Class) },
    Comparable = #count {
        Lower, Upper :
            hierarchy_fork(Hierarchy, Lower), ancestor(Lower, Upper), hierarchy_fork(Hierarchy, Upper)
    }.

% The reverse approach. A hierarchy counts the pairs that have both members in it.
reverse_pair_in(Hierarchy, First, Second) :-
    non_lattice_pair(First, Second, _), in_hierarchy(First, Hierarchy), in_hierarchy(Second, Hierarchy).

hierarchy_reverse_pairs(Hierarchy, Pairs, Probes) :-
    known_hierarchy(Hierarchy),
    Pairs = #count { First, Second : reverse_pair_in(Hierarchy, First, Second) },
    Probes = #count {
        First, Second : reverse_pair_in(Hierarchy, First, Second), probe_fork(First), probe_fork(Second)
    }.

reverse_pair_bound(First, Second, Bound) :-
    non_lattice_pair(First, Second, _), lower_bound(First, Second, Bound).
