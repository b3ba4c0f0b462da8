% What changed between versions, which are numbered from 0. A change belongs to the later version.

#defined version_number/1.
#defined version_edge/3.
#defined version_redundant/3.
#defined version_segment/4.

version_step(Old, New) :- version_number(Old), New = Old + 1, version_number(New).

edge_added(Child, Parent, New) :-
    version_edge(Child, Parent, New), version_step(Old, New), not version_edge(Child, Parent, Old).
edge_removed(Child, Parent, New) :-
    version_edge(Child, Parent, Old), version_step(Old, New), not version_edge(Child, Parent, New).

redundant_added(Child, Parent, New) :-
    version_redundant(Child, Parent, New), version_step(Old, New), not version_redundant(Child, Parent, Old).
redundant_removed(Child, Parent, New) :-
    version_redundant(Child, Parent, Old), version_step(Old, New), not version_redundant(Child, Parent, New).

%! rule: revision reversal
%! reading: A later version undoes the addition or the removal of an edge.
added_then_removed(Child, Parent) :-
    edge_added(Child, Parent, Earlier), edge_removed(Child, Parent, Later), Earlier < Later.
removed_then_restored(Child, Parent) :-
    edge_removed(Child, Parent, Earlier), edge_added(Child, Parent, Later), Earlier < Later.

reversed_edge(Child, Parent) :- added_then_removed(Child, Parent).
reversed_edge(Child, Parent) :- removed_then_restored(Child, Parent).
reversed_redundant(Child, Parent) :- reversed_edge(Child, Parent), version_redundant(Child, Parent, _).
reversed_segment(Child, Parent) :- version_segment(Child, Parent, Lower, Upper), reversed_edge(Lower, Upper).

% The edges, and the redundant ones, of all versions together.
edges_ever(All, Redundant) :-
    All = #count { Child, Parent : version_edge(Child, Parent, _) },
    Redundant = #count { Child, Parent : version_redundant(Child, Parent, _) }.
