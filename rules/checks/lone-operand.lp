% Problem: a stanza has a single intersection_of or union_of. OBO format needs two, and the OWL API
% refuses to write a single intersection_of. Usually the genus or the differentia was lost.
% Fix: add the missing line, or write is_a, relationship or equivalent_to.
% Note: In OWL, too-few-operands reports this.

%! check: lone-operand
%! group: obo
%! severity: warning
%! message: {Term} has a single {Tag.id}
%! identity: Term, Tag
%! location: written_clause(Term, Tag, _)
%! formats: obo
lone_operand(Term, Tag) :- written_clause(Term, Tag, _), Tag != "name".
