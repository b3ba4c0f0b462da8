% Problem: terms that share a label are confused by people and by tools that look terms up.
% Fix: merge them, or make the labels differ. The label of an obsolete term should start with
% "obsolete".

%! check: duplicate-label
%! group: obo
%! severity: error
%! message: {Term} has the same label as {others}
%! detail: others = same_label(Term, Label, Other)
%! location: annotation(Term, "rdfs:label", Label)
%! formats: obo, owl
duplicate_label(Term, Label) :- same_label(Term, Label, _).

same_label(Term, Label, Other) :-
    typed_label(Term, Label, Type), typed_label(Other, Label, Type), Term != Other, not obsolete(Term).
same_label(Other, Label, Term) :- same_label(Term, Label, Other).
