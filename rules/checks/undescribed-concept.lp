% Problem: a broader, narrower, related or top concept has no type, label or note. Often its id is
% mistyped, or it was deleted.
% Fix: correct the id, or describe the concept. Link to another thesaurus by a mapping property,
% such as skos:broadMatch.

%! check: undescribed-concept
%! group: skos
%! severity: warning
%! message: {Concept} is linked to {Other}, of which nothing else is said
%! missing: Other
%! location: stated_is_a(Concept, Other)
%! location: stated_is_a(Other, Concept)
%! location: skos_link(Concept, _, Other)
%! formats: skos
undescribed_concept(Concept, Other) :-
    skos_inner_link(Concept, Other), not declared(Other), not annotation(Other, _, _),
    not stated_type(Other, _).
