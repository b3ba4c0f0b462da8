% "x" and "y" have the bounds "m" and "n". The edge from "low" to "top" is redundant.
% "p" and "q" form a cycle.
is_a("x", "top"). is_a("y", "top").
is_a("m", "x"). is_a("m", "y"). is_a("n", "x"). is_a("n", "y").
is_a("low", "m"). is_a("low", "top").
is_a("p", "q"). is_a("q", "p"). is_a("q", "top").
