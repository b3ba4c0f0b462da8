% Problem: a name in the SKOS namespace is mistyped or was withdrawn, so what it states is lost.
% Fix: correct it, as from skos:preflabel to skos:prefLabel.

%! check: unknown-skos-term
%! group: skos
%! severity: warning
%! message: {Term.id} is not in SKOS
%! location: skos_text(_, Term, _, _)
%! location: skos_link(_, Term, _)
%! location: stated_type(_, Term)
%! formats: skos
unknown_skos_term(Term) :- skos_term_in_use(Term), not skos_term(Term).

skos_term_in_use(Term) :- skos_link(_, Term, _).
skos_term_in_use(Term) :- skos_text(_, Term, _, _).
skos_term_in_use(Term) :- stated_type(_, Term), @prefix(Term) = "skos".

skos_term("skos:Concept"; "skos:ConceptScheme"; "skos:Collection"; "skos:OrderedCollection").
skos_term("skos:inScheme"; "skos:hasTopConcept"; "skos:topConceptOf"; "skos:notation").
skos_term("skos:member"; "skos:memberList").
skos_term(Term) :- skos_label_property(Term).
skos_term(Term) :- skos_note_property(Term).
skos_term(Term) :- skos_semantic_property(Term).
