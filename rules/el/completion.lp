% The completion rules for EL+. A class whose subsumers are needed is a context, X or Y below.
%
%   el_subsumer(X, Class)   every X is a Class
%   el_told(X, Class)       the same, and Class must still be taken apart. A class that was put
%                           together from its parts need not be, which saves most of the work.
%   el_link(Y, Role, X)     every X has a Role to some Y
%
% Explanations are read from the instances of these rules, so no rule may negate or count anything
% that depends on an axiom. A rule's `reading` is its sentence in a proof. A predicate with a `guard`
% header only tells the rules where to work, so proofs leave it out.
%
% Files such as inverses.lp add rules to these predicates, for the constructs beyond EL.

%! rule: goal
%! reading: {X} is asked about.
%! guard: It only says whose subsumers are needed.
el_context(X) :- el_goal(X).

%! rule: witness
%! reading: {X} has a member, so the consistency of the ontology rests on it.
el_context(X) :- el_witness(X).

%! rule: filler
%! reading: {Y} is the filler of a restriction that is in use.
el_context(Y) :- el_entered(Y, _).

%! rule: case
%! reading: {Left} is a member of a union that is in use.
el_context(Left) :- el_split(_, Left, _).

%! rule: other case
%! reading: {Right} is a member of a union that is in use.
el_context(Right) :- el_split(_, _, Right).

% Taking apart

%! rule: R0, reflexivity
%! reading: Every {X} is a {X}.
el_told(X, X) :- el_context(X).

%! rule: R⊑, subclass
%! reading: Every {X} is a {Class}, which is a subclass of {Super}, so every {X} is a {Super}.
el_told(X, Super) :- el_subsumer(X, Class), el_sub(Class, Super, _).

%! rule: R≡-, unfolding a definition
%! reading: Every {X} is a {Class}, so by its definition every {X} is a {Part}.
el_told(X, Part) :- el_told(X, Class), el_necessary(Class, Part, _).

%! rule: R⊓-, conjunct
%! reading: Every {X} is a {Whole}, so every {X} is a {Part}.
el_told(X, Part) :- el_told(X, Whole), el_conjunct(Whole, Part).

%! rule: range
%! reading: Every {X} is a value of {Role}, so it is in the range {Class}.
el_told(X, Class) :- el_told(X, Value), el_successor(Value, Role), el_has_range(Role, Class).

%! rule: range of a loop
%! reading: Every {X} has {Role} to itself, so it is in the range {Class}.
el_told(X, Class) :- el_loop(X, Role), el_has_range(Role, Class).

%! rule: R⊔-, both cases
%! reading: Every {X} is a {Left} or a {Right}, and each of those is a {Class}, so every {X} is a
%!   {Class}.
el_told(X, Class) :- el_split(X, Left, Right), el_subsumer(Left, Class), el_subsumer(Right, Class).

%! rule: first case impossible
%! reading: Every {X} is a {Left} or a {Right}, and there is no {Left}, so every {X} is a {Right}.
el_told(X, Right) :- el_split(X, Left, Right), el_empty(Left).

%! rule: second case impossible
%! reading: Every {X} is a {Left} or a {Right}, and there is no {Right}, so every {X} is a {Left}.
el_told(X, Left) :- el_split(X, Left, Right), el_empty(Right).

%! rule: only member
%! reading: {X} has a member, which can only be {Nominal}, so {Nominal} is a {X}.
el_told(Nominal, X) :- el_is_individual(X, Nominal), el_inhabited(X).

%! rule: union
%! reading: Every {X} is a {Left} or a {Right}.
el_split(X, Left, Right) :- el_told(X, Union), el_cases(Union, Left, Right).

% Putting together

%! rule: told
%! reading: Every {Class} is a {Super}.
el_subsumer(Class, Super) :- el_told(Class, Super).

%! rule: R⊤, top
%! reading: Every {X} is a thing.
el_subsumer(X, "owl:Thing") :- el_context(X).

%! rule: R⊓+, conjunction
%! reading: Every {X} is a {Left} and a {Right}, so every {X} is a {Both}.
el_subsumer(X, Both) :- el_subsumer(X, Left), el_pair(Left, Right, Both), el_subsumer(X, Right).

%! rule: R≡+, meeting a definition
%! reading: Every {X} is a {Definition}, so by its definition every {X} is a {Class}.
el_subsumer(X, Class) :- el_subsumer(X, Definition), el_sufficient(Definition, Class, _).

%! rule: R∃+, restriction
%! reading: Every {X} has {Role} some {Y}, so every {X} is a {Some}.
el_subsumer(X, Some) :- el_link(Y, Role, X), el_passes(Y, Role, Some).

%! rule: R⊔+, member of a union
%! reading: Every {X} is a {Member}, so every {X} is a {Union}.
el_subsumer(X, Union) :- el_subsumer(X, Member), el_member(Member, Union).

%! rule: self restriction
%! reading: Every {X} has {Role} to itself, so every {X} is a {Self}.
el_subsumer(X, Self) :- el_loop(X, Role), el_implies(Role, Super), el_self(Self, Super).

%! rule: data value
%! reading: Every {X} is a {Given}, so every {X} is a {Some}.
el_subsumer(X, Some) :- el_told(X, Given), el_value_implies(Given, Some).

%! rule: universal property, nearby
%! reading: Every {X} leads to {Y}, which is a {Some}. That speaks of the whole world, so every {X}
%!   is one too.
el_subsumer(X, Some) :- el_universal(Some), el_subsumer(Y, Some), el_link(Y, _, X).

%! rule: universal property, anywhere
%! reading: {Some} speaks of the whole world and holds of something, so it holds of {X}.
el_subsumer(X, Some) :- el_holds_everywhere(Some), el_context(X).

