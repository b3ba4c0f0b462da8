% Problem: the axioms contradict each other for any pair that this property relates, so whatever
% uses it is unsatisfiable. Often its domain or range is disjoint with that of a superproperty.
% Fix: correct one of the axioms. `ontologic explain FILE --unsatisfiable --repairs` shows them.

%! check: unsatisfiable-property
%! group: logic
%! severity: error
%! message: the property {Property} is unsatisfiable
%! fault: empty(Property)
%! formats: obo, owl, discovery, rf2, template
unsatisfiable_property(Property) :- el_useless_role(Property).
