% Problem: two labels differ only in case or spacing. Often they are the same term twice, and
% searches cannot tell them apart.
% Fix: merge the terms, or make the labels differ.
% Note: Only terms of one kind are compared, since a class Location often has a property location.

%! check: similar-label
%! group: obo
%! severity: warning
%! message: the label of {Term} differs only in case or spacing from that of {Other}
%! about: Term, Other
%! location: annotation(Term, "rdfs:label", Label)
%! rivals: Term, Other
%! repeats: doubled-space(Term, Label)
%! repeats: doubled-space(Other)
%! repeats: invisible-character(Term, Label)
%! repeats: invisible-character(Other)
%! formats: obo, owl
similar_label(Term, Other, Label) :-
    label_variant(Key, Type, Kind, Label, Term),
    Last = #max { Each : label_variant(Key, Type, Kind, Each, _) },
    not label_variant(Key, Type, Kind, Last, Term),
    Other = #min { Each : label_variant(Key, Type, Kind, Last, Each) }.

label_variant(Key, Type, Kind, Label, Term) :-
    folded_label(Label, Key), typed_label(Term, Label, Type), not obsolete(Term), entity(Term, Kind).
