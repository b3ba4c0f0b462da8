% Problem: a label has no text, or is a resource where SKOS expects a text.
% Fix: write the label, or remove it.

%! check: empty-label
%! group: skos
%! severity: warning
%! message: {Term.id} has an empty {Property.id}
%! identity: Term, Property
%! location: annotation(Term, Property, "")
%! formats: skos
empty_label(Term, Property) :- skos_label(Term, Property, Text, _), @trim(Text) = "".
empty_label(Term, Property) :- skos_link(Term, Property, _), skos_label_property(Property).
