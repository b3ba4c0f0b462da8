% Problem: a term names its replacement, but is not obsolete.
% Fix: mark it obsolete, or remove the annotation.

%! check: misused-replaced-by
%! group: obo
%! severity: error
%! message: {Term} is replaced by {Other}, but is not obsolete
%! location: annotation(Term, "IAO:0100001", Other)
%! repeats: misused-obsolete-label(Term)
%! formats: obo, owl
misused_replaced_by(Term, Other) :- annotation(Term, "IAO:0100001", Other), not obsolete(Term).
