% Problem: an individual is stated to be in a class, and also in a subclass of it.
% Fix: if the narrower type is right, remove the broader one.

%! check: implied-type
%! group: obo
%! severity: warning
%! message: {Individual} is a {Class}, which follows from its type {Narrower}
%! identity: Individual, Class
%! location: axiom_link(Individual, "ClassAssertion", Class)
%! formats: obo, owl
implied_type(Individual, Class, Narrower) :-
    narrower_type(Individual, Class, Narrower),
    Narrower = #min { Each : narrower_type(Individual, Class, Each) }.

narrower_type(Individual, Class, Narrower) :-
    axiom_link(Individual, "ClassAssertion", Narrower), ancestor(Narrower, Class),
    axiom_link(Individual, "ClassAssertion", Class), not ancestor(Class, Narrower).
