% Problem: a label starts or ends with white space.
% Fix: remove the space.
% Note: Unlike ROBOT's, it also finds no-break and other Unicode spaces.

%! check: label-whitespace
%! group: obo
%! severity: error
%! message: the label of {Term} has white space around it
%! location: annotation(Term, "rdfs:label", Label)
%! formats: obo, owl, template
label_whitespace(Term, Label) :- odd_text(Label), typed_label(Term, Label, _), Label != @trim(Label).
