% Problem: a term has several definitions, and tools show any one of them.
% Fix: keep one, and move the others to comments.
% Note: Unlike ROBOT's, it allows one in each language.

%! check: multiple-definitions
%! group: obo
%! severity: error
%! message: {Term} has several definitions
%! location: row_annotation(Term, "IAO:0000115")
%! location: annotation(Term, Property, _)
%! formats: obo, owl, table, template
%! advisory: table
multiple_definitions(Term, Property) :-
    typed_definition(Term, Property, Text, Type), not obsolete(Term),
    typed_definition(Term, Property, Other, OtherType), rival_types(Type, OtherType), Text != Other.
