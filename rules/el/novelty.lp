% What the inferred view has that no axiom states.

el_stated_edge(Child, Parent) :- el_sub(Child, Parent, _), el_class(Child), el_class(Parent).
el_stated_edge(Child, Parent) :- el_necessary(Child, Parent, _), el_class(Parent).

% Only an equivalence gives both directions from one axiom.
el_equated(Class, Other) :- el_sub(Class, Other, Axiom), el_sub(Other, Class, Axiom), el_class(Other).
el_equated(Class, "owl:Thing") :- el_sub("owl:Thing", Class, Axiom), el_sub(Class, "owl:Thing", Axiom).

el_stated_same(Class, Other) :- el_equated(Class, Other).
el_stated_same(Class, Other) :- el_stated_same(Class, Middle), el_equated(Middle, Other).

% The first of some equivalent classes, by id, stands for them all, so a long cycle stays cheap.
el_leader(Class, Leader) :-
    el_satisfiable(Class), Leader = #min { Class : el_class(Class); Same : el_same(Class, Same) }.

% An edge counts as stated for each class that is equivalent to one of its ends.
el_known_edge(Lower, Upper) :-
    el_stated_edge(Child, Parent), el_leader(Child, Lower), el_leader(Parent, Upper).

el_new_is_a(Child, Parent) :-
    inferred_is_a(Child, Parent), not el_stated_edge(Child, Parent),
    el_leader(Child, Lower), el_leader(Parent, Upper), not el_known_edge(Lower, Upper).

el_new_equivalent(Leader, Class) :-
    el_leader(Class, Leader), Class != Leader, not el_stated_same(Leader, Class).
el_new_equivalent(Class, "owl:Thing") :-
    inferred_equivalent(Class, "owl:Thing"), not el_stated_same(Class, "owl:Thing").
