% The annotation properties that hold definitions and synonyms in OBO ontologies.

definition_property("IAO:0000115"; "IAO:0000600").
exact_synonym_property("oboInOwl:hasExactSynonym"; "IAO:0000118").

synonym_property(Property) :- exact_synonym_property(Property).
synonym_property("oboInOwl:hasBroadSynonym"; "oboInOwl:hasNarrowSynonym"; "oboInOwl:hasRelatedSynonym").

% Two texts are the same only if their languages are, so these keep the type.
typed_label(Term, Text, Type) :- typed_annotation(Term, "rdfs:label", Text, Type).
typed_definition(Term, Property, Text, Type) :-
    typed_annotation(Term, Property, Text, Type), definition_property(Property).
typed_synonym(Term, Text, Property, Type) :-
    typed_annotation(Term, Property, Text, Type), synonym_property(Property).

%! predicate: Text is a definition or an elucidation of Term.
definition(Term, Text) :- typed_definition(Term, _, Text, _).
definition(Term, Text) :- annotation(Term, ("skos:definition"; "oboInOwl:hasDefinition"), Text).

%! predicate: Text is a synonym of Term. Property gives its scope.
synonym(Term, Property, Text) :- typed_synonym(Term, Text, Property, _).

% Texts of these types compete. Those in two different languages are translations.
text_type(Type) :- typed_label(_, _, Type).
text_type(Type) :- typed_definition(_, _, _, Type).
rival_types(Type, Type) :- text_type(Type).
rival_types(Type, "xsd:string") :- text_type(Type).
rival_types("xsd:string", Type) :- text_type(Type).
