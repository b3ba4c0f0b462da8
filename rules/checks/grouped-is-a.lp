% Problem: an is-a relationship has a group other than 0. Only attributes can be grouped.
% Fix: set relationshipGroup to 0.

%! check: grouped-is-a
%! group: snomed
%! severity: warning
%! formats: rf2
%! message: {Child} is-a {Parent} is in group {Group}
%! location: active_relationship(Child, Parent, Group, "SCTID:116680003", _, _)
grouped_is_a(Child, Parent, Group) :-
    active_relationship(Child, Parent, Group, "SCTID:116680003", _, _), Group > 0.
