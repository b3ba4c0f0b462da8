% Problem: an id that is still in use is also listed as an alt_id, which says that it was merged
% away. Readers of OBO then make the term obsolete.
% Fix: finish the merge by removing the old term, or remove the alt_id.

%! check: live-alt-id
%! group: obo
%! severity: warning
%! message: {Id} is in use, but is also an alt_id of {Term}
%! about: Id, Term
%! location: annotation(Term, "oboInOwl:hasAlternativeId", Id)
%! formats: obo, owl
live_alt_id(Id, Term) :- alt_id(Term, Id), label(Id, _), not obsolete(Id).
live_alt_id(Id, Term) :- merged_term(Id), label(Id, _), alt_id(Term, Id).
