% Problem: two named classes are stated to be equivalent, in a project that allows none to be.
% Fix: merge them, or relate them with subclass axioms or a mapping.
% Note: With inferred-equivalence, this is `robot reason --equivalent-classes-allowed none`. Unlike
% equivalent-pair, it counts for imported terms too.

%! check: stated-equivalence
%! severity: error
%! message: {Class} is stated to be equivalent to {Other}
%! about: Class, Other
%! location: axiom_link(Class, "EquivalentClasses", Other)
%! fault: equivalent(Class, Other)
%! default: off
stated_equivalence(Class, Other) :- axiom_link(Class, "EquivalentClasses", Other), Class != Other.
