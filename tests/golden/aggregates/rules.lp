% Over distinct tuples, and with a value for an empty group.
count(G, N) :- group(G), N = #count { I : weight(G, I, _) }.
sum(G, N) :- group(G), N = #sum { W, I : weight(G, I, W) }.
sum_of_distinct(G, N) :- group(G), N = #sum { W : weight(G, _, W) }.
sum_of_positive(G, N) :- group(G), N = #sum+ { W, I : weight(G, I, W) }.
min(G, N) :- group(G), N = #min { W : weight(G, _, W) }.
max(G, N) :- group(G), N = #max { W : weight(G, _, W) }.
mixed(N) :- N = #count { G : group(G); G : weight(G, _, _); G, 0 : group(G); : group(a) }.
empty(G) :- group(G), #count { I : weight(G, I, _) } = 0.
unlike(G, N) :- group(G), N = #count { H : group(H), H != G, not weight(H, 2, _) }.
both(G, N, M) :- weight(G, _, _), N = #count { I : weight(G, I, _) }, M = #count { H : count(H, K), K < N }.
tested(G, I) :- weight(G, I, _), I = #count { J : weight(G, J, _) }.
guarded(G) :- group(G), 1 <= #count { I : weight(G, I, _) } <= 2.
