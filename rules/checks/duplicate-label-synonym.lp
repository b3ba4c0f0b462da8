% Problem: a term's label is also an exact synonym, of itself or of another term.
% Fix: remove the synonym, change its scope, or merge the terms.

%! check: duplicate-label-synonym
%! group: obo
%! severity: warning
%! message: the label of {Term} is an exact synonym of {Other}
%! about: Term, Other
%! location: annotation(Other, _, Label)
%! formats: obo, owl
duplicate_label_synonym(Term, Other, Label) :-
    typed_synonym(Other, Label, Property, Type), exact_synonym_property(Property),
    typed_label(Term, Label, Type), not obsolete(Term), not obsolete(Other).
