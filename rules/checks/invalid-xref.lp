% Problem: a cross-reference is not a prefix, a colon and an id with no spaces, so it cannot be
% resolved.
% Fix: write it like MESH:D006321.

%! check: invalid-xref
%! group: obo
%! severity: warning
%! message: {Term} has the malformed cross-reference "{Text.id}"
%! identity: Term, Text
%! location: annotation(Term, "oboInOwl:hasDbXref", Text)
%! repeats: annotation-whitespace(Term, Text)
%! formats: obo, owl
invalid_xref(Term, Text) :-
    typed_annotation(Term, "oboInOwl:hasDbXref", Text, Type), Type != "iri",
    @matches(Text, "(?a)^[A-Za-z_][\\w.-]*\\w:\\S+$") = 0.
