% Problem: a historical association, such as SAME AS, leads to a concept that is inactive itself, so
% records that follow it still have no current code.
% Fix: point it at the target's own replacement.

%! check: inactive-association-target
%! group: snomed
%! severity: warning
%! formats: rf2
%! message: {Component} is associated with the inactive {Target}
%! location: rf2_association(_, _, _, _, _, Component, Target)
inactive_association_target(Component, Target) :-
    rf2_association(_, _, 1, _, _, Component, Target), inactive_concept(Target).
