p(C, N) :- class(C),
    N = #count { P : is_a(C, Q) }.
