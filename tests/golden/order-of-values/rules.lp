% #inf, numbers, names, strings by code point, #sup.
value(X) :- given(X).
value(#inf). value(#sup). value(-2147483647). value("é").
below(X, N) :- value(X), N = #count { Y : value(Y), Y < X }.
from_b(X) :- value(X), X >= b, X <= "a".
absent(X) :- value(X), X > "Zz", X != #sup.
least(M) :- M = #min { X : given(X) }.
most(M) :- M = #max { X : given(X) }.
constants :- 2 < 10, "10" < "2", z < "a".
