% Problem: two concepts cannot be related if one is broader than the other, at any distance (SKOS
% Reference, S27).
% Fix: remove the skos:related, or the step in the hierarchy that is wrong.
% Note: The mappings skos:broadMatch, skos:narrowMatch and skos:relatedMatch count too.

%! check: related-to-broader
%! group: skos
%! severity: error
%! message: {Concept} is related to {Broader}, which is also above it
%! about: Concept, Broader
%! location: skos_link(Concept, _, Broader)
%! location: skos_link(Broader, _, Concept)
%! formats: skos
related_to_broader(Concept, Broader) :-
    skos_related(Concept, Broader), skos_above_related(Concept, Broader).

skos_above_related(Concept, Upper) :- skos_related(Concept, _), skos_step_up(Concept, Upper).
skos_above_related(Concept, Upper) :-
    skos_above_related(Concept, Lower), skos_step_up(Lower, Upper).
