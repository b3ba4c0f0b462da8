% Problem: the value of an attribute lies outside the range that the release's concept model (MRCM)
% gives it.
% Fix: choose a value in the range, or another attribute.
% Note: A value of the wrong type is left to mrcm-value-type.

%! check: mrcm-range
%! group: snomed, mrcm
%! severity: warning
%! formats: rf2
%! warning: mrcm_gap
%! message: {Concept}: {Attribute} = {Value} is outside the range {Range}
%! identity: Concept, Attribute, Value
%! location: released_attribute(Concept, _, Attribute, Value)
mrcm_range_finding(Concept, Attribute, Value, Range) :-
    mrcm_range_use(Concept, Attribute, Value, Range, "mandatory"), mrcm_outside(Value, Range).

mrcm_outside(Value, Range) :-
    mrcm_concept_range(Range), not ecl_error(Range, _), mrcm_ranged(Value, Range),
    not ecl_match(Range, Value), not mrcm_mistyped(Value, Range, _).
mrcm_outside(Value, Range) :-
    mrcm_item(Range, _, _), mrcm_ranged(Value, Range), not mrcm_mistyped(Value, Range, _),
    not mrcm_listed(Value, Range).

mrcm_item(Range, Type, Item) :-
    mrcm_sound_range(Range, Type), mrcm_type(Type, _, _, Form), Item = @find(Range, Form).

mrcm_listed(Value, Range) :-
    mrcm_item(Range, "str", Item), Value = @replace(Item, "\\\\(.)", "\\1").
mrcm_listed(Value, Range) :- mrcm_item(Range, "bool", Item), Value = @lower(Item).
mrcm_listed(Value, Range) :-
    mrcm_item(Range, Type, Item), Type != "str", Type != "bool", mrcm_ranged(Value, Range),
    not mrcm_beyond(Value, Item).

mrcm_beyond(Value, Item) :-
    mrcm_item(Range, _, Item), mrcm_excludes(Form, Order), Bound = @find(Item, Form),
    mrcm_ranged(Value, Range), Order = @compare_numbers(Value, Bound).

% The form of a bound in an item, and how a value that it shuts out compares with it.
mrcm_excludes("^>?(#[-+]?[0-9]+(?:\\.[0-9]+)?)", -1).
mrcm_excludes("^>(#[-+]?[0-9]+(?:\\.[0-9]+)?)", 0).
mrcm_excludes("<(#[-+]?[0-9]+(?:\\.[0-9]+)?)$", 0).
mrcm_excludes("(#[-+]?[0-9]+(?:\\.[0-9]+)?)$", 1).
