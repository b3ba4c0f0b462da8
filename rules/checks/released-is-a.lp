% Problem: the is-a hierarchy that the release ships is not the one that its axioms give, so users
% of the two get different answers.
% Fix: classify the release again. If the difference stays, `ontologic explain` shows the axioms
% behind an edge that is not released.
% Note: is-a edges between annotation attributes have no logical meaning, and are not compared.

%! check: released-is-a
%! group: snomed
%! severity: error
%! formats: rf2
%! message: {Child} is-a {Parent} {Difference}
%! identity: Child, Parent
%! location: released_is_a(Child, Parent)
released_difference(Child, Parent, Difference) :-
    classified_edge(Child, Parent), released_term(Child), released_term(Parent),
    not released_is_a(Child, Parent),
    Difference = "follows directly from the axioms, but is not released".
released_difference(Child, Parent, "is released, but does not follow from the axioms") :-
    released_only(Child, Parent), not released_and_entailed(Child, Parent).
released_difference(Child, Parent, "is released, but the axioms make it no direct parent") :-
    released_and_entailed(Child, Parent).

% A release has one hierarchy for classes and attributes.
classified_edge(Child, Parent) :- inferred_is_a(Child, Parent).
classified_edge(Child, Parent) :- inferred_subproperty(Child, Parent).

released_only(Child, Parent) :-
    released_is_a(Child, Parent), not classified_edge(Child, Parent),
    not entity(Child, "AnnotationProperty").

released_and_entailed(Child, Parent) :- released_only(Child, Parent), inferred_subclass(Child, Parent).
released_and_entailed(Child, Parent) :- released_only(Child, Parent), el_role_under(Child, Parent).
released_and_entailed(Child, Parent) :- released_only(Child, Parent), unsatisfiable_class(Child).
