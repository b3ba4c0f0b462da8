% Nested names: "femur" is-a "long bone", so "femur fracture" may be a "long bone fracture". That is
% the likelier, the more often the frame "_ fracture" follows the hierarchy of what fills it.

wraps_class(Class, Frame, Inner) :- fills_frame(Class, Frame, Name), plain_name(Inner, Name).

nesting_case(Frame, Child, Parent, Lower, Upper) :-
    wraps_class(Child, Frame, Lower), known_above(Lower, Upper), wraps_class(Parent, Frame, Upper),
    Child != Parent.
nesting_exception(Frame, Child, Parent, Lower, Upper) :-
    nesting_case(Frame, Child, Parent, Lower, Upper), not known_above(Child, Parent).

% A class is one case, however many ancestors it has, or deep hierarchies would look flawless.
nesting_pattern(Frame) :- nesting_exception(Frame, _, _, _, _).
nesting_record(Frame, Cases - Exceptions, Cases) :-
    nesting_pattern(Frame),
    Exceptions = #count { Child : nesting_exception(Frame, Child, _, _, _) },
    Cases = #count { Child : nesting_case(Frame, Child, _, _, _) }.

%! rule: nested names
%! reading: The names of {Child} and {Parent} put the same words around those of {Lower} and {Upper}.
nesting_evidence(Child, Parent, Holds, Cases, Reason) :-
    nesting_exception(Frame, Child, Parent, Lower, Upper), nesting_record(Frame, Holds, Cases),
    3 * Holds > Cases, plain_name(Lower, Narrow), plain_name(Upper, Broad),
    Reason = @concat(
        "the names hold \"", Narrow, "\" and its ancestor \"", Broad, "\", and \"", Frame, "\" follows is-a"
    ).
