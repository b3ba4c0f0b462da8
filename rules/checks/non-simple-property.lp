% Problem: a property that is transitive or implied by a chain, or has such a subproperty, is
% counted or constrained. That makes reasoning undecidable, so DL reasoners refuse the ontology.
% Fix: remove one of the axioms shown, or constrain a simple subproperty instead.

%! check: non-simple-property
%! group: owl-dl
%! severity: warning
%! message: {Role} must be simple for {use}, but is not: {reason}
%! detail: use = axiom_citation(Axiom, Text)
%! detail: reason = non_simple_reason(Role, Step, Text)
%! identity: Role, Axiom
%! about: Role, Axiom
%! location: axiom_subject(Axiom, _)
%! formats: obo, owl
non_simple_property(Role, Axiom) :-
    non_simple_role(Role), axiom_argument(Axiom, Constructor, _, Role), needs_simple_role(Constructor).

needs_simple_role("ObjectMinCardinality"; "ObjectMaxCardinality"; "ObjectExactCardinality").
needs_simple_role("ObjectHasSelf"; "FunctionalObjectProperty"; "InverseFunctionalObjectProperty").
needs_simple_role("IrreflexiveObjectProperty"; "AsymmetricObjectProperty"; "DisjointObjectProperties").

composite_role(Role, Text) :-
    axiom_argument(Axiom, "TransitiveObjectProperty", _, Role), axiom_citation(Axiom, Text).
composite_role(Role, Text) :- chain_implies(Axiom, Role), axiom_citation(Axiom, Text).
composite_role("owl:topObjectProperty", "owl:topObjectProperty is never simple").
composite_role("owl:bottomObjectProperty", "owl:bottomObjectProperty is never simple").

non_simple_role(Role) :- composite_role(Role, _).
non_simple_role(Upper) :- non_simple_role(Lower), role_inclusion(Lower, Upper, _).

% What makes the nearest property composite, then the inclusions that lead up from it.
non_simple_reason(Role, -Steps - 1, Text) :-
    on_role_path("inclusion", Role, Steps, Start), composite_role(Start, Text),
    Text = #min { Each : composite_role(Start, Each) }.
non_simple_reason(Role, Step, Text) :- role_path("inclusion", Role, Step, Text).
