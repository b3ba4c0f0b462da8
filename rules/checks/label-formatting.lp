% Problem: a label holds a tab or a line break, which breaks tables and displays.
% Fix: put a space in its place.

%! check: label-formatting
%! group: obo
%! severity: error
%! message: the label of {Term} holds a tab or a line break
%! location: annotation(Term, "rdfs:label", Label)
%! repeats: label-whitespace(Term, Label)
%! formats: obo, owl
label_formatting(Term, Label) :-
    odd_text(Label), typed_label(Term, Label, _), @matches(Label, "[\\t\\n]") = 1.
