% Problem: exact matches cannot also be broad, narrow or related ones (SKOS Reference, S46). An
% exact match holds both ways, and along a chain.
% Fix: keep one of the mappings, or weaken an exact one to skos:closeMatch.

%! check: clashing-mappings
%! group: skos
%! severity: error
%! message: {Concept} has {Other} as both an exact match and a {Property.id}
%! location: skos_link(Concept, Property, Other)
%! formats: skos
clashing_mappings(Concept, Property, Other) :-
    skos_link(Concept, Property, Other),
    Property = ("skos:broadMatch"; "skos:narrowMatch"; "skos:relatedMatch"),
    skos_match_group(Concept, Seed), skos_match_group(Other, Seed).

skos_exact(Concept, Other) :- skos_link(Concept, "skos:exactMatch", Other).
skos_exact(Concept, Other) :- skos_exact(Other, Concept).

% A group spreads only from a concept that is the first within two steps, so that the thousands that
% may match one concept are not each paired with each.
skos_first_match(Concept, First) :-
    skos_exact(Concept, _), First = #min { Other : skos_exact(Concept, Other) }.
skos_later_match(Concept) :- skos_first_match(Concept, First), First < Concept.
skos_later_match(Concept) :-
    skos_exact(Concept, Other), skos_first_match(Other, First), First < Concept.

skos_match_group(Seed, Seed) :- skos_exact(Seed, _), not skos_later_match(Seed).
skos_match_group(Other, Seed) :- skos_match_group(Concept, Seed), skos_exact(Concept, Other).
