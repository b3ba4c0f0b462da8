% Problem: two labels differ only in case or spacing. Often they are the same term twice, and
% searches cannot tell them apart.
% Fix: merge the terms, or make the labels differ.

%! check: similar-label
%! group: obo
%! severity: warning
%! message: the label of {Term} differs only in case or spacing from that of {Other}
%! about: Term, Other
%! location: annotation(Term, "rdfs:label", Label)
%! formats: obo, owl
similar_label(Term, Other, Label) :-
    label_variants(Key, Type, First), label_key(Key, Type, Label, Term), Label != First,
    Other = #min { Each : label_key(Key, Type, First, Each) }, not label_key(Key, Type, First, Term).

label_key(Key, Type, Label, Term) :-
    typed_label(Term, Label, Type), not obsolete(Term), Key = @lower(@replace(Label, "\\s+", "")).

% Each variant is compared with one of them only, however many there are.
label_variants(Key, Type, First) :-
    label_key(Key, Type, _, _), First = #max { Each : label_key(Key, Type, Each, _) },
    label_key(Key, Type, Label, _), Label != First.
