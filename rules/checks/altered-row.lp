% Problem: a row of the earlier release is gone, was changed without a later effectiveTime, or has
% a new value in a field that must never change. Systems that apply only the changes will differ from
% those that load the release afresh.
% Fix: restore the row. To change it, add one with the same id and a new effectiveTime; to change a
% fixed field, make it inactive and use a new id.
% Note: It runs with `--since`, and compares each id's latest rows. Rows with no effectiveTime were
% not released.

%! check: altered-row
%! group: snomed
%! severity: warning
%! formats: rf2
%! default: since
%! message: the released row {Id} {Fault}
%! location: rf2_concept(Id, _, _, _, _)
%! location: rf2_description(Id, _, _, _, _, _, _, _, _)
%! location: rf2_relationship(Id, _, _, _, _, _, _, _, _, _)
%! location: rf2_concrete_value(Id, _, _, _, _, _, _, _, _, _)
%! location: rf2_language_member(Id, _, _, _, _, _, _)
%! location: rf2_owl_member(Id, _, _, _, _, _, _)
%! location: rf2_member(Id, _, _, _, _, _)
altered_row(Id, Fault) :-
    differing_row(Id, _), not present_row(Id, _, _, _, _), Fault = "was dropped".
altered_row(Id, "was changed without a later effectiveTime") :-
    differing_row(Id, Time), present_row(Id, Now, _, _, _), Now <= Time.
altered_row(Id, "was changed in a field that is fixed") :-
    differing_row(Id, Time), present_row(Id, Now, A, B, C), Now > Time,
    not former_row(Id, _, A, B, C).

% An id and its time, then the fields that the id stands for.
present_row(Id, T, 0, 0, 0) :- rf2_concept(Id, T, _, _, _).
present_row(Id, T, A, B, C) :- rf2_description(Id, T, _, _, A, B, C, _, _).
present_row(Id, T, A, B, C) :- rf2_relationship(Id, T, _, _, A, B, _, C, _, _).
present_row(Id, T, A, B, C) :- rf2_concrete_value(Id, T, _, _, A, B, _, C, _, _).
present_row(Id, T, A, B, 0) :- rf2_language_member(Id, T, _, _, A, B, _).
present_row(Id, T, A, B, 0) :- rf2_owl_member(Id, T, _, _, A, B, _).
present_row(Id, T, A, B, 0) :- rf2_member(Id, T, _, _, A, B).

differing_row(Id, Time) :- former_row(Id, Time, _, _, _), Time < 99999999.

% The same for the earlier rows that are not here as they were.
former_row(Id, T, 0, 0, 0) :- earlier_rf2_concept(Id, T, X, M, A), not rf2_concept(Id, T, X, M, A).
former_row(Id, T, A, B, C) :-
    earlier_rf2_description(Id, T, X, M, A, B, C, D, E),
    not rf2_description(Id, T, X, M, A, B, C, D, E).
former_row(Id, T, A, B, C) :-
    earlier_rf2_relationship(Id, T, X, M, A, B, G, C, D, E),
    not rf2_relationship(Id, T, X, M, A, B, G, C, D, E).
former_row(Id, T, A, B, C) :-
    earlier_rf2_concrete_value(Id, T, X, M, A, B, G, C, D, E),
    not rf2_concrete_value(Id, T, X, M, A, B, G, C, D, E).
former_row(Id, T, A, B, 0) :-
    earlier_rf2_language_member(Id, T, X, M, A, B, C), not rf2_language_member(Id, T, X, M, A, B, C).
former_row(Id, T, A, B, 0) :-
    earlier_rf2_owl_member(Id, T, X, M, A, B, C), not rf2_owl_member(Id, T, X, M, A, B, C).
former_row(Id, T, A, B, 0) :-
    earlier_rf2_member(Id, T, X, M, A, B), not rf2_member(Id, T, X, M, A, B).
former_row(Id, T, A, B, 0) :-
    earlier_rf2_field(Id, Field, Value), not rf2_field(Id, Field, Value),
    earlier_rf2_member(Id, T, _, _, A, B).
