% What the HTML report needs to sort findings into hierarchies, and to draw fragments.

member_hierarchy(Class, Hierarchy) :- in_hierarchy(Class, Hierarchy).
member_hierarchy(Class, Hierarchy) :- cycle_leader(Class, Leader), in_hierarchy(Leader, Hierarchy).

over_fragments(Class) :- fragment_lower(_, _, Class).
over_fragments(Parent) :- edge_over_fragments(_, Parent).
edge_over_fragments(Child, Parent) :- over_fragments(Child), direct_is_a(Child, Parent).
