% Problem: a class has several logical definitions. OBO format can hold only one.
% Fix: keep one.

%! check: multiple-equivalent-class-definitions
%! group: obo
%! severity: error
%! message: {Class} has {Count} logical definitions
%! location: defined_by(Class, _, _)
%! formats: obo, owl
multiple_equivalent_class_definitions(Class, Count) :-
    defined_by(Class, "ObjectIntersectionOf", _),
    Count = #count { Expression : defined_by(Class, "ObjectIntersectionOf", Expression) }, Count > 1.
