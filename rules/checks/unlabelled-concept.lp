% Problem: a concept has no skos:prefLabel, so people see only its id.
% Fix: add one.

%! check: unlabelled-concept
%! group: skos
%! severity: warning
%! message: {Concept} has no preferred label
%! formats: skos
unlabelled_concept(Concept) :-
    skos_concept(Concept), not skos_text(Concept, "skos:prefLabel", _, _).
