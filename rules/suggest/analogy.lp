% Analogy: where changing some words of a name gives an ancestor nearly everywhere, the exceptions
% are suspects. A frame is a name with a blank in it, such as "_ bone fracture".

name_frame(Class, Name, Frame) :- plain_name(Class, Name), Frame = @blanks(Name, 3).
shared_frame(Frame) :- name_frame(_, _, Frame), #count { Class : name_frame(Class, _, Frame) } > 1.
fills(Class, Frame, Words) :- name_frame(Class, Name, Frame), shared_frame(Frame), Words = @filling(Name, Frame).

edge_change(Old, New, Frame) :- is_a(Child, Parent), fills(Child, Frame, Old), fills(Parent, Frame, New).
word_change(Old, New) :- edge_change(Old, New, _), Old != New.
change_case(Old, New, Child, Parent) :- word_change(Old, New), fills(Child, Frame, Old), fills(Parent, Frame, New).

change_record(Old, New, Holds, Cases) :-
    word_change(Old, New),
    Holds = #count { Child, Parent : change_case(Old, New, Child, Parent), ancestor(Child, Parent) }, Holds > 1,
    Cases = #count { Child, Parent : change_case(Old, New, Child, Parent) }.

analogy_evidence(Child, Parent, Strength, Reason) :-
    change_record(Old, New, Holds, Cases), change_case(Old, New, Child, Parent), not ancestor(Child, Parent),
    Strength = 1000 * Holds / (Cases + 2), Strength > 300,
    Reason = @concat("changing \"", Old, "\" to \"", New, "\" gives an ancestor in ", Holds, " of ", Cases, " names").
