% Problem: a label or synonym has two spaces in a row, so a search for it fails.
% Fix: remove one.

%! check: doubled-space
%! group: obo
%! severity: warning
%! message: {Term} has two spaces in a row in its {Property.id}: "{Text.id}"
%! identity: Term, Property, Text
%! location: annotation(Term, Property, Text)
%! formats: obo, owl
doubled_space(Term, Property, Text) :-
    odd_annotation(Term, Property, Text), naming_property(Property), @matches(Text, "\\S  +\\S") = 1.
