% The table of redundant is-a edges by source vocabulary, for the UMLS.

%! predicate: UMLS: for a source, its current atoms (0 without MRCONSO), is-a edges, pairs in their
%!   closure, and redundant edges.
source_redundancy(Source, Atoms, Edges, Pairs, Redundant) :-
    source_size(Source, _, Edges, Pairs),
    Atoms = #sum { Count : source_atoms(Source, Count) },
    Redundant = #count { Child, Parent : source(Child, Source), redundant_edge(Child, Parent) }.
