% Where an ontology or a thesaurus says what it is. OBO ontologies have one property for each
% field. Others use what their tools offer, and a thesaurus describes its concept scheme.

outside_obo(Ontology) :-
    ontology(Ontology), @matches(Ontology, "^(?!.*purl\\.obolibrary\\.org/)(https?|urn):") = 1,
    not entity("IAO:0000115", "AnnotationProperty"), not typed_definition(_, _, _, _).

obo_header_field("title", ("dcterms:title"; "dc:title")).
obo_header_field("description", ("dcterms:description"; "dc:description")).
obo_header_field("licence", "dcterms:license").

% By the end of a property's name, since files choose their own prefixes.
header_field_pattern("title", "[:/#](title|label|prefLabel)$").
header_field_pattern("description", "[:/#](description|abstract|comment|definition|scopeNote)$").
header_field_pattern("licence", "[:/#](licen[cs]e|rights)$").

header_states(Field) :- ontology_annotation(_, Property, _), obo_header_field(Field, Property).
header_states(Field) :-
    outside_obo(Ontology), ontology_annotation(Ontology, Property, _),
    header_field_pattern(Field, Pattern), @matches(Property, Pattern) = 1.
header_states(Field) :- scheme_states(_, Field).

scheme_states(Scheme, Field) :-
    axiom_link(Scheme, "ClassAssertion", "skos:ConceptScheme"), annotation(Scheme, Property, _),
    header_field_pattern(Field, Pattern), @matches(Property, Pattern) = 1.
