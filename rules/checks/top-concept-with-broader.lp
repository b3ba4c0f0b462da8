% Problem: a top concept has a broader concept, so it is not at the top.
% Fix: remove one of the two statements.
% Note: A broader concept in another scheme passes.

%! check: top-concept-with-broader
%! group: skos
%! severity: warning
%! message: {Concept} is a top concept of {Scheme}, but is under {Broader}
%! location: stated_is_a(Concept, Broader)
%! formats: skos
top_concept_with_broader(Concept, Scheme, Broader) :-
    skos_top_concept(Concept, Scheme), skos_parent(Concept, Broader),
    skos_in_scheme(Broader, Scheme).
top_concept_with_broader(Concept, Scheme, Broader) :-
    skos_top_concept(Concept, Scheme), skos_parent(Concept, Broader),
    not skos_in_scheme(Broader, _), #count { Each : skos_kind(Each, "concept scheme") } = 1.
