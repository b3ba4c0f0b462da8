% Composed paths, such as has_location/part_of+. The path is given as an automaton that starts in
% state 0, and a walk takes an edge of the ontology and a move of the automaton together.

#defined is_a_move/2.
#defined role_move/3.
#defined final_state/1.
#defined walk_from/1.
#defined walk_to/1.

%! rule: sub-role
%! reading: A move along a role may take an edge of any of its sub-roles.
edge_move(State, Role, Next) :- role_move(State, Role, Next).
edge_move(State, Role, Next) :- role_move(State, Broader, Next), role_above(Role, Broader).

%! rule: forward
%! reading: From Start, a walk can come to Class with the automaton in State.
walked(Start, 0, Start) :- walk_from(Start).
walked(Start, Next, Parent) :-
    walked(Start, State, Class), is_a_move(State, Next), is_a(Class, Parent).
walked(Start, Next, Filler) :-
    walked(Start, State, Class), relation(Class, Role, Filler), edge_move(State, Role, Next).

walk_forward(Start, End) :- walked(Start, State, End), final_state(State).

%! rule: backward
%! reading: From Class, with the automaton in State, a walk can finish at End.
walked_back(End, State, End) :- walk_to(End), final_state(State).
walked_back(End, State, Child) :-
    walked_back(End, Next, Class), is_a_move(State, Next), is_a(Child, Class).
walked_back(End, State, Subject) :-
    walked_back(End, Next, Class), relation(Subject, Role, Class), edge_move(State, Role, Next).

walk_backward(Start, End) :- walked_back(End, 0, Start).

walk_between(Start, End) :- walk_forward(Start, End), walk_to(End).
