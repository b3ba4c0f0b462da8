% Problem: a concept is linked to no other, so browsing never leads to it.
% Fix: place it in the hierarchy, or make it a top concept.
% Note: A flat list of concepts passes.

%! check: orphan-concept
%! group: skos
%! severity: info
%! message: {Concept} has no broader, narrower or related concept
%! formats: skos
orphan_concept(Concept) :-
    skos_concept(Concept), not skos_neighbour(Concept, _), not skos_top_concept(Concept, _),
    skos_hierarchy_size(Size), Size > 0.

skos_hierarchy_size(Size) :- Size = #count { Child : skos_parent(Child, _) }.
