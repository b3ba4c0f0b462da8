% What lies above and below one term. These start from the term, so they never build the closure.

#defined focus_term/1.

%! rule: parent of the term
%! reading: A parent of the term, or of one of its ancestors, is an ancestor of the term.
focus_ancestor(Parent) :- focus_or_above(Class), is_a(Class, Parent), not focus_term(Parent).
focus_or_above(Term) :- focus_term(Term).
focus_or_above(Ancestor) :- focus_ancestor(Ancestor).

%! rule: child of the term
%! reading: A child of the term, or of one of its descendants, is a descendant of the term.
focus_descendant(Child) :- focus_or_below(Class), is_a(Child, Class), not focus_term(Child).
focus_or_below(Term) :- focus_term(Term).
focus_or_below(Descendant) :- focus_descendant(Descendant).

%! rule: inheritance
%! reading: The term has each relationship that is stated of it or of an ancestor.
focus_relation(Role, Filler, Origin) :- focus_or_above(Origin), relation(Origin, Role, Filler).
