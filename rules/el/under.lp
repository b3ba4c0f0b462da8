% The terms under an expression, which comes as both sides of the one question. Unsatisfiable
% classes are under everything, and are left out.

el_found_class(Class) :- el_question(_, Super), el_subsumer(Class, Super), el_satisfiable(Class).
el_found_same(Class) :- el_question(Sub, _), el_subsumer(Sub, Class), el_found_class(Class).

el_under(Class, "equivalent") :- el_found_same(Class).
el_under(Class, "subclass") :- el_found_class(Class), not el_found_same(Class).
el_under(Individual, "instance") :-
    el_question(_, Super), el_nominal(Nominal, Individual), el_subsumer(Nominal, Super).

% "Mapped to" and "replaced by" are followed as if they were is-a.
el_found(Term) :- el_under(Term, _).
el_like(Term) :- is_a_like(Term, Other), el_found(Other).
el_like(Term) :- is_a_like(Term, Other), el_like(Other).
el_like(Class) :- el_like(Super), el_subsumer(Class, Super), el_satisfiable(Class).

el_under_or_like(Term, How) :- el_under(Term, How).
el_under_or_like(Term, "related") :- el_like(Term), not el_found(Term).
