% Parallel relations: X is-a Y, but what regulates X is not under what regulates Y. Many classes may
% have one relation to X, so each is told from the rest by a word that its name adds to that of X.

related_name(Class, Name) :- relation(Class, _, _), plain_name(Class, Name).
related_name(Class, Name) :- relation(_, _, Class), plain_name(Class, Name).
related_word(Class, Word) :- related_name(Class, Name), Word = @words(Name).

adds_word(Class, Role, Filler, Word) :-
    relation(Class, Role, Filler), related_word(Class, Word), not related_word(Filler, Word).
alone_adds_word(Class, Role, Filler, Word) :-
    adds_word(Class, Role, Filler, Word), #count { Other : adds_word(Other, Role, Filler, Word) } = 1.

parallel_case(Role, Word, Child, Parent, Lower, Upper) :-
    alone_adds_word(Child, Role, Lower, Word), known_above(Lower, Upper),
    alone_adds_word(Parent, Role, Upper, Word), Child != Parent.
parallel_exception(Role, Word, Child, Parent, Lower, Upper) :-
    parallel_case(Role, Word, Child, Parent, Lower, Upper), not known_above(Child, Parent).

parallel_pattern(Role, Word) :- parallel_exception(Role, Word, _, _, _, _).
parallel_record(Role, Word, Cases - Exceptions, Cases) :-
    parallel_pattern(Role, Word),
    Exceptions = #count { Child : parallel_exception(Role, Word, Child, _, _, _) },
    Cases = #count { Child : parallel_case(Role, Word, Child, _, _, _) }.

role_wording(Role, Name) :- parallel_record(Role, _, _, _), label(Role, Name).
role_wording(Role, Role) :- parallel_record(Role, _, _, _), not label(Role, _).

%! rule: parallel relations
%! reading: {Child} is to {Lower} as {Parent} is to its ancestor {Upper}.
parallel_evidence(Child, Parent, Holds, Cases, Reason) :-
    parallel_exception(Role, Word, Child, Parent, Lower, Upper), parallel_record(Role, Word, Holds, Cases),
    3 * Holds > Cases, role_wording(Role, Link), plain_name(Lower, Narrow), plain_name(Upper, Broad),
    Reason = @concat(
        "they are linked by ", Link, " to \"", Narrow, "\" and its ancestor \"", Broad,
        "\", and such links from names with \"", Word, "\" follow is-a"
    ).
