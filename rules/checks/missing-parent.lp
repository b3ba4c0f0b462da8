% Problem: an active concept has no is-a relationship, so no query of the hierarchy finds it.
% Fix: state a parent and classify the release, or make the concept inactive.
% Note: In a release with no inferred is-a at all, the stated parents count.

%! check: missing-parent
%! group: snomed
%! severity: error
%! formats: rf2
%! message: {Concept} is active and has no parent
missing_parent(Concept) :-
    active_concept(Concept), Concept != "SCTID:138875005", not snomed_parent(Concept, _).
