% Problem: an attribute has a value of another type than the release's concept model (MRCM) asks
% for: a concept, an integer, a number, a string, or true or false.
% Fix: give a value of that type.
% Note: Numbers are compared by value, so #2.0 is an integer.

%! check: mrcm-value-type
%! group: snomed, mrcm
%! severity: warning
%! formats: rf2
%! warning: mrcm_gap
%! message: {Concept}: {Attribute} = {Value} is not {Type}
%! identity: Concept, Attribute, Value
%! location: released_attribute(Concept, _, Attribute, Value)
mrcm_type_finding(Concept, Attribute, Value, Type) :-
    mrcm_range_use(Concept, Attribute, Value, Range, "mandatory"), mrcm_mistyped(Value, Range, Type).

mrcm_ranged(Value, Range) :- mrcm_range_use(_, _, Value, Range, _).

mrcm_mistyped(Value, Range, Name) :-
    mrcm_typed_range(Range, Type), mrcm_type(Type, Name, Form, _), mrcm_ranged(Value, Range),
    @matches(Value, Form) = 0.
mrcm_mistyped(Value, Range, "a concept") :-
    mrcm_concept_range(Range), not ecl_error(Range, _), mrcm_ranged(Value, Range),
    not rf2_concept(Value, _, _, _, _), @starts_with(Value, "SCTID:") = 0.
