% Problem: a class has no stated superclass. That is right only for a root.
% Fix: give it a parent.
% Note: Unlike ROBOT's, it passes over standard vocabulary. The genus of a definition counts as a
% superclass, as does the superclass of an equivalent class.

%! check: missing-superclass
%! group: obo
%! severity: info
%! message: {Class} has no stated superclass
%! repeats: misused-obsolete-label(Class)
%! repeats: misused-replaced-by(Class)
%! formats: obo, owl
missing_superclass(Class) :-
    class(Class), described(Class), not has_superclass(Class), not obsolete(Class),
    not standard_term(Class).

under_something(Class) :- axiom_about(Class, "SubClassOf").
under_something(Class) :- genus(Class, _).

has_superclass(Class) :- under_something(Class).
has_superclass(Class) :- axiom_link(Class, "EquivalentClasses", Other), under_something(Other).
has_superclass(Class) :- axiom_link(Other, "EquivalentClasses", Class), under_something(Other).
