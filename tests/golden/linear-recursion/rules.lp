% One recursive query, on a graph with a cycle and a repeated fact.
reaches(X, Y) :- edge(X, Y).
reaches(X, Z) :- reaches(X, Y), edge(Y, Z).
on_a_loop(X) :- reaches(X, X).
from_a(Y) :- reaches("a", Y).
