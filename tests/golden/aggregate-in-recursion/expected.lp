% outputs: walk free search later
walk(1).
walk(3).
walk(4).
walk(#sup).
free(1).
free(2).
free(3).
search(0).
search(1).
search(2).
search(3).
later(1).
later(2).
later(3).
later(4).
