% Problem: a class is stated equivalent to several things, which makes those equivalent to each
% other.
% Fix: keep one, and state the others as superclasses.

%! check: multiple-equivalent-classes
%! group: obo
%! severity: warning
%! message: {Class} has {Count} equivalents
%! location: defined_by(Class, _, _)
%! repeats: multiple-equivalent-class-definitions(Class, Count)
%! formats: obo, owl
multiple_equivalent_classes(Class, Count) :-
    stated_equivalent(Class, _), Count = #count { Other : stated_equivalent(Class, Other) }, Count > 1.

% A union beside a definition only lists the cases.
stated_equivalent(Class, Expression) :- defined_by(Class, Form, Expression), Form != "ObjectUnionOf".
stated_equivalent(Class, Other) :- axiom_link(Class, "EquivalentClasses", Other).
