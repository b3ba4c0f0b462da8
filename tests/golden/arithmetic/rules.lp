% 32 bits, wrapping, with division towards zero. A string or a zero divisor drops the instance.
plus(X, Y, X + Y) :- pair(X, Y).
minus(X, Y, X - Y) :- pair(X, Y).
times(X, Y, X * Y) :- pair(X, Y).
over(X, Y, X / Y) :- pair(X, Y).
rest(X, Y, X \ Y) :- pair(X, Y).
power(X, Y, X ** Y) :- pair(X, Y), Y < 40.
bits(X, Y, X & Y, X ? Y, X ^ Y) :- pair(X, Y).
unary(X, -X, ~X, |X|) :- pair(X, _).
nested(X, Z) :- pair(X, Y), W = X - -Y, Z = (W * 2 + 1) \ 5 - W, Z + 1 != 1.
partner(X, Z) :- pair(X, Y), W = X / Y, pair(W, Z).
constant(2147483647 * 2147483647, 7 - 2 - 1).
