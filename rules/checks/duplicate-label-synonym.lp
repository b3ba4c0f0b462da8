% Problem: a term's label is also an exact synonym, of itself or of another term.
% Fix: remove the synonym, change its scope, or merge the terms.
% Note: Where more than 50 terms have a text as their label, and more than 50 as a synonym, each is
% paired only with the first of the other kind.

%! check: duplicate-label-synonym
%! group: obo
%! severity: warning
%! message: the label of {Term} is an exact synonym of {Other}
%! about: Term, Other
%! location: annotation(Other, _, Label)
%! rivals: Term, Other
%! formats: obo, owl
duplicate_label_synonym(Term, Other, Label) :-
    live_exact_synonym(Other, Label, Type), not two_crowds(Label, Type, _, _),
    typed_label(Term, Label, Type), not obsolete(Term).
duplicate_label_synonym(Term, Other, Label) :-
    two_crowds(Label, Type, Term, _), live_exact_synonym(Other, Label, Type).
duplicate_label_synonym(Term, Other, Label) :-
    two_crowds(Label, Type, _, Other), typed_label(Term, Label, Type), not obsolete(Term).

live_exact_synonym(Term, Text, Type) :-
    typed_synonym(Term, Text, Property, Type), exact_synonym_property(Property), not obsolete(Term).

two_crowds(Label, Type, First, FirstOther) :-
    crowd(Label, "rdfs:label", Type, First), largest_group(Size),
    #count { Other : live_exact_synonym(Other, Label, Type) } > Size,
    FirstOther = #min { Other : live_exact_synonym(Other, Label, Type) }.
