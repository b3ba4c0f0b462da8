% Problem: a dialect prefers several synonyms or fully specified names of an active concept, or none,
% so a system cannot tell which to show.
% Fix: mark exactly one of each as preferred in the language reference set.
% Note: Most dialects cover only some concepts. One is expected to prefer a term where it accepts
% one, and US and GB English also throughout each module in which they prefer any.

%! check: preferred-term
%! group: snomed
%! severity: warning
%! formats: rf2
%! message: {Concept} has {Fault} {Kind} in {dialects}
%! detail: dialects = faulty_preference(Concept, Fault, Kind, Dialect)
%! identity: Concept, Fault, Kind
preferred_term(Concept, Fault, Kind) :- faulty_preference(Concept, Fault, Kind, _).

faulty_preference(Concept, "more than one preferred", Kind, Dialect) :-
    preference(Concept, Type, Dialect, One),
    #count {
        Other : preference(Concept, Type, Dialect, Other), Other != One
    } > 0,
    name_kind(Type, Kind).
faulty_preference(Concept, "no preferred", Kind, Dialect) :-
    language_row(Description, Dialect, _, _), active_description(Description, Concept, _, Type, _),
    not preference(Concept, Type, Dialect, _), active_concept(Concept), name_kind(Type, Kind).
faulty_preference(Concept, "no preferred", Kind, Dialect) :-
    rf2_concept(Concept, _, 1, Module, _), covered_module(Module, Type, Dialect),
    not preference(Concept, Type, Dialect, _), name_kind(Type, Kind).

name_kind("SCTID:900000000000003001", "fully specified name").
name_kind("SCTID:900000000000013009", "synonym").

preference(Concept, Type, Dialect, Description) :-
    language_row(Description, Dialect, "SCTID:900000000000548007", _),
    active_description(Description, Concept, _, Type, _), active_concept(Concept).

covered_module(Module, Type, Dialect) :-
    preference(Concept, Type, Dialect, _), english_dialect(Dialect),
    rf2_concept(Concept, _, _, Module, _).

english_dialect("SCTID:900000000000509007"; "SCTID:900000000000508004").
