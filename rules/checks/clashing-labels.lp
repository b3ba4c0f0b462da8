% Problem: a text is at most one of a term's preferred, alternative and hidden labels in a language
% (SKOS Reference, S13).
% Fix: keep one of them.

%! check: clashing-labels
%! group: skos
%! severity: error
%! message: {Term} has "{Text.id}" as both {Property.id} and {Other.id}
%! identity: Term, Text, Property, Other
%! location: skos_text(Term, Property, Text, _)
%! formats: skos
clashing_labels(Term, Text, Property, Other) :-
    skos_label(Term, Property, Text, Type), skos_label(Term, Other, Text, Type), Property < Other.
