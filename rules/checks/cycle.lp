% Problem: classes on a cycle of is-a edges are all equivalent, which is rarely meant.
% Fix: remove the edge that points downwards.

%! check: cycle
%! group: logic
%! severity: error
%! message: {Class} is on an is-a cycle of {Size}: {members}
%! detail: members = cycle_member(Class, Member)
%! location: is_a(Class, members)
%! about: members
%! fault: cycle(members)
%! scope: hierarchy
%! picture: cycle(members)
cycle(Class, Size) :- cycle_leader(Class, Class), Size = #count { Member : same_cycle(Class, Member) }.

cycle_member(Class, Member) :- cycle_leader(Member, Class).
