% Problem: a term of the earlier version is gone. Data and ontologies that use its id now point at
% nothing.
% Fix: put it back and make it obsolete, or list its id as an alt_id of the term that took it over.
% Note: It needs `--since`. Where the ontology is named after a prefix, as obo/go.owl is after GO,
% only terms with that prefix count: those of other ontologies come and go.

%! check: vanished-term
%! group: obo
%! severity: warning
%! message: {Term.id} "{Label.id}" is in the earlier version, and has vanished
%! identity: Term
%! formats: obo, owl
vanished_term(Term, Label) :-
    lost_term(Term, Label), ontology(Ontology),
    @lower(@prefix(Term)) = @lower(@find(Ontology, "/obo/(\\w+)")).
vanished_term(Term, Label) :- lost_term(Term, Label), not native_shape(_).

% A bare declaration, or a use in another term's axiom, does not keep a term.
lost_term(Term, Label) :-
    earlier_label(Term, _), not described(Term), not alt_id(_, Term),
    Label = #min { Each : earlier_label(Term, Each) }.
