% Problem: most concepts name their scheme, and this one does not, so tools that list a scheme miss
% it.
% Fix: add skos:inScheme.

%! check: concept-outside-scheme
%! group: skos
%! severity: info
%! message: {Concept} is in no concept scheme
%! formats: skos
concept_outside_scheme(Concept) :-
    skos_names_schemes("mostly"), skos_concept(Concept), not skos_in_scheme(Concept, _).

skos_names_schemes("mostly") :-
    skos_size(Size), Count = #count { Concept : skos_link(Concept, "skos:inScheme", _) },
    2 * Count > Size.
