% Problem: terms are replaced by each other in a circle, so a tool that follows replacements never
% arrives.
% Fix: replace them by a term that is in use.

%! check: replacement-cycle
%! group: obo
%! severity: warning
%! message: the replacements of {Term} lead back to it, through {members}
%! detail: members = replacement_circle(Term, Member)
%! about: members
%! location: annotation(members, "IAO:0100001", members)
%! location: annotation(Term, "IAO:0100001", _)
%! formats: obo, owl
replacement_cycle(Term) :- replacement_circle(Term, Term), Term = #min { Each : replacement_circle(Term, Each) }.

replacement_circle(Term, Member) :- ends_up_at(Term, Member), ends_up_at(Member, Term).

ends_up_at(Term, Other) :- replacement(Term, Other, _), replacement(Other, _, _).
ends_up_at(Term, Other) :- ends_up_at(Term, Between), replacement(Between, Other, _).
