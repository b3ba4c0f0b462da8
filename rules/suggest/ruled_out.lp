% The edges that are not worth a curator's time, whatever the evidence.

candidate_is_a(Child, Parent) :- is_a_evidence(Child, Parent, _, _, _).

ruled_out(Child, Parent) :- candidate_is_a(Child, Parent), known_above(Child, Parent).
ruled_out(Child, Parent) :- candidate_is_a(Child, Parent), known_above(Parent, Child).

% These classes have faults of their own, to be mended first.
faulty_class(Class) :- unsatisfiable_class(Class).
faulty_class(Class) :- on_cycle(Class).

unfit_class(Class) :- faulty_class(Class).
unfit_class(Class) :- obsolete(Class).
ruled_out(Child, Parent) :- candidate_is_a(Child, Parent), unfit_class(Child).
ruled_out(Child, Parent) :- candidate_is_a(Child, Parent), unfit_class(Parent).

%! rule: otherwise related
%! reading: {Child} has another relation to {Parent}, such as part-of, which explains their likeness.
ruled_out(Child, Parent) :- candidate_is_a(Child, Parent), relation(Child, _, Parent).
ruled_out(Child, Parent) :-
    candidate_is_a(Child, Parent), known_above(Child, Ancestor), relation(Ancestor, _, Parent).

% Two disjoint classes are a conjunction under owl:Nothing. More are listed by their axiom.
disjoint_side(Left, Both, 0) :- el_pair(Left, _, Both), el_sub(Both, "owl:Nothing", _).
disjoint_side(Right, Both, 1) :- el_pair(_, Right, Both), el_sub(Both, "owl:Nothing", _).
disjoint_side(Class, Axiom, Position) :- el_disjoint(Class, Position, Axiom).

on_side(Class, Group, Side) :- el_subsumer(Class, Above), disjoint_side(Above, Group, Side), el_satisfiable(Class).
reaches_side(Child, Group, Side) :- candidate_is_a(Child, _), el_subsumer(Lower, Child), on_side(Lower, Group, Side).

%! rule: disjoint
%! reading: {Child}, or a class under it, is disjoint from {Parent}.
ruled_out(Child, Parent) :-
    candidate_is_a(Child, Parent), on_side(Parent, Group, Side), reaches_side(Child, Group, Other), Side != Other.
