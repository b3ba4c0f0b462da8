% Problem: an attribute stands in a group though the release's concept model (MRCM) never groups
% it, or outside one though it must be grouped. The classifier takes the two as different things.
% Fix: move the attribute into a group, or out of it.
% Note: Where stated relationships have an attribute in group 0, that stands for a group of its own,
% as it did before there were OWL axioms.

%! check: mrcm-grouping
%! group: snomed, mrcm
%! severity: warning
%! formats: rf2
%! warning: mrcm_gap
%! message: {Concept}: {Attribute} {Fault}
%! location: released_attribute(Concept, _, Attribute, _)
mrcm_grouping_finding(Concept, Attribute, Fault) :- mrcm_misgrouped(Concept, Attribute, Fault, "mandatory").

mrcm_misgrouped(Concept, Attribute, "must not be in a group", Strength) :-
    mrcm_value(Rule, "grouped", 0), mrcm_within(Concept, Attribute, Rule, Strength),
    ecl_attribute(Concept, Group, Attribute, _), Group != 0.
mrcm_misgrouped(Concept, Attribute, "must be in a group", Strength) :-
    mrcm_within(Concept, Attribute, Rule, Strength), mrcm_value(Rule, "grouped", 1),
    ecl_attribute(Concept, 0, Attribute, _), not mrcm_self_grouped(Attribute).

mrcm_self_grouped(Attribute) :-
    has_mrcm, active_relationship(_, _, 0, Attribute, "SCTID:900000000000010007", _).
