% Problem: an annotation starts or ends with white space, so searches and comparisons miss it.
% Fix: remove the space.
% Note: Unlike ROBOT's, it also finds no-break and other Unicode spaces. It looks at every
% annotation property, declared or not.

%! check: annotation-whitespace
%! group: obo, skos
%! severity: warning
%! message: {Term} has white space around its {Property.id}: "{Text.id}"
%! identity: Term, Property, Text
%! location: annotation(Term, Property, Text)
%! repeats: label-whitespace(Term, Text)
%! formats: obo, owl, skos
annotation_whitespace(Term, Property, Text) :- odd_annotation(Term, Property, Text), Text != @trim(Text).
