% The fragment of a non-lattice pair: the pair, its bounds and the classes between them.

first_bound(First, Second, Bound) :-
    non_lattice_pair(First, Second, _), Bound = #min { Each : lower_bound(First, Second, Each) }.

% Where a child of either member is above all the bounds too, a lower pair shows the same gap.
above_bounds(First, Second, Class) :-
    first_bound(First, Second, Bound), ancestor(Bound, Class), direct_is_a(Class, First),
    #count { Other : lower_bound(First, Second, Other), not ancestor(Other, Class) } = 0.
above_bounds(First, Second, Class) :-
    first_bound(First, Second, Bound), ancestor(Bound, Class), direct_is_a(Class, Second),
    #count { Other : lower_bound(First, Second, Other), not ancestor(Other, Class) } = 0.

fragment_pair(First, Second) :- non_lattice_pair(First, Second, _), not above_bounds(First, Second, _).

fragment_upper(First, Second, First) :- fragment_pair(First, Second).
fragment_upper(First, Second, Second) :- fragment_pair(First, Second).
fragment_lower(First, Second, Bound) :- fragment_pair(First, Second), lower_bound(First, Second, Bound).

fragment_class(First, Second, Class) :- fragment_upper(First, Second, Class).
fragment_class(First, Second, Class) :- fragment_lower(First, Second, Class).
fragment_class(First, Second, Parent) :-
    fragment_class(First, Second, Class), direct_is_a(Class, Parent),
    fragment_upper(First, Second, Upper), ancestor(Parent, Upper).

fragment_edge(First, Second, Child, Parent) :-
    fragment_class(First, Second, Child), direct_is_a(Child, Parent), fragment_class(First, Second, Parent).

fragment_key(First, Second) :- fragment_upper(First, Second, _).
fragment_size(First, Second, Size) :-
    fragment_key(First, Second), Size = #count { Class : fragment_class(First, Second, Class) }.
