% Problem: two classes have several maximal common descendants, so a concept or an edge may be missing.
% Fix: add the class that the descendants have in common, or the missing is-a.
% Note: the smallest fragments come first. With more than `most_measured_pairs` pairs (20,000), that
%   is exact up to a size of 5 classes, and rough beyond.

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
#const most_measured_pairs = 20000.
few_pairs :- #count { First, Second : non_lattice_pair(First, Second, _) } <= most_measured_pairs.

% In a fragment of up to 5 classes, a bound is a child of one member, and a child or grandchild
% of the other.
close_over(Parent, Other) :- other_parent(_, Parent, Other).
close_over(Parent, Above) :- other_parent(_, Parent, Other), direct_is_a(Other, Above).

measured(First, Second) :- few_pairs, non_lattice_pair(First, Second, _).
measured(First, Second) :-
    non_lattice_pair(First, Second, Count), Count <= 3, close_over(First, Second).
measured(First, Second) :-
    non_lattice_pair(First, Second, Count), Count <= 3, close_over(Second, First).

measured_class(First, Second, Bound) :- measured(First, Second), lower_bound(First, Second, Bound).
measured_class(First, Second, Parent) :-
    measured_class(First, Second, Class), direct_is_a(Class, Parent), ancestor(Parent, First).
measured_class(First, Second, Parent) :-
    measured_class(First, Second, Class), direct_is_a(Class, Parent), ancestor(Parent, Second).

measured_size(First, Second, Below + 2) :-
    measured(First, Second), Below = #count { Class : measured_class(First, Second, Class) }.
