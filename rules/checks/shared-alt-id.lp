% Problem: several terms claim the same alt_id, so nobody can tell which one the old id now means.
% Fix: keep it on the term that it was merged into.

%! check: shared-alt-id
%! group: obo
%! severity: warning
%! message: {Id.id} is an alt_id of several terms: {terms}
%! detail: terms = alt_id_holder(Id, Term)
%! about: terms
%! location: annotation(_, "oboInOwl:hasAlternativeId", Id)
%! formats: obo, owl
shared_alt_id(Id) :- alt_id(_, Id), #count { Term : alt_id(Term, Id) } > 1.

alt_id_holder(Id, Term) :- shared_alt_id(Id), alt_id(Term, Id).
