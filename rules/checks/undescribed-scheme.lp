% Problem: a concept scheme does not say what it is, or whether others may reuse it.
% Fix: add dcterms:title, dcterms:description and dcterms:license to it.
% Note: A label, a definition, a statement of rights or the file's owl:Ontology serves too.

%! check: undescribed-scheme
%! group: skos
%! severity: info
%! message: {Scheme} has no {fields}
%! detail: fields = skos_scheme_lacks(Scheme, Field)
%! formats: skos
undescribed_scheme(Scheme) :- skos_scheme_lacks(Scheme, _).

skos_scheme_lacks(Scheme, Field) :-
    skos_scheme(Scheme), header_field_pattern(Field, _), not scheme_states(Scheme, Field),
    not skos_header_states(Field), not obsolete(Scheme).

skos_header_states(Field) :-
    ontology_annotation(_, Property, _), header_field_pattern(Field, Pattern),
    @matches(Property, Pattern) = 1.
