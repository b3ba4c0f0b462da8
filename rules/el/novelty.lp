% What the inferred view has that no axiom states.

el_stated_edge(Child, Parent) :- el_sub(Child, Parent, _), el_class(Child), el_class(Parent).
el_stated_edge(Child, Parent) :- el_necessary(Child, Parent, _), el_class(Parent).

% Only an equivalence gives both directions from one axiom.
el_equated(Class, Other) :- el_sub(Class, Other, Axiom), el_sub(Other, Class, Axiom), el_class(Other).
el_equated(Class, "owl:Thing") :- el_sub("owl:Thing", Class, Axiom), el_sub(Class, "owl:Thing", Axiom).

el_stated_same(Class, Other) :- el_equated(Class, Other).
el_stated_same(Class, Other) :- el_stated_same(Class, Middle), el_equated(Middle, Other).

% An edge counts as stated for each class that is equivalent to one of its ends.
el_known_edge(Child, Parent) :- el_stated_edge(Child, Parent).
el_known_edge(Child, Parent) :- inferred_equivalent(Child, Same), el_known_edge(Same, Parent).
el_known_edge(Child, Parent) :- inferred_equivalent(Parent, Same), el_known_edge(Child, Same).

el_new_is_a(Child, Parent) :- inferred_is_a(Child, Parent), not el_known_edge(Child, Parent).

el_new_equivalent(Class, Other) :-
    inferred_equivalent(Class, Other), Other != "owl:Thing", Class < Other,
    not el_stated_same(Class, Other).
el_new_equivalent(Class, "owl:Thing") :-
    inferred_equivalent(Class, "owl:Thing"), not el_stated_same(Class, "owl:Thing").
