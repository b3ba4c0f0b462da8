% The values of individuals, and what OWL 2 RL draws from them. A and B are individuals.
%
%   el_related(X, Role, Value)   every X has Role to Value, which is an individual or a literal
%   el_told(A, B)                A is the same as B

#defined el_told/2.
#defined el_chained/3.
#defined el_paths_matter/1.

% An individual is the same wherever it is reached

%! rule: known of the individual
%! reading: Every {X} is {A}, which is a {Class}.
el_told(X, Class) :- el_stands_for(X, A), el_told(A, Class).

%! rule: value of the individual
%! reading: Every {X} is {A}, which has {Role} some {Y}.
el_chained(X, Role, Y) :- el_stands_for(X, A), el_chained(A, Role, Y).

%! rule: another name for an individual
%! reading: Every {X} is {A}.
el_stands_for(X, A) :- el_individual(A), el_is_individual(X, A), X != A.

% Links between individuals. Only single steps are read backwards: transitivity makes the paths.

%! rule: assertion, read backwards
%! reading: {A} has {Role} to {B}, so {B} has {Back} to {A}.
el_chained(B, Back, A) :-
    el_individual(A), el_told(A, Some), el_some(Some, Role, Y), el_is_individual(Y, B),
    el_inverse(Role, Back).

%! rule: derived link, read backwards
%! reading: {A} has {Role} to {B}, so {B} has {Back} to {A}.
el_chained(B, Back, A) :-
    el_individual(A), el_chained(A, Role, Y), el_is_individual(Y, B), el_inverse(Role, Back).

%! rule: range of a derived link
%! reading: {A} has {Role} to {B}, so {B} is in the range {Class}.
el_told(B, Class) :-
    el_individual(A), el_chained(A, Role, Y), el_is_individual(Y, B), el_has_range(Role, Class).

% Values, for the properties whose values some rule reads

%! rule: individual value
%! reading: Every {X} has {Role} to {B}.
el_related(X, Role, B) :-
    el_individual(B), el_is_individual(Y, B), el_link(Y, Linking, X), el_read_as(Linking, Role).

%! rule: literal value
%! reading: Every {X} has {Role} {Value}.
el_related(X, Role, Value) :-
    el_literal(Value), el_value(Given, Linking, Value), el_told(X, Given), el_read_as(Linking, Role).

% Keys and SWRL rules see no individual that lacks a name.
%! rule: named value
%! reading: {A} has {Role} to {B}.
el_named_value(A, Role, B) :- el_named(A), el_related(A, Role, B), el_named(B).

%! rule: literal of a named individual
%! reading: {A} has {Role} {Value}.
el_named_value(A, Role, Value) :- el_named(A), el_related(A, Role, Value), el_literal(Value).

%! rule: subproperty of one that is read
%! reading: {Role} implies {Super}.
el_read_as(Role, Super) :- el_values_matter(Super), el_implies(Role, Super).

%! rule: paths between individuals
%! reading: A rule about individuals can use a path of {Role}.
el_paths_matter(Role) :- el_individual(_), el_read_as(Role, _).

% Universal restrictions

%! rule: values for a universal restriction
%! reading: A universal restriction reads the values of {Role}.
%! guard: It only says whose values are worth listing.
el_values_matter(Role) :- el_only(_, Role, _).

%! rule: universal restriction
%! reading: {X} has {Role} to {B}, and has {Role} only {Class}, so {B} is a {Class}.
el_told(B, Class) :-
    el_only(Only, Role, Class), el_told(X, Only), el_inhabited(X), el_related(X, Role, B).
