% What one version entails and the other does not. Run for the new version, these rules give the gains;
% for the old one, the losses.

#defined diff_other_subclass/2.
#defined diff_other_equivalent/2.
#defined diff_other_unsatisfiable/1.

diff_subclass(Class, Super) :- inferred_subclass(Class, Super), not diff_other_subclass(Class, Super).
diff_unsatisfiable(Class) :- unsatisfiable_class(Class), not diff_other_unsatisfiable(Class).
diff_equivalent(Class, Other) :-
    inferred_equivalent(Class, Other), Class < Other, not diff_other_equivalent(Class, Other).
diff_equivalent(Class, "owl:Thing") :-
    inferred_equivalent(Class, "owl:Thing"), not diff_other_equivalent(Class, "owl:Thing").

% Subsumption is transitive, so every path behind a changed subsumption has a changed edge. A class
% that the other version finds unsatisfiable is set aside: that is why it has no subsumptions there.
diff_edge(Child, Parent) :-
    inferred_is_a(Child, Parent), diff_subclass(Child, Parent), not diff_other_unsatisfiable(Child).
diff_edge(Class, Other) :-
    inferred_equivalent(Class, Other), diff_subclass(Class, Other), not diff_other_unsatisfiable(Class).

diff_stated(Class, Super, Axiom) :- el_sub(Class, Super, Axiom), el_class(Class), el_class(Super).
diff_stated(Class, Super, Axiom) :- el_necessary(Class, Super, Axiom), el_class(Class), el_class(Super).

diff_inconsistent :- el_inconsistent(_).
diff_follows(Class, Root) :- el_caused_by(Class, Root), diff_unsatisfiable(Class), diff_unsatisfiable(Root).

% Only these need a justification.
diff_question(Child, Parent) :- diff_edge(Child, Parent), not diff_stated(Child, Parent, _).
diff_question("owl:Thing", Class) :- diff_equivalent(Class, "owl:Thing").
diff_question("owl:Thing", "owl:Nothing") :- diff_inconsistent, diff_unsatisfiable(_).
diff_question(Class, "owl:Nothing") :-
    diff_unsatisfiable(Class), not diff_follows(Class, _), not diff_inconsistent.
