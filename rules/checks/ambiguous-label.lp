% Problem: an alternative or hidden label of one concept is a label of another in its scheme, so a
% search gives both.
% Fix: if that is not meant, remove the label or add a qualifier.

%! check: ambiguous-label
%! group: skos
%! severity: info
%! message: {Concept} has the {Property.id} "{Text.id}", which also names {Other}
%! identity: Concept, Text, Other
%! location: skos_text(Concept, Property, Text, _)
%! formats: skos
ambiguous_label(Concept, Property, Text, Other) :-
    skos_entry(Concept, Property, Text, Scheme, Key, Language),
    skos_first_named(Scheme, Key, Language, Other), Concept != Other.
ambiguous_label(Concept, Property, Text, First) :-
    skos_entry(Concept, Property, Text, Scheme, Key, Language),
    not skos_name_in_use(Scheme, Key, Language), skos_first_entry(Scheme, Key, Language, First),
    Concept != First.

skos_entry(Concept, Property, Text, Scheme, @lower(Text), Language) :-
    skos_label(Concept, Property, Text, Language), Property != "skos:prefLabel",
    skos_home(Concept, Scheme), Text != "".
skos_entry_in_use(Scheme, Key, Language) :- skos_entry(_, _, _, Scheme, Key, Language).
skos_first_entry(Scheme, Key, Language, First) :-
    skos_entry_in_use(Scheme, Key, Language),
    First = #min { Concept : skos_entry(Concept, _, _, Scheme, Key, Language) }.
