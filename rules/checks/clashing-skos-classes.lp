% Problem: nothing can be two of concept, concept scheme and collection (SKOS Reference, S9 and
% S37). Whatever is broader, narrower, related or mapped is a concept, and whatever has concepts in
% it is a scheme.
% Fix: use skos:topConceptOf between a concept and its scheme, and skos:member between a collection
% and its concepts.

%! check: clashing-skos-classes
%! group: skos
%! severity: error
%! message: {Term} is both a {Kind.id} and a {Other.id}
%! identity: Term, Kind, Other
%! formats: skos
clashing_skos_classes(Term, Kind, Other) :-
    skos_kind(Term, Kind), skos_kind(Term, Other), Kind < Other.
