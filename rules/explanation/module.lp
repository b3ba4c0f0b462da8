% Reachability-based modules. The module of some names holds every axiom that can bear on their
% superclasses, and so every MinA of those subsumptions.
%
% An axiom has triggers: conditions under which its left-hand side can have a member. A condition
% is a name, or a number that stands for several names together.

#defined module_seed/1.

%! rule: seed
%! reading: {Name} is asked about.
module_reached(Name) :- module_seed(Name).

%! rule: empty left-hand side
%! reading: Axioms about everything, such as reflexivity and assertions, are in every module.
module_reached("owl:Thing").

%! rule: reachable axiom
%! reading: The left-hand side of {Axiom} is reached, so it is in the module.
module_axiom(Axiom) :- module_reached(Condition), axiom_trigger(Condition, Axiom).

%! rule: reachable name
%! reading: {Axiom} is in the module and mentions {Name}.
module_reached(Name) :- module_axiom(Axiom), axiom_mention(Axiom, Name).

% The rarer half of a condition is looked at first, so a name that is in thousands of definitions
% does not make a small module slow.
%! rule: half of a condition
%! reading: {Both} will be reached when {Common} is.
module_awaited(Common, Both) :- module_reached(Rare), trigger_pair(Rare, Common, Both).

%! rule: whole condition
%! reading: Both halves of {Both} are reached.
module_reached(Both) :- module_awaited(Common, Both), module_reached(Common).
