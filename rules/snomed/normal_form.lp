% SNOMED CT's necessary normal form: the relationships that a release ships for a concept. They are
% its direct parents, and the groups of attributes that it or an ancestor states, less those that
% others imply. A GCI states nothing about its concept, and counts only through the hierarchy.
%
% Attributes and groups are numbers, shared by all concepts that have them. An ungrouped attribute
% is a group of one.

%! predicate: RF2: Parent is a direct parent in the necessary normal form.
normal_parent(Child, Parent) :- classified_edge(Child, Parent), Parent != "owl:topDataProperty".
normal_parent(Child, Parent) :-
    concept_axiom(Child, "SubAnnotationPropertyOf"), axiom_parent(Child, Parent).

%! predicate: RF2: an attribute in the necessary normal form. Group is 0 if it is ungrouped, and
%!   otherwise a number that the attributes of one group share.
normal_attribute(Concept, Group, Type, Value) :-
    normal_group(Concept, Group), group_kind(Group, "grouped"), group_holds(Group, Type, Value).
normal_attribute(Concept, 0, Type, Value) :-
    normal_group(Concept, Group), not group_kind(Group, "grouped"), group_holds(Group, Type, Value).

% Which attributes imply which

% An attribute implies one with a wider type or value. Data properties are compared alike.
attribute_under(Attribute, Other) :-
    attribute_value(Attribute, Type, Value), value_under(Value, Wider),
    attribute_value(Other, Super, Wider), el_implies(Type, Super).

value_under(Value, Value) :- used_value(Value).
value_under(Value, Wider) :- used_value(Value), el_subsumer(Value, Wider), used_value(Wider).

used_value(Value) :- attribute_value(_, _, Value).

% It also implies those that a chain or transitivity leads to, along its value's own attributes.
attribute_implies(Attribute, Other) :- attribute_under(Attribute, Other).
attribute_implies(Attribute, Other) :-
    attribute_reaches(Attribute, Type, Value), el_subsumer(Value, Wider),
    attribute_value(Other, Type, Wider).

role_chain(First, Second, Role) :- el_chain(Left, Second, Role, _), el_implies(First, Left).
role_chain(First, Role, Role) :- el_transitive(Role, _), el_implies(First, Role).

attribute_reaches(Attribute, Role, End) :-
    role_chain(Type, Second, Role), attribute_value(Attribute, Type, Value),
    chain_path(Value, Second, End).
attribute_reaches(Attribute, Role, End) :-
    attribute_reaches(Attribute, Type, Value), role_chain(Type, Second, Role),
    chain_path(Value, Second, End).

% A step of a chain is a relationship of exactly the chain's second type: one that the value has,
% and that no narrower one replaces. Released normal forms keep what other steps would imply.
chain_path(Concept, Type, Value) :-
    chain_attribute(Concept, Attribute), attribute_value(Attribute, Type, Value),
    role_chain(_, Type, _),
    #count {
        Other : chain_attribute(Concept, Other), attribute_under(Other, Attribute),
            not attribute_under(Attribute, Other)
    } = 0.

% Steps along a transitive type make one, even where the chain cannot be applied again.
chain_path(Concept, Type, End) :-
    chain_path(Concept, Type, Value), single_chain_over(Type), chain_path(Value, Type, End).

single_chain_over(Type) :-
    el_transitive(Type, _), role_chain(_, Type, Role), not role_chain(Role, Type, Role).

chain_attribute(Concept, Attribute) :-
    role_chain(_, Second, _), el_implies(Type, Second), attribute_value(Attribute, Type, _),
    group_attribute(Group, Attribute), not group_kind(Group, "grouped"),
    axiom_group(Concept, _, Group).
chain_attribute(Concept, Attribute) :-
    chain_attribute(Source, Attribute), takes_groups_from(Concept, Source).

% Within a group. Of two attributes that imply each other, the first stays.

group_holds(Group, Type, Value) :-
    group_attribute(Group, Attribute), not implied_in_group(Group, Attribute),
    attribute_value(Attribute, Type, Value).

implied_in_group(Group, Attribute) :-
    group_attribute(Group, Attribute), group_attribute(Group, Other),
    attribute_implies(Other, Attribute),
    Other < Attribute.
implied_in_group(Group, Attribute) :-
    group_attribute(Group, Attribute), group_attribute(Group, Other),
    attribute_implies(Other, Attribute),
    not attribute_implies(Attribute, Other).

% Between groups. One implies another if it implies each of the other's attributes.

takes_groups_from(Concept, Source) :- inferred_is_a(Concept, Source).
takes_groups_from(Concept, Source) :- inferred_equivalent(Concept, Source).

% Most inherited groups are implied by one of the concept's own. Each is tried against those in
% turn, and handed further down only if it passes them all, which leaves few to compare.
group_passes(Concept, Group, 0) :- group_candidate(Source, Group), takes_groups_from(Concept, Source).
group_passes(Concept, Group, Position + 1) :-
    group_passes(Concept, Group, Position), axiom_group(Concept, Position, Own),
    group_attribute(Group, Attribute),
    #count { Other : group_attribute(Own, Other), attribute_implies(Other, Attribute) } = 0.

group_candidate(Concept, Group) :- axiom_group(Concept, _, Group).
group_candidate(Concept, Group) :-
    group_passes(Concept, Group, End), not axiom_group(Concept, End, _).

rival_groups(Group, Rival) :-
    group_candidate(Concept, Group), group_candidate(Concept, Rival), Group != Rival.

group_adds_to(Group, Rival) :-
    rival_groups(Group, Rival), group_attribute(Group, Attribute),
    #count { Other : group_attribute(Rival, Other), attribute_implies(Other, Attribute) } = 0.

% Of two groups that imply each other, the first stays.
group_yields_to(Group, Rival) :- group_adds_to(Rival, Group), not group_adds_to(Group, Rival).
group_yields_to(Group, Rival) :-
    rival_groups(Group, Rival), not group_adds_to(Group, Rival), Rival < Group.

normal_group(Concept, Group) :-
    group_candidate(Concept, Group),
    #count { Rival : group_candidate(Concept, Rival), group_yields_to(Group, Rival) } = 0.
