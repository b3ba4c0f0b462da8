% What is kept of one version, to compare it with others.

studied_edge(Child, Parent) :- is_a(Child, Parent).

% The segment of a redundant edge: the edge and all the longer paths beside it.
segment_class(Child, Parent, Child) :- redundant_edge(Child, Parent).
segment_class(Child, Parent, Parent) :- redundant_edge(Child, Parent).
segment_class(Child, Parent, Class) :- on_detour(Child, Parent, Class).

segment_edge(Child, Parent, Lower, Upper) :-
    segment_class(Child, Parent, Lower), is_a(Lower, Upper), segment_class(Child, Parent, Upper).
