edge(1, 2). edge(2, 3). edge(3, 4). edge(4, 5). edge(2, 5).
