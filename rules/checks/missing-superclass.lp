% Problem: a class has no stated superclass. That is right only for a root.
% Fix: give it a parent.
% Note: Unlike ROBOT's, it passes over standard vocabulary.

%! check: missing-superclass
%! group: obo
%! severity: info
%! message: {Class} has no stated superclass
%! formats: obo, owl
missing_superclass(Class) :-
    class(Class), described(Class), not axiom_about(Class, "SubClassOf"), not obsolete(Class),
    not standard_term(Class).
