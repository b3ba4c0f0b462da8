% Problem: a term is replaced by one that does not exist, so its users have nowhere to go.
% Fix: correct the id.
% Note: A replacement with another prefix than the term's is taken to be in another ontology.

%! check: dangling-replacement
%! group: obo
%! severity: warning
%! message: {Term} is replaced by {Value.id}, which does not exist
%! identity: Term, Value
%! location: annotation(Term, "IAO:0100001", Value)
%! missing: Value
%! formats: obo, owl, table, template
dangling_replacement(Term, Value) :-
    replacement(Term, Other, Value), not described(Other), not declared(Other), not alt_id(_, Other),
    not in_other_ontology(Term, Other).

in_other_ontology(Term, Other) :-
    replacement(Term, Other, _), @lower(@prefix(Term)) != @lower(@prefix(Other)).
