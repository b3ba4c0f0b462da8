% One score for each missing is-a edge, from the evidence for it.

is_a_evidence(Child, Parent, "analogy", Strength, Reason) :- analogy_evidence(Child, Parent, Strength, Reason).

scored_is_a(Child, Parent, Score) :-
    is_a_evidence(Child, Parent, _, _, _), not ancestor(Parent, Child),
    Score = #max { Strength : is_a_evidence(Child, Parent, _, Strength, _) }.

ranked_is_a(Child, Parent, Score) :- scored_is_a(Child, Parent, Score).

ranked_reason(Child, Parent, Kind, Strength, Reason) :-
    ranked_is_a(Child, Parent, _), is_a_evidence(Child, Parent, Kind, _, _),
    Strength = #max { Each : is_a_evidence(Child, Parent, Kind, Each, _) },
    Reason = #min { Each : is_a_evidence(Child, Parent, Kind, Strength, Each) }.
