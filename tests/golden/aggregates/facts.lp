group(a). group(b). group(c).
weight(a, 1, 5). weight(a, 2, 5). weight(a, 3, -2). weight(b, 1, "heavy"). weight(b, 2, 1).
weight(d, 1, 9).
