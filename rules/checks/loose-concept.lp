% Problem: the top concepts do not lead to this concept, so it is cut off with all that is under it.
% Fix: give it a broader concept, or make it a top concept.
% Note: Where no concept is marked as a top one, missing-top-concept says so once.

%! check: loose-concept
%! group: skos
%! severity: info
%! message: {Concept} has no broader concept, and is no top concept
%! formats: skos
loose_concept(Concept) :-
    skos_concept(Concept), not skos_parent(Concept, _), not skos_top_concept(Concept, _),
    not orphan_concept(Concept), skos_has_top_concepts(_).

skos_has_top_concepts("yes") :- skos_top_concept(_, _).
