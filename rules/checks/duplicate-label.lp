% Problem: terms that share a label are confused by people and by tools that look terms up.
% Fix: merge them, or make the labels differ. The label of an obsolete term should start with
% "obsolete".
% Note: Where more than 50 terms share one, the first names all the others, and they name only it.

%! check: duplicate-label
%! group: obo
%! severity: error
%! message: {Term} has the same label as {others}
%! detail: others = same_label(Term, Label, Other)
%! location: annotation(Term, "rdfs:label", Label)
%! rivals: others
%! formats: obo, owl, table, template
%! advisory: table
duplicate_label(Term, Label) :- same_label(Term, Label, _).

same_label(Term, Label, Other) :-
    typed_label(Term, Label, Type), not obsolete(Term), not crowd(Label, "rdfs:label", Type, _),
    typed_label(Other, Label, Type), Term != Other.
same_label(First, Label, Other) :-
    crowd(Label, "rdfs:label", Type, First), typed_label(Other, Label, Type), First != Other.
same_label(Other, Label, Term) :- same_label(Term, Label, Other).
