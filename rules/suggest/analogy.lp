% Analogy: where changing some words of a name gives an ancestor nearly everywhere, the exceptions
% are suspects. The changes are learnt from this ontology's own is-a edges.

word_change(Old, New) :-
    is_a(Child, Parent), Child != Parent, fills_frame(Child, Frame, Old), fills_frame(Parent, Frame, New),
    Old != "".

change_case(Old, New, Child, Parent) :-
    word_change(Old, New), fills_frame(Child, Frame, Old), fills_frame(Parent, Frame, New), Child != Parent.
change_exception(Old, New, Child, Parent) :-
    change_case(Old, New, Child, Parent), not known_above(Child, Parent).

change_record(Old, New, Holds, Cases) :-
    change_exception(Old, New, _, _),
    Holds = #count { Child, Parent : change_case(Old, New, Child, Parent), known_above(Child, Parent) },
    Cases = #count { Child, Parent : change_case(Old, New, Child, Parent) }.

% "long bone" to "bone" is only a case of dropping "long", and must not count a second time.
padded_change(Old, New) :- change_record(Old, New, _, _), @find(Old, "^\\S+") = @find(New, "^\\S+").
padded_change(Old, New) :- change_record(Old, New, _, _), @find(Old, "\\S+$") = @find(New, "\\S+$").

change_wording(Old, New, "analogy", Change) :-
    change_record(Old, New, _, _), New != "", not padded_change(Old, New),
    Change = @concat("changing \"", Old, "\" to \"", New, "\"").
change_wording(Old, "", "shorter name", Change) :-
    change_record(Old, "", _, _), Change = @concat("dropping \"", Old, "\"").

%! rule: analogy
%! reading: A change of words that mostly gives an ancestor turns the name of {Child} into that of {Parent}.
analogy_evidence(Child, Parent, Kind, Holds, Cases, Reason) :-
    change_exception(Old, New, Child, Parent), change_record(Old, New, Holds, Cases),
    change_wording(Old, New, Kind, Change), 3 * Holds > Cases,
    Reason = @concat(Change, " gives an ancestor").
