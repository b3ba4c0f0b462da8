% The answers to questions about single subsumptions.

%! rule: inconsistency
%! reading: {X} must have a member and can have none, so the ontology is inconsistent.
el_inconsistent(X) :- el_witness(X), el_empty(X).

%! rule: subsumption
%! reading: Every {Sub} is a {Super}.
el_entailed(Sub, Super) :- el_question(Sub, Super), el_subsumer(Sub, Super).

%! rule: empty subclass
%! reading: There is no {Sub}, so it is a subclass of anything.
el_entailed(Sub, Super) :- el_question(Sub, Super), el_empty(Sub).

%! rule: anything follows
%! reading: The ontology is inconsistent, so anything follows from it.
el_entailed(Sub, Super) :- el_question(Sub, Super), el_inconsistent(_).
