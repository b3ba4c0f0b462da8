% Problem: terms are put in a subset that is not declared.
% Fix: add a `subsetdef:` in OBO; in OWL, make it a subproperty of oboInOwl:SubsetProperty.

%! check: missing-subset-declaration
%! group: obo
%! severity: warning
%! message: the subset {Subset} is used but not declared
%! location: annotation(_, "oboInOwl:inSubset", Subset)
%! missing: Subset
%! formats: obo, owl
missing_subset_declaration(Subset) :-
    annotation(_, "oboInOwl:inSubset", Subset),
    not axiom_link(Subset, "SubAnnotationPropertyOf", "oboInOwl:SubsetProperty").
