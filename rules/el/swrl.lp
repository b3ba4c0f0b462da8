% DL-safe SWRL rules, whose variables stand for named individuals and for literals. A rule's body is
% cut into patterns that each relate two variables, or one variable to itself.
%
%   el_match(Atoms, A, B)   the pattern Atoms holds when those variables are A and B

#defined el_told/2.
#defined el_chained/3.
#defined el_values_matter/1.

% Atoms

%! rule: class atom
%! reading: {A} is a {Class}.
el_match(Atom, A, A) :- el_if_class(Atom, Class), el_subsumer(A, Class), el_named(A).

%! rule: values for a property atom
%! reading: A rule reads the values of {Role}.
el_values_matter(Role) :- el_if_role(_, Role).

%! rule: property atom
%! reading: {A} has {Role} to {B}.
el_match(Atom, A, B) :- el_if_role(Atom, Role), el_named_value(A, Role, B).

%! rule: same-as atom
%! reading: {A} is {B}.
el_match(Atom, A, B) :- el_if_same(Atom), el_is_individual(A, B), el_named(A), el_named(B).

%! rule: different-from atom
%! reading: {A} is not {B}.
el_match(Atom, A, B) :- el_if_different(Atom), el_different(A, B).

%! rule: different among many
%! reading: {A} and {B} are in two classes that are disjoint, so they differ.
el_different(A, B) :-
    el_if_different(_), el_among_disjoint(A, Axiom, One), el_named(A),
    el_among_disjoint(B, Axiom, Other), el_named(B), One != Other.

%! rule: different
%! reading: {A} is a {Left} and {B} is a {Right}, and nothing is both, so they differ.
el_different(A, B) :-
    el_if_different(_), el_sub(Both, "owl:Nothing", _), el_pair(Left, Right, Both),
    el_subsumer(A, Left), el_named(A), el_subsumer(B, Right), el_named(B).

%! rule: different, read backwards
%! reading: {B} is not {A}.
el_different(B, A) :- el_different(A, B).

% Joins

%! rule: atoms in a row
%! reading: {Atoms} holds from {A} by way of {B} to {C}.
el_match(Atoms, A, C) :- el_path(First, Second, Atoms), el_match(First, A, B), el_match(Second, B, C).

%! rule: atoms side by side
%! reading: {Atoms} holds from {A} to {B}.
el_match(Atoms, A, B) :- el_both(One, Other, Atoms), el_match(One, A, B), el_match(Other, A, B).

%! rule: unrelated atoms
%! reading: {Atoms} holds of {A} and {B}.
el_match(Atoms, A, B) :- el_any_two(One, Other, Atoms), el_match(One, A, A), el_match(Other, B, B).

%! rule: atoms, read backwards
%! reading: {Atoms} holds from {B} to {A}.
el_match(Atoms, B, A) :- el_reversed(Given, Atoms), el_match(Given, A, B).

%! rule: atoms with a spare variable
%! reading: {Atoms} holds of {A}.
el_match(Atoms, A, A) :- el_start(Given, Atoms), el_match(Given, A, _).

% Heads

%! rule: SWRL, class
%! reading: The rule's conditions hold of {A}, so {A} is a {Class}.
el_told(A, Class) :- el_then_class(Body, Class, _), el_match(Body, A, A).

%! rule: SWRL, object property
%! reading: The rule's conditions hold of {A} and {B}, so {A} has {Role} to {B}.
el_chained(A, Role, B) :- el_then_role(Body, Role, _), el_match(Body, A, B), el_named(B).

%! rule: SWRL, data property
%! reading: The rule's conditions hold of {A} and {Value}, so {A} has {Role} {Value}.
el_told(A, Some) :- el_then_value(Body, Role, _), el_match(Body, A, Value), el_value(Some, Role, Value).

%! rule: SWRL, same individuals
%! reading: The rule's conditions hold of {A} and {B}, so they are the same.
el_told(A, B) :- el_then_same(Body, _), el_match(Body, A, B), el_named(A), el_named(B).

%! rule: SWRL, different individuals
%! reading: The rule's conditions hold of {A} and {B}, so they differ.
el_different(A, B) :- el_then_different(Body, _), el_match(Body, A, B).

%! rule: same and different
%! reading: {A} is both the same as {B} and different from it, which is impossible.
el_told(A, "owl:Nothing") :- el_different(A, B), el_is_individual(A, B).
