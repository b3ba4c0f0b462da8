% Functional properties and maximum cardinalities of one: two values are the same individual, and
% two different literals are a contradiction. An inverse-functional property is one that is
% functional when read backwards.

#defined el_told/2.
#defined el_values_matter/1.

%! rule: values of a functional property
%! reading: {Role} is functional, so its values are compared.
el_values_matter(Role) :- el_functional(Role, _).

%! rule: values for a maximum
%! reading: A maximum cardinality counts the values of {Role}.
el_values_matter(Role) :- el_at_most_one(_, Role, _).

%! rule: functional property
%! reading: {Role} is functional, so {Value} is the only value for it of every {X}.
el_sole(X, Role, Value) :- el_functional(Role, _), el_related(X, Role, Value).

%! rule: at most one literal
%! reading: Every {X} has at most one value for {Role}, so {Value} is the only one.
el_sole(X, Role, Value) :-
    el_at_most_one(Max, Role, "rdfs:Literal"), el_told(X, Max), el_related(X, Role, Value).

%! rule: same value
%! reading: {B} is the only value of {X} for {Role}, and {X} has {Role} some {Y}, so {B} is a {Y}.
el_told(B, Y) :-
    el_sole(X, Role, B), el_individual(B), el_inhabited(X),
    el_link(Y, Linking, X), el_read_as(Linking, Role).

%! rule: at most one in a class
%! reading: Every {X} has {Role} at most one {Filler}, and {B} is such a value.
el_sole_among(X, Role, Filler, B) :-
    el_at_most_one(Max, Role, Filler), el_told(X, Max), el_related(X, Role, B), el_subsumer(B, Filler).

%! rule: same value in a class
%! reading: {B} is the only {Filler} that {X} has {Role} to, and {X} has {Role} some {Y}, which is a
%!   {Filler}, so {B} is a {Y}.
el_told(B, Y) :-
    el_sole_among(X, Role, Filler, B), el_inhabited(X),
    el_link(Y, Linking, X), el_read_as(Linking, Role), el_subsumer(Y, Filler).

%! rule: two literals
%! reading: {Value} is the only value of every {X} for {Role}, and so is {Other}, so there is no {X}.
el_told(X, "owl:Nothing") :-
    el_sole(X, Role, Value), el_exact(Value), el_sole(X, Role, Other), el_exact(Other), Value < Other.
