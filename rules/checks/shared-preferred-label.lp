% Problem: two concepts of a scheme have the same preferred label, apart from case, so people cannot
% tell which to use.
% Fix: merge them, or add a qualifier, as in "Mercury (planet)".

%! check: shared-preferred-label
%! group: skos
%! severity: warning
%! message: {Concept} has the same preferred label in {Language.id} as {First}
%! identity: Concept, First, Language
%! about: Concept, First
%! location: skos_text(Concept, "skos:prefLabel", _, Language)
%! formats: skos
shared_preferred_label(Concept, First, Language) :-
    skos_name(Concept, Scheme, Key, Language), skos_first_named(Scheme, Key, Language, First),
    Concept != First.

skos_name(Concept, Scheme, @lower(Text), Language) :-
    skos_text(Concept, "skos:prefLabel", Text, Language), skos_home(Concept, Scheme), Text != "".
skos_first_named(Scheme, Key, Language, First) :-
    skos_name_in_use(Scheme, Key, Language),
    First = #min { Concept : skos_name(Concept, Scheme, Key, Language) }.
skos_name_in_use(Scheme, Key, Language) :- skos_name(_, Scheme, Key, Language).
