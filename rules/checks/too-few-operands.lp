% Problem: a list that needs two different members has one, or a key has no property. Often a
% member was lost, or written twice in place of another.
% Fix: add the member that is missing, or remove the list.

%! check: too-few-operands
%! group: owl-dl
%! severity: warning
%! message: {Term} has an axiom whose {Constructor} has too few members: {axiom}
%! detail: axiom = axiom_citation(Axiom, Text)
%! identity: Axiom, Constructor
%! about: Term, Axiom
%! location: axiom_subject(Axiom, _)
%! formats: obo, owl
too_few_operands(Term, Constructor, Axiom) :- short_list(Axiom, Constructor), axiom_subject(Axiom, Term).
