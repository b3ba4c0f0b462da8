% What the rules that ECL is translated to read, beside a release's own rows.

ecl_concept(Concept) :- class(Concept).
ecl_concept(Concept) :- obsolete(Concept).

% The stated view. To ECL, the genus and attributes of a definition are like any others.

ecl_stated_edge(Child, Parent) :- is_a(Child, Parent).
ecl_stated_edge(Child, Parent) :- genus(Child, Parent).
ecl_stated_edge(Child, Parent) :-
    concept_axiom(Child, Kind), ecl_property_axiom(Kind), axiom_parent(Child, Parent).

ecl_property_axiom("SubObjectPropertyOf").
ecl_property_axiom("SubDataPropertyOf").

ecl_stated_attribute(Concept, 0, Type, Value) :-
    axiom_group(Concept, _, Group), group_kind(Group, "ungrouped"),
    group_attribute(Group, Attribute), attribute_value(Attribute, Type, Value).
ecl_stated_attribute(Concept, Group, Type, Value) :-
    axiom_group(Concept, _, Group), not group_kind(Group, "ungrouped"),
    group_attribute(Group, Attribute), attribute_value(Attribute, Type, Value).

grouped_attribute(Type) :-
    group_kind(Group, Kind), Kind != "ungrouped",
    group_attribute(Group, Attribute), attribute_value(Attribute, Type, _).

ecl_flat_attribute(Concept, 0, Type, Value) :- relation(Concept, Type, Value).

% What filters see of OBO and OWL terms.

ecl_term(Concept, Text) :- label(Concept, Text).
ecl_term(Concept, Text) :- synonym(Concept, _, Text).

ecl_activity(Concept, 0) :- obsolete(Concept).
ecl_activity(Concept, 1) :- entity(Concept, _), not obsolete(Concept).
