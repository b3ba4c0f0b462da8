{ p(X) } :- class(Y).
