edge(1, 3). edge(1, 4). edge(3, 4). edge(3, 7). edge(2, 1).
