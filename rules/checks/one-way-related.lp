% Problem: skos:related holds both ways, but tools that do not reason show only what is stated.
% Fix: state the other direction too.

%! check: one-way-related
%! group: skos
%! severity: info
%! message: {Concept} is related to {Other}, which does not say so
%! location: skos_link(Concept, "skos:related", Other)
%! formats: skos
one_way_related(Concept, Other) :-
    skos_link(Concept, "skos:related", Other), skos_concept(Other),
    not skos_link(Other, "skos:related", Concept).
