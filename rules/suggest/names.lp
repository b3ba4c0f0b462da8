% What the kinds of evidence share: the names of classes, and what is known to lie above a class.

known_above(Class, Ancestor) :- ancestor(Class, Ancestor).
known_above(Class, Ancestor) :- inferred_subclass(Class, Ancestor).

% A name is a label in lower case, with one space between words. A very long label is no name.
spelt_name(Class, Name) :-
    label(Class, Text), class(Class), not obsolete(Class),
    Name = @replace(@lower(Text), "[\\s,_-]+", " "), @length(Name) <= 300.

% A name that several classes share says nothing about any of them.
plain_name(Class, Name) :- spelt_name(Class, Name), #count { Other : spelt_name(Other, Name) } = 1.

% A frame is a name with a blank in it. "long bone fracture" fills "_ fracture" with "long bone",
% and "_ long bone fracture" with "".
name_frame(Name, Frame) :- plain_name(_, Name), Frame = @blanks(Name, 2).
shared_frame(Name, Frame) :- name_frame(Name, Frame), #count { Other : name_frame(Other, Frame) } > 1.
fills_frame(Class, Frame, Words) :-
    shared_frame(Name, Frame), Words = @filling(Name, Frame), plain_name(Class, Name).
