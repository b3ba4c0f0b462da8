% Problem: an axiom refers to a term that is neither declared nor described. Often the id is
% mistyped, or an import is missing. In a table, it is a parent with no row of its own.
% Fix: correct the id, or import or declare the term, or give it a row.

%! check: dangling-reference
%! group: obo
%! severity: warning
%! message: {Term} refers to {Other}, which is not declared
%! location: axiom_link(Term, _, Other)
%! location: refers_to(Term, Other)
%! missing: Other
%! repeats: undeclared-entity(Other)
%! formats: obo, owl, table, template
dangling_reference(Term, Other) :- undeclared(Other), uses_term(Term, Other).

undeclared(Term) :-
    entity(Term, _), not declared(Term), not described(Term), not axiom_about(Term, _),
    not standard_term(Term).
