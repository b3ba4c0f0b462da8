% Problem: synonyms are marked with a type that is not declared.
% Fix: add a `synonymtypedef:` in OBO; in OWL, make it a subproperty of
% oboInOwl:SynonymTypeProperty.

%! check: missing-synonymtype-declaration
%! group: obo
%! severity: warning
%! message: the synonym type {Type} is used but not declared
%! location: synonym_type(_, _, _, Type)
%! missing: Type
%! formats: obo, owl
missing_synonymtype_declaration(Type) :-
    synonym_type(_, _, _, Type),
    not axiom_link(Type, "SubAnnotationPropertyOf", "oboInOwl:SynonymTypeProperty").
