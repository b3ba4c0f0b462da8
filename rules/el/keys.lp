% Keys: named members of a class that share a value for each property of its key are the same.
% The properties are a list, which is compared from its Start to its "end".
%
%   el_agree(A, B, Start, Rest)   A and B agree on the properties from Start up to Rest

#defined el_told/2.
#defined el_values_matter/1.

%! rule: values for a key
%! reading: {Role} is in a key, so its values are compared.
el_values_matter(Role) :- el_key_property(_, Role, _).

%! rule: member with a key
%! reading: {A} is a {Class}, whose key starts with {Role}, and it has {Value} for that.
el_keyed(A, Start, Value) :-
    el_key(Class, Start, _), el_key_property(Start, Role, _),
    el_subsumer(A, Class), el_named_value(A, Role, Value).

%! rule: first property of a key
%! reading: {A} and {B} both have {Value} for {Role}.
el_agree(A, B, Start, Rest) :-
    el_key_property(Start, Role, Rest), el_keyed(A, Start, Value), el_keyed(B, Start, Value), A < B.

% Only pairs that agree so far are compared further, however many share the next value.
%! rule: next property of a key
%! reading: The key also has {Role}, for which {A} has {Value}.
el_agree_if(A, B, Start, Rest, Role, Value) :-
    el_key_property(List, Role, Rest), el_agree(A, B, Start, List), el_named_value(A, Role, Value).

%! rule: same next value
%! reading: {B} has {Value} for {Role} too.
el_agree(A, B, Start, Rest) :-
    el_agree_if(A, B, Start, Rest, Role, Value), el_named_value(B, Role, Value).

%! rule: key
%! reading: {A} and {B} agree on a whole key, so they are the same.
el_told(A, B) :- el_agree(A, B, Start, "end"), el_key(_, Start, _).
