% Problem: a concept breaks a rule of the release's concept model (MRCM) whose strength is optional.
% Fix: follow the rule, unless there is a reason not to.
% Note: These are the rules of the other mrcm checks, which report the mandatory ones.

%! check: mrcm-optional-rule
%! group: snomed, mrcm
%! severity: info
%! formats: rf2
%! warning: mrcm_gap
%! message: {Concept}: by an optional rule, {Attribute} {Fault}
%! location: released_attribute(Concept, _, Attribute, _)
mrcm_optional_finding(Concept, Attribute, "is for another domain") :-
    mrcm_domain_rule(Concept, Attribute, _, _, "optional"),
    not mrcm_admitted(Concept, Attribute, "optional"), not mrcm_domain_finding(Concept, Attribute, _).
mrcm_optional_finding(Concept, Attribute, @concat("= ", Value, " is outside the range ", Range)) :-
    mrcm_outside(Value, Range), mrcm_range_use(Concept, Attribute, Value, Range, "optional").
mrcm_optional_finding(Concept, Attribute, @concat("= ", Value, " is not ", Type)) :-
    mrcm_mistyped(Value, Range, Type), mrcm_range_use(Concept, Attribute, Value, Range, "optional").
mrcm_optional_finding(Concept, Attribute, Fault) :- mrcm_miscounted(Concept, Attribute, Fault, "optional").
mrcm_optional_finding(Concept, Attribute, Fault) :- mrcm_misgrouped(Concept, Attribute, Fault, "optional").
