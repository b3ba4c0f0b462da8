% The changed axioms to which the entailments of just one version are owed. A Cause is the number of a
% changed axiom among those of both versions.

#defined diff_changed_axiom/2.     % Axiom, Cause
#defined diff_justifies/3.         % Sub, Super, Axiom: a justification of each diff_question
#defined diff_other_emptied_by/2.  % Class, Cause: diff_emptied_by in the other version

diff_answered_by(Sub, Super, Cause) :- diff_justifies(Sub, Super, Axiom), diff_changed_axiom(Axiom, Cause).

diff_emptied_by(Class, Cause) :- diff_unsatisfiable(Class), diff_answered_by(Class, "owl:Nothing", Cause).
diff_emptied_by(Class, Cause) :- diff_unsatisfiable(Class), diff_answered_by("owl:Thing", "owl:Nothing", Cause).
diff_emptied_by(Class, Cause) :- diff_follows(Class, Root), diff_answered_by(Root, "owl:Nothing", Cause).

diff_edge_by(Child, Parent, Cause) :- diff_edge(Child, Parent), diff_answered_by(Child, Parent, Cause).
diff_edge_by(Child, Parent, Cause) :-
    diff_edge(Child, Parent), diff_stated(Child, Parent, Axiom), diff_changed_axiom(Axiom, Cause).

% A changed subsumption is owed to the causes of the changed edges on its paths.
diff_moved(Class) :- diff_subclass(Class, _).
diff_edge_above(Child, Parent, Cause) :- diff_edge_by(Child, Parent, Cause).
diff_edge_above(Class, Parent, Cause) :-
    diff_moved(Class), inferred_subclass(Class, Child), diff_edge_by(Child, Parent, Cause).

diff_subclass_by(Class, Parent, Cause) :- diff_edge_above(Class, Parent, Cause), diff_subclass(Class, Parent).
diff_subclass_by(Class, Super, Cause) :-
    diff_edge_above(Class, Parent, Cause), inferred_subclass(Parent, Super), diff_subclass(Class, Super).
diff_subclass_by(Class, Super, Cause) :- diff_other_emptied_by(Class, Cause), diff_subclass(Class, Super).

diff_equivalent_by(Class, Other, Cause) :- diff_equivalent(Class, Other), diff_subclass_by(Class, Other, Cause).
diff_equivalent_by(Class, Other, Cause) :- diff_equivalent(Class, Other), diff_subclass_by(Other, Class, Cause).
diff_equivalent_by(Class, "owl:Thing", Cause) :-
    diff_equivalent(Class, "owl:Thing"), diff_answered_by("owl:Thing", Class, Cause).

diff_moves(Class, Cause) :- diff_subclass_by(Class, _, Cause).
diff_moves(Class, Cause) :- diff_emptied_by(Class, Cause).
diff_moves(Class, Cause) :- diff_equivalent_by(Class, "owl:Thing", Cause).

diff_moving(Cause) :- diff_moves(_, Cause).
diff_subclass_count(Cause, Count) :-
    diff_moving(Cause), Count = #count { Class, Super : diff_subclass_by(Class, Super, Cause) }.

diff_unattributed(Class, Super) :- diff_subclass(Class, Super), not diff_subclass_by(Class, Super, _).
diff_unattributed(Class, "owl:Nothing") :- diff_unsatisfiable(Class), not diff_emptied_by(Class, _).
diff_unattributed("owl:Thing", Class) :-
    diff_equivalent(Class, "owl:Thing"), not diff_equivalent_by(Class, "owl:Thing", _).
