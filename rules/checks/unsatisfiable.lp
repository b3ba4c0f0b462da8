% Problem: the axioms contradict each other for any member of this class, so it can have none.
% Fix: start with the root causes, as the others follow from them.
% `ontologic explain FILE CLASS owl:Nothing --repairs` shows the axioms at fault.
% Note: an inconsistent ontology is one finding, about owl:Thing.

%! check: unsatisfiable
%! group: logic
%! severity: error
%! message: {Class} is unsatisfiable: {reason}{related}
%! detail: reason = unsatisfiable_reason(Class, Text)
%! detail: related = unsatisfiable_related(Class, Term)
%! identity: Class
%! order: Rank, Root
%! fault: unsatisfiable(Root)
%! formats: obo, owl, discovery, rf2, template
%! picture: justification(Class)
unsatisfiable(Class, Rank, Root) :-
    el_root_cause(Class), not el_inconsistent("owl:Thing"), Rank = 1, Root = Class.
unsatisfiable(Class, 2, Root) :-
    el_caused_by(Class, _), not el_inconsistent("owl:Thing"),
    Root = #min { Cause : el_caused_by(Class, Cause) }.
unsatisfiable("owl:Thing", 0, "owl:Thing") :- el_inconsistent(_).

unsatisfiable_related(Root, Class) :- el_caused_by(Class, Root).
unsatisfiable_related(Class, Root) :- el_caused_by(Class, Root).
unsatisfiable_related("owl:Thing", Individual) :- el_contradictory(Individual), Individual != "owl:Thing".

unsatisfiable_reason(Root, "a root cause") :-
    el_root_cause(Root), #count { Class : el_caused_by(Class, Root) } = 0.
unsatisfiable_reason(Root, "a root cause, which spreads to ") :- el_caused_by(_, Root).
unsatisfiable_reason(Class, "derived from ") :- el_caused_by(Class, _).
unsatisfiable_reason("owl:Thing", "the ontology is inconsistent") :- el_inconsistent("owl:Thing").
unsatisfiable_reason("owl:Thing", "the ontology is inconsistent about ") :-
    el_inconsistent(_), not el_inconsistent("owl:Thing").
