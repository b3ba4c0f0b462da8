% New values must sort among the old ones, also when a function is part of a recursion.
word(T, @words(L)) :- text(T, L).
early(W) :- word(_, W), W < "m".
first(T, W) :- text(T, L), W = #min { V : V = @words(L) }.
same(T, U) :- text(T, L), text(U, M), T < U, @lower(L) = @lower(M).
lower_already(T) :- text(T, L), L = @lower(L).
linked("Left Arm").
linked(L) :- linked(M), W = @words(M), next(W, L).
constant(@lower("ABC")).
