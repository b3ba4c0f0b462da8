% Problem: different terms have the same exact synonym, apart from case, so it is exact for at most
% one.
% Fix: widen or narrow the scope of one, or merge the terms.
% Note: A synonym marked as an abbreviation or acronym is never reported; ROBOT reports it when two
% other terms clash. Where more than 50 terms share one, the first names all the others, and they
% name only it.

%! check: duplicate-exact-synonym
%! group: obo
%! severity: warning
%! message: {Term} shares the exact synonym "{Text.id}" with {others}
%! detail: others = same_exact_synonym(Term, Property, Text, Other)
%! identity: Term, Text
%! location: annotation(Term, Property, Text)
%! rivals: others
%! formats: obo, owl
duplicate_exact_synonym(Term, Property, Text) :- same_exact_synonym(Term, Property, Text, _).

% Abbreviations and acronyms are expected to clash.
exact_synonym_key(Term, Key, Property, Type, Text) :-
    typed_synonym(Term, Text, Property, Type), exact_synonym_property(Property), not obsolete(Term),
    not synonym_type(Term, Property, Text, "OMO:0003000"),
    not synonym_type(Term, Property, Text, "OMO:0003012"), Key = @lower(Text).

same_exact_synonym(Term, Property, Text, Other) :-
    exact_synonym_key(Term, Key, Property, Type, Text), not crowd(Key, Property, Type, _),
    exact_synonym_key(Other, Key, Property, Type, _), Term != Other.
same_exact_synonym(Term, Property, Text, Other) :-
    crowd_pair(Term, Other, Key, Property, Type), exact_synonym_key(Term, Key, Property, Type, Text).
