% SNOMED CT's machine-readable concept model (MRCM): which of its rules bear on which concept.
%
% A rule is an active row of an attribute domain or attribute range reference set. Its strength is
% "mandatory" or "optional"; or "waived", where a rule for new content meets an older concept. Such
% a rule still allows what it allowed when the concept was new.

mrcm_member(Member, Refset, Subject) :-
    mrcm_field(Member, _, _), rf2_member(Member, _, 1, _, Refset, Subject).

mrcm_value(Member, Field, Value) :- mrcm_field(Member, Field, Value), mrcm_member(Member, _, _).

mrcm_strength("SCTID:723597001", "mandatory").
mrcm_strength("SCTID:723598006", "optional").

mrcm_content("SCTID:723596005", "all").
mrcm_content("SCTID:723594008", "all").  % precoordinated
mrcm_content("SCTID:723593002", "new").
mrcm_content("SCTID:723595009", "postcoordinated").

% Which rules are in force

mrcm_scope(Module, Refset) :- mrcm_value(Row, "mrcmRuleRefsetId", Refset), mrcm_member(Row, _, Module).

mrcm_in_force(Module, Member) :- mrcm_scope(Module, Refset), mrcm_member(Member, Refset, _).
mrcm_in_force(Module, Member) :-
    mrcm_module(Module), not mrcm_scope(Module, _), mrcm_member(Member, _, _).

mrcm_module(Module) :- has_mrcm, rf2_concept(_, _, 1, Module, _).
has_mrcm :- mrcm_member(_, _, _).

mrcm_new(Concept) :- has_mrcm, rf2_concept(Concept, 99999999, 1, _, _), not mrcm_compares.
mrcm_new(Concept) :-
    mrcm_compares, rf2_concept(Concept, _, 1, _, _), not earlier_rf2_concept(Concept, _, _, _, _).
mrcm_compares :- has_mrcm, earlier_rf2_concept(_, _, _, _, _).

mrcm_concept(Concept, Module, "new") :- mrcm_new(Concept), rf2_concept(Concept, _, 1, Module, _).
mrcm_concept(Concept, Module, "old") :-
    has_mrcm, rf2_concept(Concept, _, 1, Module, _), not mrcm_new(Concept).

mrcm_rule(Module, Attribute, Rule, Content, Strength) :-
    mrcm_in_force(Module, Rule), mrcm_member(Rule, _, Attribute),
    mrcm_value(Rule, "contentTypeId", Type), mrcm_content(Type, Content), Content != "postcoordinated",
    mrcm_value(Rule, "ruleStrengthId", Id), mrcm_strength(Id, Strength).

mrcm_binds(Module, "new", Attribute, Rule, Strength) :- mrcm_rule(Module, Attribute, Rule, _, Strength).
mrcm_binds(Module, "old", Attribute, Rule, Strength) :- mrcm_rule(Module, Attribute, Rule, "all", Strength).
mrcm_binds(Module, "old", Attribute, Rule, "waived") :- mrcm_rule(Module, Attribute, Rule, "new", _).

% Domains

mrcm_domain(Module, Rule, Expression) :-
    mrcm_value(Rule, "domainId", Domain), mrcm_member(Row, _, Domain),
    mrcm_value(Row, "domainConstraint", Expression), mrcm_in_force(Module, Row).

mrcm_domain_rule(Concept, Attribute, Module, Rule, Strength) :-
    mrcm_concept(Concept, Module, Age), ecl_attribute(Concept, _, Attribute, _),
    mrcm_binds(Module, Age, Attribute, Rule, Strength), mrcm_value(Rule, "domainId", _).

% A concept has the attribute of a rule, and lies in its domain.
mrcm_within(Concept, Attribute, Rule, Strength) :-
    mrcm_domain_rule(Concept, Attribute, Module, Rule, Strength),
    mrcm_domain(Module, Rule, Expression), ecl_match(Expression, Concept).

mrcm_bounds(Rule, Field, Text, Least, Most) :-
    mrcm_cardinality_field(Field), mrcm_value(Rule, Field, Text),
    Least = @number(@find(Text, "^ *([0-9]+) *\\.\\.")),
    Most = @number(@replace(@find(Text, "^ *[0-9]+ *\\.\\. *([0-9]+|\\*) *$"), "\\*", "2147483647")),
    Least <= Most.

