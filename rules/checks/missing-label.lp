% Problem: a term has no label, so people see only its id.
% Fix: add one: `name:` in OBO, rdfs:label in OWL.
% Note: Unlike ROBOT's, it passes over standard vocabulary, such as oboInOwl:hasDbXref, and over OBO
% synonym types. A skos:prefLabel counts as a label.

%! check: missing-label
%! group: obo
%! severity: error
%! message: {Term} has no label
%! formats: obo, owl
missing_label(Term) :-
    needs_documentation(Term), #count { Label : label(Term, Label), Label != "" } = 0.
