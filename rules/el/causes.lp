% Which unsatisfiable classes are root causes, and which only follow from others.

% The contradiction is among X's own subsumers, and not in a filler.
el_clash(X) :- el_empty(X), el_told(X, "owl:Nothing").
el_clash(X) :- el_empty(X), el_subsumer(X, Left), el_pair(Left, Right, "owl:Nothing"), el_subsumer(X, Right).

el_empty_class(Class) :- el_empty(Class), el_class(Class).
el_empty_super(X, Super) :- el_empty(X), el_subsumer(X, Super), el_empty_class(Super), X != Super.

el_inherits_emptiness(X) :- el_empty_super(X, Super), not el_subsumer(Super, X).
el_inherits_emptiness(X) :- el_empty_super(X, _), not el_class(X).

el_at_fault(X) :- el_clash(X), not el_inherits_emptiness(X).
el_at_fault(X) :- el_at_fault(Y), not el_class(Y), el_link(Y, _, X), not el_inherits_emptiness(X).

el_spreads(Y, X) :- el_empty_super(X, Y).
el_spreads(Y, X) :- el_empty(Y), el_link(Y, _, X).

el_traced(Root, Root) :- el_at_fault(Root), el_class(Root).
el_traced(X, Root) :- el_traced(Y, Root), el_spreads(Y, X), not el_at_fault(X).
el_has_root(X) :- el_traced(X, _).

% Classes that lead only to each other have no first one, so the highest of them are taken.
el_root_cause(Class) :- el_traced(Class, Class).
el_root_cause(Class) :- el_empty_class(Class), not el_has_root(Class), not el_inherits_emptiness(Class).

el_caused_by(Class, Root) :- el_traced(Class, Root), el_class(Class), Class != Root.
el_caused_by(Class, Root) :-
    el_empty_class(Class), not el_has_root(Class), not el_root_cause(Class),
    el_empty_super(Class, Root), el_root_cause(Root).

% In an inconsistent ontology every property is empty, and the bottom ones always are.
el_useless_role(Role) :-
    empty_property(Role), not el_inconsistent(_),
    Role != "owl:bottomObjectProperty", Role != "owl:bottomDataProperty".
