% Problem: skos:broaderTransitive and skos:narrowerTransitive are meant to be inferred. This one
% follows from nothing, and most tools do not show it.
% Fix: state skos:broader instead.

%! check: unsupported-transitive-link
%! group: skos
%! severity: warning
%! message: {Concept} is transitively under {Upper}, but no broader concepts lead there
%! location: skos_link(Concept, _, Upper)
%! location: skos_link(Upper, _, Concept)
%! formats: skos
unsupported_transitive_link(Concept, Upper) :-
    skos_transitive_link(Concept, Upper), not ancestor(Concept, Upper), not on_cycle(Concept),
    not skos_link(Concept, "skos:broadMatch", Upper),
    not skos_link(Upper, "skos:narrowMatch", Concept).

skos_transitive_link(Lower, Upper) :- skos_link(Lower, "skos:broaderTransitive", Upper).
skos_transitive_link(Lower, Upper) :- skos_link(Upper, "skos:narrowerTransitive", Lower).
