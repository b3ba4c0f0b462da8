% Problem: a label starts with "obsolete", but the term is not marked so, and tools keep offering
% it.
% Fix: mark the term obsolete, or change the label.
% Note: It passes over an ontology outside OBO, where a class may well be "Obsolete equipment".

%! check: misused-obsolete-label
%! group: obo
%! severity: error
%! message: {Term} is labelled obsolete, but is not marked so
%! location: annotation(Term, "rdfs:label", Label)
%! formats: obo, owl
misused_obsolete_label(Term, Label) :-
    typed_label(Term, Label, _), not obsolete(Term), not standard_term(Term),
    @matches(Label, "(?i)^obsolete") = 1, not outside_obo(_).
