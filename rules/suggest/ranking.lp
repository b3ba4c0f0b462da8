% The list that `ontologic suggest` shows: what the axioms entail, and then the scored edges.

%! rule: entailed
%! reading: The axioms entail that {Parent} is a direct parent of {Child}, and nothing states it.
entailed_is_a(Child, Parent) :-
    inferred_is_a(Child, Parent), not ancestor(Child, Parent), not genus(Child, Parent),
    not obsolete(Child), not obsolete(Parent),
    #count { Same : inferred_equivalent(Parent, Same), is_a(Child, Same) } = 0.

% What Class would lie under, if every suggestion with at least this score were accepted.
would_reach(Parent, Score, Parent) :- scored_is_a(_, Parent, Score).
would_reach(Class, Score, Above) :- would_reach(Class, Score, Lower), known_above(Lower, Above).
would_reach(Class, Score, Parent) :-
    would_reach(Class, Score, Lower), scored_is_a(Lower, Parent, Other), Other >= Score.

% The weakest suggestion on a cycle is left out, so that accepting all the others makes no cycle.
open_is_a(Child, Parent, Score) :- scored_is_a(Child, Parent, Score), not would_reach(Parent, Score, Child).

% What Child reaches without this suggestion. If that includes Parent, the suggestion is implied.
other_way(Child, Parent, Score, Child) :- open_is_a(Child, Parent, Score).
other_way(Child, Parent, Score, Above) :- other_way(Child, Parent, Score, Lower), known_above(Lower, Above).
other_way(Child, Parent, Score, Above) :-
    other_way(Child, Parent, Score, Lower), open_is_a(Lower, Above, Other), Other >= Score, Lower != Child.
other_way(Child, Parent, Score, Above) :-
    open_is_a(Child, Parent, Score), open_is_a(Child, Above, Other), Other >= Score, Above != Parent.

ranked_is_a(Child, Parent, 1000) :- entailed_is_a(Child, Parent).
ranked_is_a(Child, Parent, Score) :- open_is_a(Child, Parent, Score), not other_way(Child, Parent, Score, Parent).

ranked_reason(Child, Parent, "entailed", 1000, "the axioms entail it, and `ontologic explain` shows how") :-
    entailed_is_a(Child, Parent).
ranked_reason(Child, Parent, Kind, Strength, Reason) :-
    ranked_is_a(Child, Parent, _), kind_strength(Child, Parent, Kind, Strength),
    Reason = #min { Each : is_a_evidence(Child, Parent, Kind, Strength, Each) }.
