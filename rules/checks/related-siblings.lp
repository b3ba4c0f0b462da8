% Problem: two concepts with the same broader concept are related, which may only repeat the
% hierarchy.
% Fix: keep the link only if their meanings overlap.

%! check: related-siblings
%! group: skos
%! severity: info
%! message: {Concept} is related to {Other}, though both are under {Parent}
%! location: skos_link(Concept, _, Other)
%! location: skos_link(Other, _, Concept)
%! formats: skos
related_siblings(Concept, Other, Parent) :-
    skos_related(Concept, Other), Concept < Other, skos_parent(Concept, Parent),
    skos_parent(Other, Parent).
