% Problem: the ontology names no licence, so others may not reuse it.
% Fix: add dcterms:license, with the licence's IRI, to its header.
% Note: Only the first file's ontology is a subject, and a header of any file given satisfies it.
% So does a concept scheme and, outside OBO, any licence or statement of rights.

%! check: missing-ontology-license
%! group: obo
%! severity: error
%! message: {Ontology} has no dcterms:license
%! location: ontology(Ontology)
%! formats: obo, owl
missing_ontology_license(Ontology) :- ontology(Ontology), not header_states("licence").
