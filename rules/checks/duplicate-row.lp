% Problem: two active rows say the same, or an id is used twice with one effectiveTime. A later
% change to one row leaves the other in force.
% Fix: make one of the rows inactive, or remove it if it was never published.

%! check: duplicate-row
%! group: snomed
%! severity: warning
%! formats: rf2
%! message: {Subject} has more than one {Kind} {What}
%! identity: Subject, Kind, What
%! location: active_relationship(Subject, What, _, _, _, _)
%! location: rf2_owl_member(_, _, _, _, _, Subject, What)
%! location: active_description(_, Subject, _, _, What)
%! location: language_row(Subject, What, _, _)
%! location: rf2_association(_, _, _, _, _, Subject, What)
%! location: repeated_id(Subject)
duplicate_row(Subject, Kind, What) :-
    doubled_relationship(Subject, _, What, _), Kind = "relationship of one type and group to".
duplicate_row(Concept, "row with the axiom", Expression) :-
    rf2_owl_member(Id, _, 1, _, "SCTID:733073007", Concept, Expression),
    #count { Other : rf2_owl_member(Other, _, 1, _, _, Concept, Expression), Other != Id } > 0.
duplicate_row(Concept, "description with the term", Text) :-
    active_description(Id, Concept, Language, Type, Text),
    #count { Other : active_description(Other, Concept, Language, Type, Text), Other != Id } > 0.
duplicate_row(Description, "member of", Dialect) :-
    language_row(Description, Dialect, _, Row),
    #count { Other : language_row(Description, Dialect, _, Other), Other != Row } > 0.
duplicate_row(Component, "association of one kind with", Target) :-
    rf2_association(Id, _, 1, _, Refset, Component, Target),
    #count { Other : rf2_association(Other, _, 1, _, Refset, Component, Target), Other != Id } > 0.
duplicate_row(Id, "row", "with one effectiveTime") :- repeated_id(Id).
