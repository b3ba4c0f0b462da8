% The inferred view of the classes.

%! predicate: Class can have no member. In an inconsistent ontology that is true of every class.
unsatisfiable_class(Class) :- el_empty(Class), el_class(Class).
unsatisfiable_class(Class) :- el_inconsistent(_), el_class(Class).

el_satisfiable(Class) :- el_class(Class), not unsatisfiable_class(Class).

%! predicate: The axioms imply that the satisfiable Class is a subclass of another, Super.
inferred_subclass(Class, Super) :-
    el_subsumer(Class, Super), el_class(Super), el_satisfiable(Class), Class != Super.

% Most superclasses are above a stated parent. Setting those aside first leaves few to compare.
el_stated_parent(Class, Parent) :-
    el_sub(Class, Parent, _), el_class(Parent), el_satisfiable(Class), not el_subsumer(Parent, Class).
el_stated_parent(Class, Parent) :-
    el_necessary(Class, Parent, _), el_class(Parent), el_satisfiable(Class),
    not el_subsumer(Parent, Class).

el_unforeseen(Class, Super) :-
    el_subsumer(Class, Super), el_class(Super), el_satisfiable(Class), Class != Super,
    #count { Parent : el_stated_parent(Class, Parent), el_subsumer(Parent, Super) } = 0.

el_same(Class, Other) :- el_unforeseen(Class, Other), el_subsumer(Other, Class).

%! predicate: Two satisfiable classes have the same members. Other may be owl:Thing.
inferred_equivalent(Class, Other) :- el_same(Class, Other).
inferred_equivalent(Class, "owl:Thing") :- el_satisfiable(Class), el_subsumer("owl:Thing", Class).

el_candidate(Class, Super) :- el_unforeseen(Class, Super), not el_same(Class, Super).
el_candidate(Class, Parent) :- el_stated_parent(Class, Parent).
el_candidate(Class, Same) :- el_stated_parent(Class, Parent), el_same(Parent, Same).

% On the way up to an unforeseen superclass, the last step is from one candidate to another. Only
% the few stated parents need comparing with every candidate.
el_indirect(Class, Super) :-
    el_candidate(Class, Between), el_candidate(Between, Super), el_candidate(Class, Super).
el_indirect(Class, Super) :-
    el_candidate(Class, Super), not el_unforeseen(Class, Super), el_candidate(Class, Between),
    el_subsumer(Between, Super), not el_subsumer(Super, Between).

%! predicate: Parent is a direct superclass of Child in the classified hierarchy. Equivalent classes
%!   each have their own edges, and none to each other. owl:Thing is left out.
inferred_is_a(Child, Parent) :- el_candidate(Child, Parent), not el_indirect(Child, Parent).
