p(X) :- is_a(X).
