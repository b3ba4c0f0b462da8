% What follows from a thesaurus by the SKOS Reference. Its statements are numbered there: S4, S5, ….

skos_label_property("skos:prefLabel"; "skos:altLabel"; "skos:hiddenLabel").
skos_label(Term, Property, Text, Type) :-
    skos_text(Term, Property, Text, Type), skos_label_property(Property).

skos_note_property("skos:note"; "skos:definition"; "skos:scopeNote"; "skos:example").
skos_note_property("skos:historyNote"; "skos:editorialNote"; "skos:changeNote").

skos_mapping_property("skos:exactMatch"; "skos:closeMatch"; "skos:broadMatch"; "skos:narrowMatch").
skos_mapping_property("skos:relatedMatch"; "skos:mappingRelation").

% S19 to S21 and S39: these link concepts.
skos_semantic_property("skos:broader"; "skos:narrower"; "skos:related"; "skos:semanticRelation").
skos_semantic_property("skos:broaderTransitive"; "skos:narrowerTransitive").
skos_semantic_property(Property) :- skos_mapping_property(Property).

% A file may describe classes of its own beside its concepts, such as kinds of concept.
skos_schema_class(Class) :- stated_type(_, Class).
skos_schema_class(Class) :- stated_is_a(Class, Parent), standard_term(Parent).
skos_schema_class(Class) :- class(Class), standard_term(Class).

skos_parent(Child, Parent) :-
    stated_is_a(Child, Parent), not skos_schema_class(Child), not skos_schema_class(Parent).

% S22, S25, S26, S41 and S43: the steps of skos:broaderTransitive.
skos_step_up(Lower, Upper) :- skos_parent(Lower, Upper).
skos_step_up(Lower, Upper) :-
    skos_link(Lower, ("skos:broader"; "skos:broaderTransitive"; "skos:broadMatch"), Upper).
skos_step_up(Lower, Upper) :-
    skos_link(Upper, ("skos:narrower"; "skos:narrowerTransitive"; "skos:narrowMatch"), Lower).

% S23, S41 and S44.
skos_related(Concept, Other) :- skos_link(Concept, ("skos:related"; "skos:relatedMatch"), Other).
skos_related(Concept, Other) :- skos_related(Other, Concept).

% S7 and S8.
skos_top_concept(Concept, Scheme) :- skos_link(Concept, "skos:topConceptOf", Scheme).
skos_top_concept(Concept, Scheme) :- skos_link(Scheme, "skos:hasTopConcept", Concept).
skos_in_scheme(Term, Scheme) :- skos_link(Term, "skos:inScheme", Scheme).
skos_in_scheme(Term, Scheme) :- skos_top_concept(Term, Scheme).

% S4 to S6, S19, S20, S29 and S31: what a term is, as stated or by its links.
skos_kind(Term, "concept") :- declared_as(Term, "Class"), not skos_schema_class(Term).
skos_kind(Term, "concept") :- stated_type(Term, "skos:Concept").
skos_kind(Term, "concept") :- skos_top_concept(Term, _).
skos_kind(Term, "concept") :- skos_neighbour(Term, _).
skos_kind(Term, "concept scheme") :- stated_type(Term, "skos:ConceptScheme").
skos_kind(Term, "concept scheme") :- skos_in_scheme(_, Term).
skos_kind(Term, "collection") :- stated_type(Term, ("skos:Collection"; "skos:OrderedCollection")).
skos_kind(Term, "collection") :- skos_link(Term, ("skos:member"; "skos:memberList"), _).

skos_neighbour(Concept, Other) :- skos_parent(Concept, Other).
skos_neighbour(Concept, Other) :-
    skos_link(Concept, Property, Other), skos_semantic_property(Property).
skos_neighbour(Concept, Other) :- skos_neighbour(Other, Concept).

%! predicate: SKOS: a concept that the files describe, and that is not deprecated.
skos_concept(Concept) :-
    declared_as(Concept, "Class"), not skos_schema_class(Concept), not obsolete(Concept).
skos_concept(Concept) :- stated_type(Concept, "skos:Concept"), not obsolete(Concept).
skos_concept(Concept) :-
    skos_kind(Concept, "concept"), skos_label(Concept, _, _, _), not obsolete(Concept).

%! predicate: SKOS: a concept scheme that the files describe.
skos_scheme(Scheme) :- stated_type(Scheme, "skos:ConceptScheme").

skos_size(Size) :- Size = #count { Concept : skos_concept(Concept) }.

% The concepts that name no scheme are taken to share one.
skos_home(Concept, Scheme) :-
    skos_concept(Concept), skos_in_scheme(Concept, Scheme), skos_link(Concept, "skos:inScheme", _).
skos_home(Concept, "") :- skos_concept(Concept), not skos_link(Concept, "skos:inScheme", _).

% The links that should stay within the thesaurus.
skos_inner_link(Concept, Other) :- skos_parent(Concept, Other).
skos_inner_link(Concept, Other) :- skos_parent(Other, Concept).
skos_inner_link(Concept, Other) :-
    skos_link(Concept, ("skos:related"; "skos:hasTopConcept"; "skos:member"), Other).
