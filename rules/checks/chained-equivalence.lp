% Problem: two classes are each stated to be equivalent to a third, which makes them the same too.
% Often two mappings lead to one term.
% Fix: remove one of the equivalences, or state the one that follows.
% Note: With inferred-equivalence, this is `robot reason --equivalent-classes-allowed asserted-only`.

%! check: chained-equivalence
%! severity: error
%! message: {Class} is equivalent to {Other} through {Middle}
%! about: Class, Other
%! location: axiom_link(Class, "EquivalentClasses", Middle)
%! location: axiom_link(Middle, "EquivalentClasses", Class)
%! fault: equivalent(Class, Other)
%! default: off
chained_equivalence(Class, Other, Middle) :-
    equated(Middle, Class), equated(Middle, Other), Class < Other, not equated(Class, Other).

equated(Class, Other) :- axiom_link(Class, "EquivalentClasses", Other).
equated(Class, Other) :- axiom_link(Other, "EquivalentClasses", Class).
