p(Y) :- label(_, X), Y = @lowr(X).
