% Problem: a concept scheme does not say where its hierarchy starts, which browsers need.
% Fix: name its broadest concepts with skos:hasTopConcept.

%! check: missing-top-concept
%! group: skos
%! severity: info
%! message: {Scheme} has no top concept
%! formats: skos
missing_top_concept(Scheme) :-
    skos_scheme(Scheme), not skos_top_concept(_, Scheme), not obsolete(Scheme).
