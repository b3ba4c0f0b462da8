p(X) :- label(X, “heart”).
