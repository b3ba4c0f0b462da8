% Problem: two classes have several maximal common descendants, so a concept or an edge may be missing.
% Fix: add the class that the descendants have in common, or the missing is-a.

%! check: non-lattice
%! severity: info
%! message: {First} and {Second} have {Count} maximal lower bounds: {bounds}
%! detail: bounds = non_lattice_bound(First, Second, Bound)
%! about: First, Second
%! scope: hierarchy
%! picture: fragment(First, Second, bounds)
non_lattice(First, Second, Count) :- non_lattice_pair(First, Second, Count).

non_lattice_bound(First, Second, Bound) :-
    non_lattice_pair(First, Second, _), lower_bound(First, Second, Bound).
