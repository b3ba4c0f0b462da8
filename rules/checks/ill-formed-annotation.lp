% Problem: an annotation spells no value of its datatype, such as a bare day typed xsd:dateTime.
% Queries that compare or sort by it skip it, and strict RDF tools refuse it.
% Fix: correct the text or the datatype.
% Note: It is not in the group owl-dl, since reasoners and `robot validate-profile` let it pass.

%! check: ill-formed-annotation
%! severity: warning
%! message: {Term} has the {Property.id} "{Text.id}", which is no {Datatype.id}
%! identity: Term, Property, Text
%! location: typed_annotation(Term, Property, Text, Datatype)
%! formats: obo, owl
ill_formed_annotation(Term, Property, Text, Datatype) :-
    typed_annotation(Term, Property, Text, Datatype), ill_formed(Text, Datatype).
