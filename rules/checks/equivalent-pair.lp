% Problem: two named classes are stated to be equivalent, so one concept has two ids.
% Fix: merge them, unless this is a deliberate mapping.
% Note: The subject is the class that the axiom names first; ROBOT's is the first by IRI.

%! check: equivalent-pair
%! group: obo
%! severity: warning
%! message: {Class} is stated to be equivalent to {Other}
%! about: Class, Other
%! location: axiom_link(Class, "EquivalentClasses", Other)
%! repeats: lone-operand(Class)
%! repeats: stated-equivalence(Class, Other)
%! formats: obo, owl
equivalent_pair(Class, Other) :- axiom_link(Class, "EquivalentClasses", Other).
