% Problem: a class, property or datatype is used without a declaration of that kind, which OWL 2 DL
% asks for. A reader of RDF has to guess what it is.
% Fix: declare it, or import the ontology that does.
% Note: Only the syntaxes of OWL need declarations.

%! check: undeclared-entity
%! group: owl-dl
%! severity: warning
%! message: {Term} is used as {Kind}, but is not declared as one
%! identity: Term, Kind
%! location: used_as(Term, Kind, _)
%! about: Term, Kind
%! missing: Term
%! default: off
undeclared_entity(Term, Kind) :-
    used_as(Term, Kind, Format), owl_syntax(Format), not declared_as(Term, Kind),
    Kind != "NamedIndividual", not built_in_entity(Term, Kind),
    not illegal_punning(Term, Kind, _), not illegal_punning(Term, _, Kind),
    not reserved_vocabulary(Term, Kind), not illegal_datatype(Term, _, _), Term != "rdf:type".

owl_syntax("functional"; "rdf"; "skos"; "owlxml"; "manchester").
