% Bound is a maximal lower bound of two incomparable classes exactly when both are its ancestors
% and no single parent of it lies at or under both. So only a class with several parents can be
% one, and no search over all pairs is needed.

other_parent(Class, Parent, Other) :-
    direct_is_a(Class, Parent), direct_is_a(Class, Other), Parent != Other.

% Of two parents of one class, Above is at or over Parent, and not over Other.
only_over(Parent, Other, Parent) :- other_parent(_, Parent, Other).
only_over(Parent, Other, Above) :-
    only_over(Parent, Other, Lower), direct_is_a(Lower, Above), not ancestor(Other, Above).

%! predicate: Bound is a maximal common descendant of the incomparable First and Second, which are
%!   in the order of their ids.
lower_bound(First, Second, Bound) :-
    other_parent(Bound, Parent, Other),
    only_over(Parent, Other, First), only_over(Other, Parent, Second), First < Second,
    #count {
        Third : direct_is_a(Bound, Third), Third != Parent, Third != Other,
            ancestor(Third, First), ancestor(Third, Second)
    } = 0.

%! predicate: First and Second, in the order of their ids, have Count maximal lower bounds, and
%!   Count is more than one.
non_lattice_pair(First, Second, Count) :-
    lower_bound(First, Second, _),
    Count = #count { Bound : lower_bound(First, Second, Bound) }, Count > 1.