mrcm_cardinality_field("attributeCardinality").
mrcm_cardinality_field("attributeInGroupCardinality").

% Ranges. One of concrete values is not ECL, but a type with a list, such as dec(>#0..#10 #20).

mrcm_range_use(Concept, Attribute, Value, Range, Strength) :-
    mrcm_concept(Concept, Module, Age), ecl_attribute(Concept, _, Attribute, Value),
    mrcm_binds(Module, Age, Attribute, Rule, Strength), mrcm_value(Rule, "rangeConstraint", Range).

mrcm_typed_range(Range, Type) :-
    mrcm_value(_, "rangeConstraint", Range), Type = @lower(@find(Range, "(?i)^ *(int|dec|str|bool) *(?:\\(|$)")).

mrcm_concept_range(Range) :- mrcm_value(_, "rangeConstraint", Range), not mrcm_typed_range(Range, _).

% For each type: what it is called, the form of its values, and the form of an item in its list.
mrcm_type("int", "an integer", "^#-?[0-9]+$", "(?:>?#[-+]?[0-9]+)?\\.\\.(?:<?#[-+]?[0-9]+)?|#[-+]?[0-9]+").
mrcm_type("dec", "a number", "^#", "(?:>?#[-+]?[0-9]+(?:\\.[0-9]+)?)?\\.\\.(?:<?#[-+]?[0-9]+(?:\\.[0-9]+)?)?|#[-+]?[0-9]+(?:\\.[0-9]+)?").
mrcm_type("str", "a string", "^\"", "\"(?:[^\"\\\\]|\\\\.)*\"").
mrcm_type("bool", "true or false", "^(true|false)$", "(?i:true|false)").

% What is left of a list without its items must be blank.
mrcm_sound_range(Range, Type) :-
    mrcm_typed_range(Range, Type), mrcm_type(Type, _, _, Item),
    @matches(@replace(Range, Item, ""), "^ *[A-Za-z]+ *(\\([ *]*\\) *)?$") = 1.

% What cannot be checked

mrcm_fault(Row, Field, Cause) :-
    mrcm_expression(Row, Field, Expression), ecl_error(Expression, Cause).
mrcm_fault(Row, "rangeConstraint", "it is no list of values of its type") :-
    mrcm_value(Row, "rangeConstraint", Range), mrcm_typed_range(Range, _), not mrcm_sound_range(Range, _).
mrcm_fault(Row, Field, "it is no cardinality such as 0..1 or 1..*") :-
    mrcm_cardinality_field(Field), mrcm_value(Row, Field, _), not mrcm_bounds(Row, Field, _, _, _).
mrcm_fault(Row, "grouped", "it is neither 0 nor 1") :-
    mrcm_value(Row, "grouped", Grouped), Grouped != 0, Grouped != 1.
mrcm_fault(Row, "ruleStrengthId", "it is neither mandatory nor optional") :-
    mrcm_value(Row, "ruleStrengthId", Id), not mrcm_strength(Id, _).
mrcm_fault(Row, "contentTypeId", "it is no known type of content") :-
    mrcm_value(Row, "contentTypeId", Id), not mrcm_content(Id, _).
mrcm_fault(Rule, "domainId", "no domain reference set in its scope defines that domain") :-
    mrcm_has("domainConstraint"), mrcm_value(Rule, "domainId", _), mrcm_in_force(Module, Rule),
    not mrcm_domain(Module, Rule, _).

mrcm_expression(Row, "domainConstraint", Expression) :- mrcm_value(Row, "domainConstraint", Expression).
mrcm_expression(Row, "rangeConstraint", Range) :-
    mrcm_value(Row, "rangeConstraint", Range), mrcm_concept_range(Range).

mrcm_has(Field) :- mrcm_value(_, Field, _).

mrcm_gap("the concept model was not checked: the input has no MRCM reference sets") :- not has_mrcm.
mrcm_gap(@concat("the concept model was checked only in part: there is no MRCM ", Name, " reference set")) :-
    has_mrcm, mrcm_part(Field, Name), not mrcm_has(Field).
mrcm_gap("the concept model was checked only in part: see mrcm-invalid-rule") :- mrcm_fault(_, _, _).

mrcm_part("domainConstraint", "domain").
mrcm_part("domainId", "attribute domain").
mrcm_part("rangeConstraint", "attribute range").
