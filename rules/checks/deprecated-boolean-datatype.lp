% Problem: owl:deprecated has a value that is not a boolean, so many tools take the term to be in
% use.
% Fix: write "true"^^xsd:boolean.

%! check: deprecated-boolean-datatype
%! group: obo
%! severity: error
%! message: {Term} is deprecated with "{Value}" of type {Type}, not xsd:boolean
%! location: annotation(Term, "owl:deprecated", Value)
%! formats: obo, owl
deprecated_boolean_datatype(Term, Value, Type) :-
    typed_annotation(Term, "owl:deprecated", Value, Type), Type != "xsd:boolean".
