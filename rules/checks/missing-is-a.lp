% Problem: in a small non-lattice fragment, one class has all the words of another but is not under it.
% Fix: add the is-a if it is true. If it is not, an is-a in the fragment may be wrong.

%! check: missing-is-a
%! severity: info
%! message: {Child} may be a {Parent}, by the words in a fragment of {Size} classes
%! order: Size
%! default: off
%! picture: edge(Child, Parent)
missing_is_a(Child, Parent, Size) :-
    suggested_is_a(_, _, Child, Parent),
    Size = #min { Each : suggested_is_a(First, Second, Child, Parent), fragment_size(First, Second, Each) }.
