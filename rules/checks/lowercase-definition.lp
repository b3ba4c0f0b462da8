% Problem: a definition does not start with a capital letter or a digit.
% Fix: write it as a sentence.

%! check: lowercase-definition
%! group: obo
%! severity: info
%! message: the definition of {Term} does not start with a capital
%! location: annotation(Term, Property, Text)
%! repeats: annotation-whitespace(Term, Text)
%! formats: obo, owl
lowercase_definition(Term, Property, Text) :-
    typed_definition(Term, Property, Text, _), not obsolete(Term), @matches(Text, "^[A-Z0-9]") = 0.
