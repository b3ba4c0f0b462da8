% Problem: a concept lacks a preferred label in a language that most concepts have one in.
% Fix: translate its label.

%! check: missing-translation
%! group: skos
%! severity: info
%! message: {Concept} has no preferred label in {languages}
%! detail: languages = skos_untranslated(Concept, Language)
%! formats: skos
missing_translation(Concept) :- skos_untranslated(Concept, _).

skos_untranslated(Concept, Language) :-
    skos_main_language(Language), skos_concept(Concept), skos_preferred(Concept, _, _),
    not skos_preferred(Concept, Language, _).

skos_main_language(Language) :-
    skos_language(Language), Count = #count { Concept : skos_preferred(Concept, Language, _) },
    skos_size(Size), 2 * Count > Size.
