% The hierarchy of object properties, as section 11 of the OWL 2 structural specification has it.
% A property and its inverse are simple or regular together, so both go by the property's name.

chain_link(Axiom, Position, Role) :- axiom_argument(Axiom, "ObjectPropertyChain", Position, Role).
chain_implies(Axiom, Role) :-
    chain_link(Axiom, 1, _), axiom_argument(Axiom, "SubObjectPropertyOf", 2, Role).
chain_length(Axiom, Length) :- chain_link(Axiom, Length, _), not chain_link(Axiom, Length + 1, _).

% Axiom puts Lower, or its inverse, under Upper.
role_inclusion(Lower, Upper, Axiom) :-
    axiom_argument(Axiom, "SubObjectPropertyOf", 1, Lower),
    axiom_argument(Axiom, "SubObjectPropertyOf", 2, Upper).
role_inclusion(Lower, Upper, Axiom) :-
    mutual_inclusion(Constructor), axiom_argument(Axiom, Constructor, _, Lower),
    axiom_argument(Axiom, Constructor, _, Upper), Lower != Upper.
mutual_inclusion("EquivalentObjectProperties"; "InverseObjectProperties").

% The two graphs that the checks search: inclusions alone, and those with the order of chains.
role_edge(("inclusion"; "order"), Lower, Upper, Axiom) :- role_inclusion(Lower, Upper, Axiom).
role_edge("order", Lower, Upper, Axiom) :- must_precede(Lower, Upper, Axiom).

% A search asks for a shortest path to Goal, from any of its starts. It gives up at 50 edges.
role_search("inclusion", Goal, Start) :- non_simple_property(Goal, _), composite_role(Start, _).
role_search("order", Goal, Start) :- irregular_chain(Start, Goal, _).

steps_to_role(Graph, Goal, Goal, 0) :- role_search(Graph, Goal, _).
steps_to_role(Graph, Goal, Lower, Steps + 1) :-
    steps_to_role(Graph, Goal, Upper, Steps), Steps < 50, role_edge(Graph, Lower, Upper, _).

% The path passes Role with Steps edges to go, and leaves it by Axiom.
on_role_path(Graph, Goal, Steps, Role) :-
    steps_to_role(Graph, Goal, _, 0),
    Steps = #min { Each : steps_to_role(Graph, Goal, Start, Each), role_search(Graph, Goal, Start) },
    steps_to_role(Graph, Goal, Role, Steps),
    Role = #min { Start : steps_to_role(Graph, Goal, Start, Steps), role_search(Graph, Goal, Start) }.
on_role_path(Graph, Goal, Steps - 1, Upper) :-
    on_role_path(Graph, Goal, Steps, Role), Steps > 0,
    Upper = #min { Each : role_edge(Graph, Role, Each, _), steps_to_role(Graph, Goal, Each, Steps - 1) }.

role_path(Graph, Goal, -Steps, Text) :-
    on_role_path(Graph, Goal, Steps, Lower), on_role_path(Graph, Goal, Steps - 1, Upper),
    Axiom = #min { Each : role_edge(Graph, Lower, Upper, Each) }, axiom_citation(Axiom, Text).
