edge(a, b). edge(b, b). edge(b, c). edge(c, d). blocked(c).
