% Problem: a chain implies a property that one of its own links depends on. Only the first or the
% last link may be the implied property itself. Otherwise reasoning is undecidable, and DL reasoners
% refuse the ontology.
% Fix: remove or weaken one of the axioms shown.
% Note: Properties that all depend on each other give one finding, with one of their cycles.

%! check: irregular-chain
%! group: owl-dl
%! severity: warning
%! message: {Role} depends on itself through its chain's link {Link}: {cycle}
%! detail: cycle = chain_cycle(Role, Step, Text)
%! identity: Role
%! about: Role, Link, Axiom
%! location: axiom_subject(Axiom, _)
%! formats: obo, owl
irregular_chain(Role, Link, Axiom) :-
    irregular_link(Role, Link, Axiom),
    Axiom = #min { Each : precedes(Role, Other), precedes(Other, Role), irregular_link(Other, _, Each) },
    Link = #min { Each : irregular_link(Role, Each, Axiom) }.

irregular_link(Role, Link, Axiom) :- must_precede(Link, Role, Axiom), precedes(Role, Link).

precedes(Lower, Upper) :- role_edge("order", Lower, Upper, _), chain_implies(_, Lower).
precedes(Lower, Upper) :- precedes(Lower, Between), role_edge("order", Between, Upper, _).

% Each link must come before the implied property in some order, but for one end that repeats it.
must_precede(Link, Role, Axiom) :-
    chain_implies(Axiom, Role), Role != "owl:topObjectProperty", chain_link(Axiom, Position, Link),
    not free_link(Axiom, Position).

free_link(Axiom, 1) :- repeats_implied(Axiom, 1).
free_link(Axiom, Last) :- chain_length(Axiom, Last), repeats_implied(Axiom, Last), not repeats_implied(Axiom, 1).
free_link(Axiom, 2) :- chain_length(Axiom, 2), repeats_implied(Axiom, 2).

% The link is the implied property, and both or neither are inverted.
repeats_implied(Axiom, Position) :-
    chain_implies(Axiom, Role), chain_link(Axiom, Position, Role),
    #count { 1 : inverted_argument(Axiom, "ObjectPropertyChain", Position);
             2 : inverted_argument(Axiom, "SubObjectPropertyOf", 2) } != 1.

chain_cycle(Role, Step, Text) :- irregular_chain(Role, Link, _), role_path("order", Link, Step, Text).
chain_cycle(Role, 0, Text) :- irregular_chain(Role, _, Axiom), axiom_citation(Axiom, Text).
