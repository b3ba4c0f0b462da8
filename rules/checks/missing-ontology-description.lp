% Problem: the ontology has no description, so people cannot tell what it is for.
% Fix: add dcterms:description to its header.
% Note: Only the first file's ontology is a subject, and a header of any file given satisfies it.
% So does a concept scheme and, outside OBO, rdfs:comment or dcterms:abstract.

%! check: missing-ontology-description
%! group: obo
%! severity: error
%! message: {Ontology} has no description
%! location: ontology(Ontology)
%! formats: obo, owl
missing_ontology_description(Ontology) :- ontology(Ontology), not header_states("description").
