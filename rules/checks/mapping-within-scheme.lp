% Problem: by convention, mapping properties link concepts of different schemes.
% Fix: use skos:broader, skos:narrower or skos:related, or merge the concepts.

%! check: mapping-within-scheme
%! group: skos
%! severity: warning
%! message: {Concept} has a {Property.id} to {Other}, though both are in {Scheme}
%! location: skos_link(Concept, Property, Other)
%! formats: skos
mapping_within_scheme(Concept, Property, Other, Scheme) :-
    skos_link(Concept, Property, Other), skos_mapping_property(Property), skos_concept(Concept),
    skos_in_scheme(Concept, Scheme), skos_in_scheme(Other, Scheme), not obsolete(Other).
