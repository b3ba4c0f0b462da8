% Problem: an IRI looks like an OBO one, but has https or an outdated host, so it names another
% term.
% Fix: start it with http://purl.obolibrary.org/obo/.

%! check: invalid-entity-uri
%! group: obo
%! severity: warning
%! message: {Term} has the IRI {IRI.id}
%! formats: obo, owl
invalid_entity_uri(Term, IRI) :-
    non_obo_iri(Term, IRI),
    @matches(IRI, "^(https://purl\\.obolibrary\\.org/obo|http://purl\\.org/obo|http://www\\.obofoundry\\.org)/") = 1.
