% Problem: an active concept has no axiom of its own, so its inferred rows rest on nothing, and
% no classification will bring them up to date.
% Fix: state at least its parent, or make the concept inactive.
% Note: A GCI is not enough. Stated relationships count as axioms. A concept that has no parent
% either is left to missing-parent.

%! check: missing-axiom
%! group: snomed
%! severity: warning
%! formats: rf2
%! message: {Concept} is active and has no axiom
missing_axiom(Concept) :-
    active_concept(Concept), Concept != "SCTID:138875005", not concept_axiom(Concept, _),
    states_axioms, snomed_parent(Concept, _).
