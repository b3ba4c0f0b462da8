% Problem: the label of an obsolete term does not start with "obsolete", so people keep choosing it.
% Fix: put that word in front.
% Note: It passes over an ontology outside OBO: one with another IRI and no IAO definitions.

%! check: missing-obsolete-label
%! group: obo
%! severity: warning
%! message: {Term} is obsolete, but its label does not start with "obsolete"
%! location: annotation(Term, "rdfs:label", Label)
%! repeats: live-alt-id(Term)
%! formats: obo, owl
missing_obsolete_label(Term, Label) :-
    obsolete(Term), typed_label(Term, Label, _), @matches(Label, "(?i)^obsolete") = 0,
    not outside_obo(_).
