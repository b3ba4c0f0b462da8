% Problem: an id does not fit the pattern of its namespace: it has a digit too many or too few, a
% letter, or the prefix in another case.
% Fix: give the term a proper id. If the wrong one was released, make it obsolete.
% Note: It looks at the prefix that the ontology is named after, as obo/go.owl is after GO. The
% pattern is that of three quarters of its classes, if they are padded with zeros.

%! check: malformed-id
%! group: obo
%! severity: warning
%! message: {Class} does not fit the pattern {Pattern.id}
%! formats: obo, owl
malformed_id(Class, Pattern) :-
    usual_shape(Usual), native_shape(Shape), Shape != Usual, id_shape(Class, Shape), not obsolete(Class),
    Pattern = @replace(Usual, "0(?=0*$)", "n").

usual_shape(Shape) :-
    native_shape(Shape), shape_count(Shape, Count), @matches(Shape, ":0+$") = 1,
    All = #sum { Each, Other : native_shape(Other), shape_count(Other, Each) }, 4 * Count >= 3 * All,
    First = #min { Class : id_shape(Class, Shape) }, @matches(First, ":0") = 1.

shape_count(Shape, Count) :- native_shape(Shape), Count = #count { Class : id_shape(Class, Shape) }.
