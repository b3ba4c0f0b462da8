% Problem: two active concepts have one fully specified name in one language. That name is what
% says which meaning an id has.
% Fix: make one inactive as a duplicate of the other, or make the names differ.

%! check: duplicate-full-name
%! group: snomed
%! severity: error
%! formats: rf2
%! message: {Concept} has the same fully specified name as {First.id}
%! identity: Concept, First
%! about: Concept, First
%! location: active_description(_, Concept, _, _, Text)
duplicate_full_name(Concept, First, Text) :-
    first_with_name(Text, Language, First), full_name(Concept, Language, Text), Concept != First.

first_with_name(Text, Language, First) :-
    shared_name(Text, Language), First = #min { Concept : full_name(Concept, Language, Text) }.

shared_name(Text, Language) :-
    full_name(Concept, Language, Text),
    #count { Other : full_name(Other, Language, Text), Other != Concept } > 0.
