% Problem: the ontology has no title, so catalogues cannot name it.
% Fix: add dcterms:title to its header.
% Note: Only the first file's ontology is a subject, and a header of any file given satisfies it.
% So does a concept scheme and, outside OBO, rdfs:label.

%! check: missing-ontology-title
%! group: obo
%! severity: error
%! message: {Ontology} has no title
%! location: ontology(Ontology)
%! formats: obo, owl
missing_ontology_title(Ontology) :- ontology(Ontology), not header_states("title").
