% Problem: a term has no definition, so people will use it in different ways.
% Fix: add one: `def:` in OBO, IAO:0000115 in OWL.
% Note: Unlike ROBOT's, it passes over standard vocabulary, such as oboInOwl:hasDbXref, and over OBO
% synonym types. A skos:definition or an oboInOwl:hasDefinition counts.

%! check: missing-definition
%! group: obo
%! severity: warning
%! message: {Term} has no definition
%! repeats: misused-obsolete-label(Term)
%! repeats: misused-replaced-by(Term)
%! formats: obo, owl
missing_definition(Term) :-
    needs_documentation(Term), not definition(Term, _), not entity(Term, "NamedIndividual").
