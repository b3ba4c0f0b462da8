%! check too-many
p(X) :- class(X).
