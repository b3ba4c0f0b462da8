% Problem: a term or a header has a tag twice that OBO format allows once, so the OWL API refuses to
% write the ontology as OBO.
% Fix: keep one. Join two comments, or move the cross-references of two definitions onto one.
% Note: In OWL it looks at the terms that have an OBO IRI.

%! check: repeated-tag
%! group: obo
%! severity: warning
%! message: {Term} has more than one {Tag.id}, which OBO format forbids
%! identity: Term, Tag
%! location: restated_annotation(Term, Source, _)
%! location: annotation(Term, Source, _)
%! location: axiom_about(Term, Source)
%! location: header_clause(_, Source, _, _)
%! repeats: multiple-labels(Term)
%! repeats: multiple-definitions(Term)
%! formats: obo, owl
repeated_tag(Term, Tag, Source) :- repeated_in_stanza(Term, Source), single_tag(Source, Tag), has_stanza(Term).
repeated_tag(Ontology, Tag, Tag) :-
    header_clause(File, Tag, _, Line), single_header_tag(Tag), header_clause(File, Tag, _, Other),
    Line != Other, ontology(Ontology).
repeated_tag(Ontology, Tag, Tag) :-
    single_header_tag(Tag), Property = @concat("oboInOwl:", Tag), ontology_annotation(Ontology, Property, Value),
    ontology_annotation(Ontology, Property, Other), Value < Other, not header_clause(_, _, _, _).

repeated_in_stanza(Term, Property) :- restated_annotation(Term, Property, _).
repeated_in_stanza(Term, Property) :-
    single_value(Term, Property, _), #count { Value : single_value(Term, Property, Value) } > 1.
repeated_in_stanza(Role, Kind) :-
    single_tag(Kind, _), axiom_link(Role, Kind, Class), axiom_link(Role, Kind, Other), Class < Other.

single_value(Term, Property, Value) :- annotation(Term, Property, Value), single_tag(Property, _).

% Other annotation properties, such as subsets, and individuals are not written as stanzas.
has_stanza(Term) :-
    repeated_in_stanza(Term, _), stanza_kind(Term), declared(Term), not non_obo_iri(Term, _).
stanza_kind(Term) :- entity(Term, ("Class"; "ObjectProperty")).
stanza_kind(Term) :- annotation(Term, "oboInOwl:is_metadata_tag", "true").

single_tag(
    "rdfs:label", "name";
    "IAO:0000115", "def";
    "rdfs:comment", "comment";
    "oboInOwl:created_by", "created_by";
    "oboInOwl:creation_date", "creation_date";
    "owl:deprecated", "is_obsolete";
    "oboInOwl:is_anonymous", "is_anonymous";
    "oboInOwl:is_cyclic", "is_cyclic";
    "IAO:0000427", "is_anti_symmetric";
    "oboInOwl:is_metadata_tag", "is_metadata_tag";
    "oboInOwl:is_class_level", "is_class_level";
    "ObjectPropertyDomain", "domain";
    "ObjectPropertyRange", "range").

single_header_tag("ontology"; "format-version"; "date"; "default-namespace"; "saved-by"; "auto-generated-by").
