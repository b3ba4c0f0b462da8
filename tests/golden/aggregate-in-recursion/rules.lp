% The aggregate reads a finished relation, for keys that the recursion supplies.
walk(1).
walk(Next) :- walk(X), Next = #min { Y : edge(X, Y) }.
free(1).
free(X + 1) :- free(X), #count { Y : edge(X, Y), Y > 4 } = 0.
search(0).
search(X + 1) :- search(X), #count { Y : Y = 3..X } = 0.
later(1).
later(N) :- edge(X, _), N = #count { Y : Y = 0..X }, later(X).
