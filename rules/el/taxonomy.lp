% The inferred view of the classes.

%! predicate: Class can have no member. In an inconsistent ontology that is true of every class.
unsatisfiable_class(Class) :- el_empty(Class), el_class(Class).
unsatisfiable_class(Class) :- el_inconsistent(_), el_class(Class).

el_satisfiable(Class) :- el_class(Class), not unsatisfiable_class(Class).

%! predicate: The axioms imply that the satisfiable Class is a subclass of another, Super.
inferred_subclass(Class, Super) :-
    el_satisfiable(Class), el_subsumer(Class, Super), el_class(Super), Class != Super.

%! predicate: Two satisfiable classes have the same members. Other may be owl:Thing.
inferred_equivalent(Class, Other) :- inferred_subclass(Class, Other), inferred_subclass(Other, Class).
inferred_equivalent(Class, "owl:Thing") :- el_subsumer("owl:Thing", Class), el_satisfiable(Class).

el_strictly_under(Class, Super) :- inferred_subclass(Class, Super), not inferred_subclass(Super, Class).

%! predicate: Parent is a direct superclass of Child in the classified hierarchy. Equivalent classes
%!   each have their own edges, and none to each other. owl:Thing is left out.
inferred_is_a(Child, Parent) :-
    el_strictly_under(Child, Parent),
    #count { Between : el_strictly_under(Child, Between), el_strictly_under(Between, Parent) } = 0.
