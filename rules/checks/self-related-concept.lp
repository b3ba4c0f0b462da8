% Problem: a concept is related to itself. SKOS allows that, but it tells nothing.
% Fix: remove the link, or correct its target.

%! check: self-related-concept
%! group: skos
%! severity: warning
%! message: {Concept} is related to itself
%! location: skos_link(Concept, _, Concept)
%! formats: skos
self_related_concept(Concept) :- skos_related(Concept, Concept).
