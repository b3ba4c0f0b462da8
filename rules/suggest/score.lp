% The score of a missing is-a edge, in thousandths, from all the evidence for it.

% How far each kind of evidence is trusted, in percent.
#const analogy_weight = 65.
#const shorter_name_weight = 25.
#const nesting_weight = 40.
#const parallel_weight = 40.
#const synonym_weight = 15.
#const lattice_weight = 5.

evidence_weight("analogy", analogy_weight; "shorter name", shorter_name_weight).
evidence_weight("nested names", nesting_weight; "parallel relations", parallel_weight).
evidence_weight("synonym", synonym_weight; "lattice", lattice_weight).

pattern_evidence(Child, Parent, Kind, Holds, Cases, Reason) :-
    analogy_evidence(Child, Parent, Kind, Holds, Cases, Reason).
pattern_evidence(Child, Parent, "nested names", Holds, Cases, Reason) :-
    nesting_evidence(Child, Parent, Holds, Cases, Reason).
pattern_evidence(Child, Parent, "parallel relations", Holds, Cases, Reason) :-
    parallel_evidence(Child, Parent, Holds, Cases, Reason).
pattern_evidence(Child, Parent, "synonym", Holds, Cases, Reason) :-
    synonym_evidence(Child, Parent, Holds, Cases, Reason).

% A pattern is as strong as the share of its cases in which it holds. Two more cases are counted
% against it, so that 2 of 3 is weaker than 20 of 30.
is_a_evidence(Child, Parent, Kind, Strength, Reason) :-
    pattern_evidence(Child, Parent, Kind, Holds, Cases, Pattern), evidence_weight(Kind, Weight),
    Strength = Weight * (1000 * Holds / (Cases + 2)) / 100, Strength > 0,
    Reason = @concat(Pattern, " in ", Holds, " of ", Cases, " cases").
is_a_evidence(Child, Parent, "lattice", Strength, Reason) :-
    suggested_is_a(_, _, Child, Parent), Strength = 10 * lattice_weight, Strength > 0,
    Reason = "in a non-lattice fragment, the child and its ancestors have all the words of the parent".

% Each kind counts once, with its strongest evidence.
kind_strength(Child, Parent, Kind, Strength) :-
    is_a_evidence(Child, Parent, Kind, _, _), not ruled_out(Child, Parent),
    Strength = #max { Each : is_a_evidence(Child, Parent, Kind, Each, _) }.

% Agreement: each kind in turn takes its share of the doubt that the others have left.
evidence_turn(1, "analogy"; 2, "shorter name"; 3, "nested names"; 4, "parallel relations").
evidence_turn(5, "synonym"; 6, "lattice").

doubt_left(Child, Parent, 0, 1000) :- kind_strength(Child, Parent, _, _).
doubt_left(Child, Parent, Turn, Doubt * (1000 - Strength) / 1000) :-
    doubt_left(Child, Parent, Last, Doubt), Turn = Last + 1, evidence_turn(Turn, Kind),
    kind_strength(Child, Parent, Kind, Strength).
doubt_left(Child, Parent, Turn, Doubt) :-
    doubt_left(Child, Parent, Last, Doubt), Turn = Last + 1, evidence_turn(Turn, Kind),
    not kind_strength(Child, Parent, Kind, _).

agreed_strength(Child, Parent, 1000 - Doubt) :-
    doubt_left(Child, Parent, Turn, Doubt), not evidence_turn(Turn + 1, _).

% A reasoner already places a class that has a logical definition, so it lacks a parent less often.
scored_is_a(Child, Parent, Strength) :- agreed_strength(Child, Parent, Strength), not genus(Child, _).
scored_is_a(Child, Parent, Strength * 4 / 5) :- agreed_strength(Child, Parent, Strength), genus(Child, _).
