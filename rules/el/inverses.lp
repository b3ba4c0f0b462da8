% Inverse and symmetric properties. `el_inverse` pairs each property with itself read backwards.
% "p is the inverse of q" is stated as subproperty axioms between p and q read backwards, and "p is
% symmetric" as one between p and p read backwards.

#defined el_implies/2.
#defined el_composes/3.
#defined el_under_transitive/2.
#defined el_empty_role/1.
#defined el_told/2.
#defined el_subsumer/2.
#defined el_loop/2.

% What is said of a property carries across to its inverse

%! rule: subproperty, read backwards
%! reading: {Role} implies {Middle}, whose inverse is a subproperty of {Above}, so {Role} implies
%!   {Super}.
el_implies(Role, Super) :-
    el_inverse(Middle, Back), el_sub_role(Back, Above, _), el_inverse(Above, Super),
    el_implies(Role, Middle).

%! rule: chain, read backwards
%! reading: {Start} followed by {End} implies {Result}. Read backwards, {First} followed by {Second}
%!   implies {Role}.
el_composes(First, Second, Role) :-
    el_inverse(Result, Role), el_chain(Start, End, Result, _),
    el_inverse(End, Left), el_implies(First, Left),
    el_inverse(Start, Right), el_implies(Second, Right).

%! rule: transitivity, read backwards
%! reading: {Role} implies {Super}, which is transitive because {Back} is.
el_under_transitive(Role, Super) :-
    el_inverse(Back, Super), el_transitive(Back, _), el_paths_matter(Super), el_implies(Role, Super).

%! rule: inverse of an empty property
%! reading: {Back} relates nothing, so neither does {Role}.
el_empty_role(Role) :- el_inverse(Back, Role), el_empty_role(Back).

%! rule: domain from an inverse
%! reading: What has a value for {Role} is a value of {Back}, and so a {Class}.
el_has_domain(Role, Class) :- el_inverse(Role, Back), el_has_range(Back, Class).

%! rule: range from an inverse
%! reading: A value of {Role} has a value for {Back}, so it is a {Some}.
el_value_meets(Role, Some) :- el_inverse(Role, Back), el_meets("owl:Thing", Back, Some).

% What that means for classes

%! rule: range of the inverse
%! reading: Every {X} has a value for {Role}, so it is a value of its inverse, whose range is {Class}.
el_told(X, Class) :- el_has_domain(Role, Class), el_link(_, Role, X).

%! rule: domain of the inverse
%! reading: Every {X} is a value of {Role}, so, read backwards, it is a {Some}.
el_subsumer(X, Some) :- el_value_meets(Role, Some), el_successor(Value, Role), el_told(X, Value).

%! rule: loop, read backwards
%! reading: Every {X} has {Role} to itself, and so {Back} too.
el_loop(X, Back) :- el_inverse(Role, Back), el_loop(X, Role).
