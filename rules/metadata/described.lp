% Which terms an ontology must document: those that it says something about, not those that it
% only declares or uses.

naming_axiom("EquivalentClasses"; "DisjointClasses"; "SameIndividual"; "DifferentIndividuals").
naming_axiom("EquivalentObjectProperties"; "EquivalentDataProperties"; "InverseObjectProperties").
naming_axiom("ClassAssertion"; "TransitiveObjectProperty"; "FunctionalObjectProperty").
naming_axiom("InverseFunctionalObjectProperty"; "FunctionalDataProperty").
naming_axiom("SymmetricObjectProperty"; "AsymmetricObjectProperty").
naming_axiom("ReflexiveObjectProperty"; "IrreflexiveObjectProperty").

described(Term) :- annotation(Term, _, _).
described(Term) :- axiom_about(Term, Kind), not naming_axiom(Kind).

standard_prefix("owl"; "rdf"; "rdfs"; "xsd"; "skos"; "dc"; "dcterms"; "foaf"; "oboInOwl").

known_term(Term) :- entity(Term, _).
known_term(Term) :- described(Term).

%! predicate: Term belongs to OWL, RDF, SKOS, Dublin Core or FOAF, or is one of the annotation
%!   properties that OBO ontologies share.
standard_term(Term) :- known_term(Term), standard_prefix(@prefix(Term)).
standard_term(Term) :- entity(Term, "AnnotationProperty"), @prefix(Term) = ("IAO"; "OMO").
standard_term("owl:Thing"; "owl:Nothing").

% OBO syntax has no place for more than a description of a subset or a synonym type.
obo_tag(Term) :-
    axiom_link(Term, "SubAnnotationPropertyOf", ("oboInOwl:SubsetProperty"; "oboInOwl:SynonymTypeProperty")).

needs_documentation(Term) :-
    described(Term), not obsolete(Term), not standard_term(Term), not obo_tag(Term), not ontology(Term).
