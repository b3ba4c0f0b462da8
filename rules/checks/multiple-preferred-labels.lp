% Problem: a term has at most one preferred label for each language tag (SKOS Reference, S14).
% Fix: keep one, and make the others skos:altLabel.
% Note: Labels with no tag count as one language.

%! check: multiple-preferred-labels
%! group: skos
%! severity: error
%! message: {Term.id} has several preferred labels in {Language.id}: {labels}
%! detail: labels = skos_preferred(Term, Language, Text)
%! identity: Term, Language
%! location: skos_text(Term, "skos:prefLabel", _, Language)
%! formats: skos
multiple_preferred_labels(Term, Language) :-
    skos_text(Term, "skos:prefLabel", _, Language),
    #count { Text : skos_preferred(Term, Language, Text) } > 1.

skos_preferred(Term, Language, Text) :- skos_text(Term, "skos:prefLabel", Text, Language).
