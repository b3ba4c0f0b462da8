% What a repair costs: the subsumptions that go with its axioms.

#defined repair_axiom/1.

% Only a class whose module may hold the axiom can lose anything. Walking the triggers backwards by
% their rarer halves finds all of those, and some more.
leads_to_repair(Axiom, Condition) :- repair_axiom(Axiom), axiom_trigger(Condition, Axiom).
leads_to_repair(Axiom, Rare) :- leads_to_repair(Axiom, Both), trigger_pair(Rare, _, Both).
leads_to_repair(Axiom, Condition) :-
    leads_to_repair(Axiom, Name), axiom_mention(Other, Name), axiom_trigger(Condition, Other).

%! rule: class at risk
%! reading: The module of {Class} may hold {Axiom}.
class_at_risk(Axiom, Class) :- leads_to_repair(Axiom, Class), el_class(Class).

%! rule: every class at risk
%! reading: Every module may hold {Axiom}.
class_at_risk(Axiom, Class) :- leads_to_repair(Axiom, "owl:Thing"), el_class(Class).

%! rule: named superclasses
%! reading: The satisfiable {Class} has {Count} named superclasses.
superclass_count(Class, Count) :-
    el_goal(Class), not el_empty(Class), not el_inconsistent(_),
    Count = #count { Super : el_subsumer(Class, Super), el_class(Super), Super != Class }.
