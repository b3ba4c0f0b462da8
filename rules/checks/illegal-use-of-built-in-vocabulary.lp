% Problem: the ontology declares or describes rdf:type, which OWL 2 DL reserves.
% Fix: remove what it says about rdf:type.

%! check: illegal-use-of-built-in-vocabulary
%! group: obo, owl-dl
%! severity: error
%! message: {Term} is reserved, but the ontology declares or describes it
%! formats: obo, owl
illegal_use_of_built_in_vocabulary(Term) :- declared(Term), Term = "rdf:type".
illegal_use_of_built_in_vocabulary("rdf:type") :- annotation("rdf:type", _, _).
illegal_use_of_built_in_vocabulary("rdf:type") :- axiom_about("rdf:type", _).
