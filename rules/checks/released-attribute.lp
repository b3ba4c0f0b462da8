% Problem: the attributes that the release ships are not the necessary normal form of its axioms, so
% ECL queries answer from an older definition.
% Fix: classify the release again, as with `ontologic classify --format rf2`.
% Note: Group numbers may differ. Concepts with no axiom and attributes that name an inactive concept
% are left to other checks, and a release with no inferred rows is not compared.

%! check: released-attribute
%! group: snomed
%! severity: warning
%! formats: rf2
%! message: {Concept}: {Type} = {Value} {Difference}
%! identity: Concept, Type, Value
%! location: released_attribute(Concept, _, Type, Value)
released_attribute_difference(Concept, Type, Value, Difference) :-
    attribute_difference(Concept, Type, Value, Difference), is_classified,
    active_concept(Concept), concept_axiom(Concept, _), not unsatisfiable_class(Concept),
    not inactive_concept(Type), not inactive_concept(Value).

attribute_difference(Concept, Type, Value, "is released, but is not in the normal form") :-
    surplus_attribute(Concept, Type, Value), not lacking_attribute(Concept, Type, _).
attribute_difference(Concept, Type, Value, "is in the normal form, but is not released") :-
    lacking_attribute(Concept, Type, Value), not surplus_attribute(Concept, Type, _).
attribute_difference(Concept, Type, Value, @concat("is released, where the normal form has ", First)) :-
    surplus_attribute(Concept, Type, Value), lacking_attribute(Concept, Type, _),
    First = #min { Other : lacking_attribute(Concept, Type, Other) }.
attribute_difference(Concept, Type, Value, "is not grouped as in the normal form") :-
    regrouped(Concept), Type = #min { T : misplaced_attribute(Concept, T, _) },
    Value = #min { V : misplaced_attribute(Concept, Type, V) }.

regrouped(Concept) :-
    misplaced_attribute(Concept, _, _),
    not surplus_attribute(Concept, _, _), not lacking_attribute(Concept, _, _).
