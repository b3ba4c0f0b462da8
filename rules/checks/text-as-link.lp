% Problem: a link leads to a text and not to a concept or scheme, so it is no part of the thesaurus.
% Fix: write it as an IRI. In JSON-LD, give the key `"@type": "@id"`.

%! check: text-as-link
%! group: skos
%! severity: warning
%! message: {Term} has the text "{Text.id}" as its {Property.id}, which needs an IRI
%! identity: Term, Property, Text
%! location: skos_text(Term, Property, Text, _)
%! formats: skos
text_as_link(Term, Property, Text) :-
    skos_text(Term, Property, Text, _), skos_semantic_property(Property).
text_as_link(Term, Property, Text) :-
    skos_text(Term, Property, Text, _),
    Property = ("skos:inScheme"; "skos:hasTopConcept"; "skos:topConceptOf"; "skos:member").
