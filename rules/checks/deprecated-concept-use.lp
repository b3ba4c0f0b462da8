% Problem: a concept in use is broader than, narrower than or related to a deprecated one.
% Fix: link it to the replacement.

%! check: deprecated-concept-use
%! group: skos
%! severity: warning
%! message: {Concept} is linked to the deprecated {Other}
%! location: stated_is_a(Concept, Other)
%! location: stated_is_a(Other, Concept)
%! location: skos_link(Concept, _, Other)
%! formats: skos
deprecated_concept_use(Concept, Other) :-
    obsolete(Other), skos_inner_link(Concept, Other), not obsolete(Concept).
