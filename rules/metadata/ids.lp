% The ids of OBO terms.

alt_id(Term, Id) :- annotation(Term, "oboInOwl:hasAlternativeId", Id).

id_shape(Class, Shape) :- zeroed_id(Class, Shape), label(Class, _).
known_shape(Shape) :- id_shape(_, Shape).

% The shapes whose prefix the ontology is named after: obo/go.owl and obo/go/slim.owl mint GO.
native_shape(Shape) :-
    ontology(Ontology), Name = @replace(@lower(@find(Ontology, "/obo/(\\w+)")), "[1-9]", "0"),
    known_shape(Shape), @lower(@prefix(Shape)) = Name.

% The Value that names a replacement may be text, with the id as a CURIE or as in its IRI.
replacement(Term, Other, Value) :-
    annotation(Term, "IAO:0100001", Value),
    Other = @replace(@trim(Value), "^(?:http://purl\\.obolibrary\\.org/obo/|obo:)?([A-Za-z]\\w*)_(\\d+)$", "\\1:\\2").
