% Problem: a logical definition is one restriction with no genus, so it takes in things of any kind.
% Fix: add the class that the term is a kind of.
% Note: Unlike ROBOT's, it also reports a restriction whose filler is an expression.

%! check: equivalent-class-axiom-no-genus
%! group: obo
%! severity: warning
%! message: {Class} is defined with no genus, as {Expression}
%! location: defined_by(Class, _, Expression)
%! repeats: lone-operand(Class)
%! formats: obo, owl
equivalent_class_axiom_no_genus(Class, Expression) :-
    defined_by(Class, "ObjectSomeValuesFrom", Expression).
