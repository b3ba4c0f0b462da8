#const fewest = 1.

%! check: leaf
leaf(Class) :- class(Class), #count { Child : is_a(Child, Class) } = fewest.
