% The names that OWL 2 keeps for itself.

standard_entity(Term, Kind) :- standard_term(Term), entity(Term, Kind).
standard_entity(Term, "AnnotationProperty") :- annotating_property(Term).

reserved_name(Term, Kind) :- standard_entity(Term, Kind), @matches(Term, "^(owl|rdfs?|xsd):") = 1.

built_in_entity(("owl:Thing"; "owl:Nothing"), "Class").
built_in_entity(("owl:topObjectProperty"; "owl:bottomObjectProperty"), "ObjectProperty").
built_in_entity(("owl:topDataProperty"; "owl:bottomDataProperty"), "DataProperty").
built_in_entity(
    ("rdfs:label"; "rdfs:comment"; "rdfs:seeAlso"; "rdfs:isDefinedBy"; "owl:deprecated";
     "owl:versionInfo"; "owl:priorVersion"; "owl:backwardCompatibleWith"; "owl:incompatibleWith"),
    "AnnotationProperty").
built_in_entity(Datatype, "Datatype") :- datatype_family(Datatype, _).
