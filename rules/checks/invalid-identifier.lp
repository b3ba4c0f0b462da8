% Problem: the id of a concept, description or relationship has a wrong check digit, or the
% partition of another kind of component. It was mistyped or made up, and servers refuse it.
% Fix: take the id from your namespace's generator.

%! check: invalid-identifier
%! group: snomed
%! severity: warning
%! formats: rf2
%! message: {Id} {Fault}
%! location: faulty_sctid(Id, Fault)
invalid_identifier(Id, Fault) :- faulty_sctid(Id, Fault).
