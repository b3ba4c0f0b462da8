node(X) :- edge(X, _).
node(X) :- edge(_, X).
sink(X) :- node(X), not edge(X, _).
no_loop(X) :- node(X), not edge(X, X).
not_to_b(X) :- node(X), not edge(X, b).
safe(a).
safe(Y) :- safe(X), edge(X, Y), not blocked(Y).
unsafe(X) :- node(X), not safe(X).
nothing_blocked :- not blocked(_).
something_blocked :- not nothing_blocked.
all_free(X) :- sink(X), something_blocked, not blocked(z).
