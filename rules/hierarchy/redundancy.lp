% An edge is redundant when a third class lies strictly between its ends. All such edges can be
% removed together, and the closure stays the same. No edge inside a cycle is redundant.

merged_shortcut(Child, Parent) :-
    merged_is_a(Child, Parent), merged_is_a(Child, Other), Other != Parent, ancestor(Other, Parent).

%! predicate: An is-a edge that is not redundant, with each cycle merged into its leader.
direct_is_a(Child, Parent) :- merged_is_a(Child, Parent), not merged_shortcut(Child, Parent).

% What the ends of a merged shortcut stand for.
shortcut_end(Class) :- merged_shortcut(Class, _).
shortcut_end(Class) :- merged_shortcut(_, Class).
stands_for(Class, Class) :- shortcut_end(Class).
stands_for(Leader, Member) :- shortcut_end(Leader), cycle_leader(Member, Leader).

%! predicate: An is-a edge that a longer path implies.
redundant_edge(Child, Parent) :-
    merged_shortcut(Lower, Upper), stands_for(Lower, Child), stands_for(Upper, Parent),
    is_a(Child, Parent).
