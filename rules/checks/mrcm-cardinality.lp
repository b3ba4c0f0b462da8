% Problem: a concept, or one of its groups, has more or fewer values of an attribute than the
% release's concept model (MRCM) allows.
% Fix: remove or add a value, or split the group. A value may be inherited from a parent.
% Note: Over a whole concept, a value counts once, and not at all if a narrower one is there. With
% --stated, a minimum for the concept is not checked, since the value may be inherited. A minimum
% for a group applies to the groups that have the attribute.

%! check: mrcm-cardinality
%! group: snomed, mrcm
%! severity: warning
%! formats: rf2
%! warning: mrcm_gap
%! message: {Concept}: {Attribute} {Fault}
%! location: released_attribute(Concept, _, Attribute, _)
mrcm_cardinality_finding(Concept, Attribute, Fault) :-
    mrcm_miscounted(Concept, Attribute, Fault, "mandatory").

mrcm_miscounted(Concept, Attribute, Fault, Strength) :-
    mrcm_count(Concept, Attribute, Count, Where, Text, Strength),
    Fault = @concat("has ", @replace(@concat(Count, " values"), "^1 values", "1 value"), Where, ", not ", Text).

mrcm_count(Concept, Attribute, Count, " in one group", Text, Strength) :-
    mrcm_group_count(Concept, Attribute, Rule, Strength, Count),
    mrcm_bounds(Rule, "attributeInGroupCardinality", Text, Least, _), Count < Least.
mrcm_count(Concept, Attribute, Count, " in one group", Text, Strength) :-
    mrcm_group_count(Concept, Attribute, Rule, Strength, Count),
    mrcm_bounds(Rule, "attributeInGroupCardinality", Text, _, Most), Count > Most.
mrcm_count(Concept, Attribute, Count, "", Text, Strength) :-
    mrcm_crowded(Concept, Attribute, Text, Most, Strength),
    Count = #count { V : ecl_attribute(Concept, _, Attribute, V), not mrcm_redundant(Concept, Attribute, V) },
    Count > Most.
mrcm_count(Concept, Attribute, Count, "", Text, Strength) :-
    mrcm_required(Concept, Attribute, Text, Least, Strength),
    Count = #count { V : ecl_attribute(Concept, _, Attribute, V), not mrcm_redundant(Concept, Attribute, V) },
    Count < Least.

mrcm_group_count(Concept, Attribute, Rule, Strength, Count) :-
    mrcm_within(Concept, Attribute, Rule, Strength), mrcm_value(Rule, "grouped", 1),
    ecl_attribute(Concept, Group, Attribute, _), Group != 0,
    Count = #count { Value : ecl_attribute(Concept, Group, Attribute, Value) }.

mrcm_crowded(Concept, Attribute, Text, Most, Strength) :-
    mrcm_bounds(Rule, "attributeCardinality", Text, _, Most), Most < 2147483647,
    mrcm_within(Concept, Attribute, Rule, Strength),
    #count { Value : ecl_attribute(Concept, _, Attribute, Value) } > Most.

mrcm_required(Concept, Attribute, Text, Least, Strength) :-
    mrcm_bounds(Rule, "attributeCardinality", Text, Least, _), Least > 0, not ecl_view("stated"),
    mrcm_domain(Module, Rule, Expression), ecl_match(Expression, Concept),
    mrcm_concept(Concept, Module, Age), mrcm_binds(Module, Age, Attribute, Rule, Strength).

% Redundancy is looked for only where it can change the verdict.
mrcm_doubtful(Concept, Attribute) :- mrcm_crowded(Concept, Attribute, _, _, _).
mrcm_doubtful(Concept, Attribute) :- mrcm_required(Concept, Attribute, _, Least, _), Least > 1.

mrcm_wider(Value, Parent) :-
    mrcm_doubtful(Concept, Attribute), ecl_attribute(Concept, _, Attribute, Value), ecl_edge(Value, Parent).
mrcm_wider(Value, Parent) :- mrcm_wider(Value, Between), ecl_edge(Between, Parent).

mrcm_redundant(Concept, Attribute, Wider) :-
    mrcm_doubtful(Concept, Attribute), ecl_attribute(Concept, _, Attribute, Value),
    mrcm_wider(Value, Wider), not mrcm_wider(Wider, Value).
