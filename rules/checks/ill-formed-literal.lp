% Problem: a literal in a logical axiom spells no value of its datatype, so reasoners refuse it.
% Fix: correct the text or the datatype.
% Note: Unlike ROBOT's, it knows the range of types such as xsd:byte, and the length of each month.

%! check: ill-formed-literal
%! group: owl-dl
%! severity: warning
%! message: "{Text.id}" is no {Datatype.id}: {axiom}
%! detail: axiom = axiom_citation(Axiom, Citation)
%! identity: Axiom, Text, Datatype
%! about: Term, Axiom
%! location: axiom_subject(Axiom, _)
%! formats: obo, owl
ill_formed_literal(Term, Text, Datatype, Axiom) :-
    ill_formed(Text, Datatype), axiom_literal(Axiom, Text, Datatype), axiom_subject(Axiom, Term),
    not illegal_datatype(Datatype, Axiom, _).
