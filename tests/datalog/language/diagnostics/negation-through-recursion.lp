p(X) :- class(X), not q(X).
q(X) :- is_a(X, Y), p(Y).
