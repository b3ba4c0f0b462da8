% What a repair costs: the subsumptions that go with its axioms.

#defined repair_axiom/1.

% Only a class whose module may hold such an axiom can lose anything. Walking the triggers backwards by
% their rarer halves finds all of those, and some more.
leads_to_repair(Condition) :- repair_axiom(Axiom), axiom_trigger(Condition, Axiom).
leads_to_repair(Rare) :- leads_to_repair(Both), trigger_pair(Rare, _, Both).
leads_to_repair(Condition) :-
    leads_to_repair(Name), axiom_mention(Axiom, Name), axiom_trigger(Condition, Axiom).

%! rule: class at risk
%! reading: The module of {Class} may hold an axiom of a repair.
class_at_risk(Class) :- leads_to_repair(Class), el_class(Class).

%! rule: every class at risk
%! reading: Every module may hold an axiom of a repair.
class_at_risk(Class) :- leads_to_repair("owl:Thing"), el_class(Class).

%! rule: named superclasses
%! reading: The satisfiable {Class} has {Count} named superclasses.
superclass_count(Class, Count) :-
    el_goal(Class), not el_empty(Class), not el_inconsistent(_),
    Count = #count { Super : el_subsumer(Class, Super), el_class(Super), Super != Class }.
