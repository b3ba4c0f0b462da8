% Problem: a term has the same synonym under two scopes.
% Fix: keep the scope that is right.

%! check: duplicate-scoped-synonym
%! group: obo
%! severity: warning
%! message: {Term} has the synonym "{Text.id}" as both {Property.id} and {Other.id}
%! identity: Term, Text
%! location: annotation(Term, Property, Text)
%! formats: obo, owl
duplicate_scoped_synonym(Term, Text, Property, Other) :-
    typed_synonym(Term, Text, Property, Type), synonym_property(Other), Property < Other,
    typed_synonym(Term, Text, Other, Type).
