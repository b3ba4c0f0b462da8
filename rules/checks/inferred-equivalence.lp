% Problem: the axioms make two classes the same, and none of them says so. Usually one class is a
% duplicate, or a definition is too weak.
% Fix: merge the classes, tighten a definition, or state the equivalence.
% Note: of several equivalent classes, each is reported once, with the first of them.

%! check: inferred-equivalence
%! group: logic
%! severity: warning
%! message: {Class} is inferred to be equivalent to {Other}
%! about: Class, Other
%! fault: equivalent(Class, Other)
%! repeats: cycle(Class, Other)
%! formats: obo, owl, discovery, rf2, template
inferred_equivalence(Class, Other) :- el_new_equivalent(Class, Other).
