% Problem: a longer path implies this edge. Either the edge is clutter, or one on the path is wrong.
% Fix: read the path. If it is right, remove the edge; `ontologic fix` does that.

%! check: redundant-is-a
%! severity: warning
%! message: {Child} is-a {Parent} is implied by a path of length {Length}: {path}
%! detail: path = indirect_path(Child, Parent, Step, Class)
%! location: is_a(Child, Parent)
%! scope: hierarchy
%! picture: shortcut(path)
redundant_is_a(Child, Parent, Length) :- indirect_length(Child, Parent, Length).
