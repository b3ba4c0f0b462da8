% Problem: terms that share a definition cannot be told apart. Often one was copied from the other.
% Fix: merge the terms, or say in each definition what sets it apart.
% Note: Where more than 50 terms share one, the first names all the others, and they name only it.

%! check: duplicate-definition
%! group: obo
%! severity: error
%! message: {Term} has the same definition as {others}
%! detail: others = same_definition(Term, Property, Text, Other)
%! location: annotation(Term, Property, Text)
%! rivals: others
%! formats: obo, owl
duplicate_definition(Term, Property, Text) :- same_definition(Term, Property, Text, _).

same_definition(Term, Property, Text, Other) :-
    typed_definition(Term, Property, Text, Type), not crowd(Text, Property, Type, _),
    not obsolete(Term), typed_definition(Other, Property, Text, Type), Term != Other, not obsolete(Other).
same_definition(Term, Property, Text, Other) :-
    crowd_pair(Term, Other, Text, Property, Type), definition_property(Property).
