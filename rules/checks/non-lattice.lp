% Problem: two classes have several maximal common descendants, so a concept or an edge may be missing.
% Fix: add the class that the descendants have in common, or the missing is-a.
% Note: the smallest fragments come first. Beyond 20,000 pairs, only those with a bound close under
%   both classes are measured, which includes every fragment of up to 5 classes. The rest follow.

%! check: non-lattice
%! severity: info
%! message: {First} and {Second} have {Count} maximal lower bounds: {bounds}
%! detail: bounds = non_lattice_bound(First, Second, Bound)
%! about: First, Second
%! rank: measured_size(First, Second, Size)
%! order: Count
%! scope: hierarchy
%! picture: fragment(First, Second, bounds)
non_lattice(First, Second, Count) :- non_lattice_pair(First, Second, Count).

non_lattice_bound(First, Second, Bound) :-
    non_lattice_pair(First, Second, _), lower_bound(First, Second, Bound).

% To measure every fragment of a large ontology would take as long as to find the pairs.
few_pairs :- #count { First, Second : non_lattice_pair(First, Second, _) } <= 20000.

two_steps_up(Class, Parent) :- direct_is_a(Class, Parent).
two_steps_up(Class, Above) :- direct_is_a(Class, Parent), direct_is_a(Parent, Above).

measured(First, Second) :- few_pairs, non_lattice_pair(First, Second, _).
measured(First, Second) :-
    non_lattice_bound(First, Second, Bound), direct_is_a(Bound, First), two_steps_up(Bound, Second).
measured(First, Second) :-
    non_lattice_bound(First, Second, Bound), direct_is_a(Bound, Second), two_steps_up(Bound, First).

measured_class(First, Second, Bound) :- measured(First, Second), lower_bound(First, Second, Bound).
measured_class(First, Second, Parent) :-
    measured_class(First, Second, Class), direct_is_a(Class, Parent), ancestor(Parent, First).
measured_class(First, Second, Parent) :-
    measured_class(First, Second, Class), direct_is_a(Class, Parent), ancestor(Parent, Second).

measured_size(First, Second, Below + 2) :-
    measured(First, Second), Below = #count { Class : measured_class(First, Second, Class) }.
