% The kinds of entity that a name has, and the names that OWL 2 keeps for itself.

has_kind(Term, Kind) :- declared_as(Term, Kind).
has_kind(Term, Kind) :- used_as(Term, Kind, _).

reserved_name(Term) :- has_kind(Term, _), @matches(Term, "^(owl|rdfs?|xsd):") = 1.

built_in_entity(("owl:Thing"; "owl:Nothing"), "Class").
built_in_entity(("owl:topObjectProperty"; "owl:bottomObjectProperty"), "ObjectProperty").
built_in_entity(("owl:topDataProperty"; "owl:bottomDataProperty"), "DataProperty").
built_in_entity(
    ("rdfs:label"; "rdfs:comment"; "rdfs:seeAlso"; "rdfs:isDefinedBy"; "owl:deprecated";
     "owl:versionInfo"; "owl:priorVersion"; "owl:backwardCompatibleWith"; "owl:incompatibleWith"),
    "AnnotationProperty").
built_in_entity(Datatype, "Datatype") :- datatype_family(Datatype, _).
