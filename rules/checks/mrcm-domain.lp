% Problem: a concept has an attribute that the release's concept model (MRCM) does not allow in its
% hierarchy, or does not allow at all.
% Fix: remove the attribute, or correct the concept's parents.
% Note: A concept may lie in any one of the attribute's domains.

%! check: mrcm-domain
%! group: snomed, mrcm
%! severity: warning
%! formats: rf2
%! warning: mrcm_gap
%! message: {Concept} has {Attribute}, {Fault}
%! identity: Concept, Attribute
%! location: released_attribute(Concept, _, Attribute, _)
mrcm_domain_finding(Concept, Attribute, Fault) :-
    mrcm_domain_rule(Concept, Attribute, _, _, "mandatory"), not mrcm_admitted(Concept, Attribute, _),
    Fault = "but is in none of its domains".
mrcm_domain_finding(Concept, Attribute, "which has no domain in the concept model") :-
    mrcm_has("domainId"), mrcm_has("domainConstraint"), mrcm_concept(Concept, _, _),
    ecl_attribute(Concept, _, Attribute, _), not mrcm_domain_rule(Concept, Attribute, _, _, _).

% A domain that cannot be evaluated may hold the concept.
mrcm_admitted(Concept, Attribute, Strength) :- mrcm_within(Concept, Attribute, _, Strength).
mrcm_admitted(Concept, Attribute, Strength) :-
    mrcm_unknown_domain(Module, Rule), mrcm_domain_rule(Concept, Attribute, Module, Rule, Strength).

mrcm_unknown_domain(Module, Rule) :- mrcm_domain(Module, Rule, Expression), ecl_error(Expression, _).
mrcm_unknown_domain(Module, Rule) :-
    mrcm_value(Rule, "domainId", _), mrcm_in_force(Module, Rule), not mrcm_domain(Module, Rule, _).
