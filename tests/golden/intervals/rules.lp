digit(0..3).
upto(N, 1..N) :- size(N).
within(N) :- size(N), N = 2..100000.
grow(1).
grow(M) :- grow(N), N < 4, M = N..N + 1.
total(N, S) :- size(N), S = #sum { I : I = 1..N }.
