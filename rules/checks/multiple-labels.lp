% Problem: a term has several labels, and tools show any one of them.
% Fix: keep one, and make the others synonyms.
% Note: Unlike ROBOT's, it allows one in each language. The same text with and without a language is
% one label.

%! check: multiple-labels
%! group: obo
%! severity: error
%! message: {Term.id} has several labels: {labels}
%! detail: labels = rival_label(Term, Label)
%! location: row_annotation(Term, "rdfs:label")
%! location: annotation(Term, "rdfs:label", labels)
%! formats: obo, owl, table, template
%! advisory: table
multiple_labels(Term) :- rival_label(Term, _).

rival_label(Term, Label) :-
    typed_label(Term, Label, Type), not obsolete(Term), typed_label(Term, Other, OtherType),
    rival_types(Type, OtherType), Label != Other.
