% Problem: Protégé cannot take new ids from this range, or from any in this file.
% Fix: write each range as `Datatype: idrange:N`, with `allocatedto:` and
% `EquivalentTo: xsd:integer[>= FIRST, <= LAST]`, under a header with `idprefix:` and `idsfor:`.

%! check: invalid-id-range
%! group: id-ranges
%! severity: warning
%! message: {Subject} {Cause}
%! location: id_range_flaw(Subject, Cause)
%! location: id_range(Subject, _, _)
%! identity: Subject, Cause
%! formats: manchester
invalid_id_range(Subject, Cause) :- id_range_flaw(Subject, Cause).
invalid_id_range(Range, "holds no id") :- id_range(Range, First, Last), Last < First.
invalid_id_range(Range, "is defined twice") :-
    id_range(Range, _, _), #count { First, Last : id_range(Range, First, Last) } > 1.
invalid_id_range(Range, "has a name that does not end in a number") :-
    id_range(Range, _, _), iri(Range, Iri), @matches(Iri, "/[0-9]+$") = 0.
invalid_id_range(Range, "has ids with more digits than iddigits allows") :-
    id_range(Range, _, Last), id_digits(Digits), @length(@concat(Last, "")) > Digits.
invalid_id_range(Ontology, "has no idprefix") :-
    id_policy(Ontology), not ontology_annotation(Ontology, "IAO:0000599", _).
invalid_id_range(Ontology, "has no idsfor") :-
    id_policy(Ontology), not ontology_annotation(Ontology, "IAO:0000598", _).
invalid_id_range(Ontology, "has an IRI that does not end in -idranges.owl") :-
    id_policy(Ontology), @ends_with(Ontology, "-idranges.owl") = 0.

id_policy(Ontology) :- ontology(Ontology), id_range(_, _, _).

id_digits(Digits) :- ontology_annotation(_, "IAO:0000596", Text), Digits = @number(Text).
id_digits(7) :- id_policy(Ontology), not ontology_annotation(Ontology, "IAO:0000596", _).
