% Problem: a name of OWL, RDF, RDFS or XML Schema is used for something that it is not. Often it is
% misspelt, as in rdfs:lable.
% Fix: correct the name, or use one of your own.
% Note: illegal-use-of-built-in-vocabulary reports an rdf:type that is declared or described.

%! check: reserved-vocabulary
%! group: owl-dl
%! severity: warning
%! message: {Term} is reserved, and cannot be used as {Kind}
%! identity: Term, Kind
%! about: Term, Kind
%! location: entity(Term, Kind)
%! location: annotating_property(Term)
%! location: document_iri(Term)
%! formats: obo, owl
reserved_vocabulary(Term, Kind) :-
    reserved_name(Term, Kind), not built_in_entity(Term, Kind),
    not other_schema_datatype(Term, Kind), not illegal_use_of_built_in_vocabulary(Term).
reserved_vocabulary(IRI, "Ontology") :-
    document_iri(IRI),
    @matches(IRI, "^http://www\\.w3\\.org/(2002/07/owl|1999/02/22-rdf-syntax-ns|2000/01/rdf-schema|2001/XMLSchema)#") = 1.

% Such as xsd:date, which an ontology may declare though OWL 2 gives it no meaning.
other_schema_datatype(Term, "Datatype") :- reserved_name(Term, "Datatype"), @prefix(Term) = "xsd".
