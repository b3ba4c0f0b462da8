% Semi-naive rounds: two recursive atoms in a rule, and predicates that feed each other.
path(X, Y) :- edge(X, Y).
path(X, Z) :- path(X, Y), path(Y, Z).
even(1).
odd(Y) :- even(X), edge(X, Y).
even(Y) :- odd(X), edge(X, Y).
triple(X, Y, Z) :- edge(X, Y), edge(Y, Z).
triple(X, Z, W) :- triple(X, Y, Z), triple(Y, Z, W).
never(X) :- never(X), edge(X, _).
