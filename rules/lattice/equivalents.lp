% Equivalent classes have the same parents and children, so the first can stand for them all.

leading_is_a(Child, Parent) :-
    inferred_is_a(Child, Parent), not later_equivalent(Child), not later_equivalent(Parent).

later_equivalent(Class) :- inferred_equivalent(Class, Other), Other < Class, Other != "owl:Thing".
