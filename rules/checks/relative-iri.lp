% Problem: the IRI of an ontology, a version or an entity has no scheme, so what it names depends on
% where the file lies.
% Fix: write it in full, as http://example.org/name.

%! check: relative-iri
%! group: owl-dl
%! severity: warning
%! message: the IRI <{IRI.id}> is not absolute
%! location: document_iri(IRI)
%! formats: owl
relative_iri(IRI) :- spelt_out_iri(IRI), @matches(IRI, "^[A-Za-z][A-Za-z0-9+.-]*:") = 0.

spelt_out_iri(IRI) :- document_iri(IRI).
spelt_out_iri(IRI) :- iri(IRI, IRI).
