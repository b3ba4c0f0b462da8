% Problem: two concepts of a scheme have the same notation, which should identify one (SKOS
% Reference, section 6.5.3).
% Fix: give each its own.

%! check: ambiguous-notation
%! group: skos
%! severity: warning
%! message: {Concept} has the same notation as {First}: "{Notation.id}"
%! about: Concept, First
%! location: skos_text(Concept, "skos:notation", Notation, _)
%! formats: skos
ambiguous_notation(Concept, First, Notation) :-
    skos_code(Concept, Scheme, Notation, Type), skos_first_coded(Scheme, Notation, Type, First),
    Concept != First.

skos_code(Concept, Scheme, Notation, Type) :-
    skos_text(Concept, "skos:notation", Notation, Type), skos_home(Concept, Scheme).
skos_code_in_use(Scheme, Notation, Type) :- skos_code(_, Scheme, Notation, Type).
skos_first_coded(Scheme, Notation, Type, First) :-
    skos_code_in_use(Scheme, Notation, Type),
    First = #min { Concept : skos_code(Concept, Scheme, Notation, Type) }.
