% The transitively closed graph on which the NuMi query runs. That query needs a partial order, so
% a cycle is represented by its leader.

closed_is_a(Class, Ancestor) :-
    ancestor(Class, Ancestor), not cycle_follower(Class), not cycle_follower(Ancestor).

represented_by(Class, Leader) :- cycle_leader(Class, Leader), Class != Leader.