%! rule: disjoint classes
%! reading: Every {X} is in two classes that are disjoint, so there is no {X}.
el_told(X, "owl:Nothing") :-
    el_among_disjoint(X, Axiom, One), el_among_disjoint(X, Axiom, Other), One < Other.

%! rule: empty property
%! reading: Every {X} has a value for {Role}, which relates nothing, so there is no {X}.
el_told(X, "owl:Nothing") :- el_empty_role(Role), el_link(_, Role, X).

%! rule: empty data property
%! reading: Every {X} has a value for {Role}, which relates nothing, so there is no {X}.
el_told(X, "owl:Nothing") :- el_empty_role(Role), el_value(Some, Role, _), el_told(X, Some).

%! rule: empty class
%! reading: There is no {X}.
el_empty(X) :- el_subsumer(X, "owl:Nothing").

%! rule: one of some disjoint classes
%! reading: Every {X} is a {Class}, one of some disjoint classes.
el_among_disjoint(X, Axiom, Position) :- el_subsumer(X, Class), el_disjoint(Class, Position, Axiom).

% Links

%! rule: R∃-, stated restriction
%! reading: Every {X} has {Role} some {Y}.
el_link(Y, Role, X) :- el_told(X, Some), el_some(Some, Role, Y).

%! rule: loop
%! reading: Every {X} has {Role} to itself, so it has {Role} some {X}.
el_link(X, Role, X) :- el_loop(X, Role).

%! rule: R∘, chain
%! reading: Every {X} has {First} some {Y}, which has {Second} some {Z}, so every {X} has {Role}
%!   some {Z}.
el_chained(X, Role, Z) :-
    el_link(Y, First, X), el_composes(First, Second, Role), el_onward(Y, Second, Z).

%! rule: link through a chain
%! reading: Every {X} has {Role} some {Y}.
el_link(Y, Role, X) :- el_chained(X, Role, Y).

% A path grows by one step at a time, so it is not found again for each way of cutting it in two.
%! rule: transitivity
%! reading: Every {X} has {Role} some {Y}, which has {Second} some {Z}, and {Role} is transitive, so
%!   every {X} has {Role} some {Z}.
el_link(Z, Role, X) :-
    el_transitive_step(Y, Role, X), el_onward(Y, Second, Z), el_under_transitive(Second, Role).

%! rule: step of a transitive property
%! reading: Every {X} has {Role} some {Y}, and {Role} is transitive.
el_transitive_step(Y, Role, X) :- el_told(X, Some), el_transitive_some(Some, Role, Y).

%! rule: step of a transitive property through a chain
%! reading: Every {X} has {First} some {Y}, and so the transitive {Role} some {Y}.
el_transitive_step(Y, Role, X) :- el_chained(X, First, Y), el_under_transitive(First, Role).

%! rule: link that can end a chain
%! reading: Every {X} has {Role} some {Y}.
el_onward(X, Role, Y) :- el_link(Y, Role, X), el_ends_chain(Role).

%! rule: value in use
%! reading: Something has {Role} some {Y}.
%! guard: It only says which fillers are in use.
el_entered(Y, Role) :- el_link(Y, Role, _).

%! rule: filler of a restriction
%! reading: Every {Y} is a {Filler}, so what has {Role} some {Y} is a {Some}.
el_passes(Y, Role, Some) :- el_entered(Y, Role), el_subsumer(Y, Filler), el_meets(Filler, Role, Some).

%! rule: R⊥, impossible filler
%! reading: There is no {Y}, so nothing has {Role} some {Y}.
el_passes(Y, Role, "owl:Nothing") :- el_empty(Y), el_entered(Y, Role).

% Loops: properties that relate each member of a class to itself

%! rule: stated loop
%! reading: Every {X} has {Role} to itself.
el_loop(X, Role) :- el_told(X, Self), el_self(Self, Role).

%! rule: chain of loops
%! reading: Every {X} has {First} and {Second} to itself, and so {Role} too.
el_loop(X, Role) :- el_loop(X, First), el_composes(First, Second, Role), el_loop(X, Second).

%! rule: loop on an individual
%! reading: Every {X} and its value for {Role} are both {Nominal}, so it has {Role} to itself.
el_loop(X, Role) :- el_is_individual(Y, Nominal), el_link(Y, Role, X), el_is_individual(X, Nominal).

%! rule: universal loop
%! reading: The universal property relates {X} to itself.
el_loop(X, "owl:topObjectProperty") :- el_role("owl:topObjectProperty"), el_context(X).

% Classes that have a member

%! rule: world
%! reading: There is at least one thing.
el_witness("owl:Thing").

%! rule: individual
%! reading: {Nominal} exists.
el_witness(Nominal) :- el_nominal(Nominal, _).

% Only individuals and the universal property make it matter, and most ontologies have neither.
%! rule: individuals in use
%! reading: There are individuals.
el_members_matter :- el_nominal(_, _).

%! rule: universal property in use
%! reading: The universal property is in use.
el_members_matter :- el_role("owl:topObjectProperty").

%! rule: witnessed class
%! reading: {X} has a member.
el_inhabited(X) :- el_witness(X), el_members_matter.

%! rule: value of a member
%! reading: {X} has a member, which has {Role} some {Y}, so {Y} has a member.
el_inhabited(Y) :- el_inhabited(X), el_link(Y, Role, X).

%! rule: class of one individual
%! reading: Every {X} is {Nominal}.
el_is_individual(X, Nominal) :- el_told(X, Nominal), el_nominal(Nominal, _).

%! rule: fact about the world
%! reading: {X} has a member and is a {Some}, which speaks of the whole world.
el_holds_everywhere(Some) :- el_universal(Some), el_inhabited(X), el_subsumer(X, Some).
