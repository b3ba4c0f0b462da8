% Problem: a concept has only its labels to say what it means.
% Fix: add a skos:definition or a skos:scopeNote.

%! check: undocumented-concept
%! group: skos
%! severity: info
%! message: {Concept} has no definition or note
%! formats: skos
undocumented_concept(Concept) :- skos_concept(Concept), not skos_documented(Concept).

skos_documented(Concept) :- annotation(Concept, Property, _), skos_note_property(Property).
skos_documented(Concept) :- definition(Concept, _).
