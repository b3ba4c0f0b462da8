% Disjoint properties. An asymmetric property is one that is disjoint from itself read backwards.

#defined el_told/2.
#defined el_empty_role/1.
#defined el_values_matter/1.

%! rule: values of a disjoint property
%! reading: {Role} is disjoint from another property, so their values are compared.
el_values_matter(Role) :- el_disjoint_roles(Role, _, _).

%! rule: values of the other disjoint property
%! reading: {Role} is disjoint from another property, so their values are compared.
el_values_matter(Role) :- el_disjoint_roles(_, Role, _).

%! rule: value for disjoint properties
%! reading: Every {X} has {Value} for both {Role} and {Other}, which are disjoint, so there is no {X}.
el_told(X, "owl:Nothing") :-
    el_disjoint_roles(Role, Other, _), el_related(X, Role, Value), el_related(X, Other, Value).

%! rule: under disjoint properties
%! reading: {Role} implies both {One} and {Other}, which are disjoint, so it relates nothing.
el_empty_role(Role) :- el_disjoint_roles(One, Other, _), el_implies(Role, One), el_implies(Role, Other).
