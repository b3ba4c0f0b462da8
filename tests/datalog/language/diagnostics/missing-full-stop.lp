p(X) :- class(X)
q(X) :- class(X).
