% Problem: a part of the thesaurus has no broader, narrower or related link to the main part. That
% is right only for a separate facet.
% Fix: link it to the rest.
% Note: The main part is that of the root with the most concepts under it. A top concept passes.

%! check: disconnected-cluster
%! group: skos
%! severity: info
%! message: no links lead from {Root} and what is under it to the main hierarchy
%! formats: skos
disconnected_cluster(Root) :-
    skos_root(Root), skos_main_root(_), not skos_in_main_cluster(Root), not skos_top_concept(Root, _),
    not loose_concept(Root).

skos_root(Root) :- skos_parent(_, Root), skos_concept(Root), not skos_parent(Root, _).
skos_root_size(Root, Size) :- skos_root(Root), Size = #count { Concept : ancestor(Concept, Root) }.
skos_largest(Largest) :- Largest = #max { Size : skos_root_size(_, Size) }.
skos_main_root(First) :-
    skos_largest(Size), skos_root_size(_, Size), First = #min { Root : skos_root_size(Root, Size) }.

skos_in_main_cluster(Root) :- skos_main_root(Root).
skos_in_main_cluster(Other) :- skos_in_main_cluster(Concept), skos_neighbour(Concept, Other).
