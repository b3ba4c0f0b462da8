% Problem: a table gives labels, but none to one of its terms.
% Fix: fill in the row's label.
% Note: A list of edges with no labels at all passes.

%! check: unlabelled-row
%! severity: warning
%! message: {Term} has no label
%! repeats: missing-label(Term)
%! formats: table, template
unlabelled_row(Term) :-
    row_term(Term), not obsolete(Term), not has_label_text(Term), labelled_table.

has_label_text(Term) :- row_term(Term), label(Term, _).
labelled_table :- has_label_text(_).
