% What follows from the axioms about properties alone.

%! rule: same property
%! reading: {Role} implies itself.
el_implies(Role, Role) :- el_role(Role).

%! rule: subproperty
%! reading: {Role} implies {Middle}, which is a subproperty of {Super}, so {Role} implies {Super}.
el_implies(Role, Super) :- el_implies(Role, Middle), el_sub_role(Middle, Super, _).

%! rule: chain of subproperties
%! reading: {First} followed by {Second} implies {Role}.
el_composes(First, Second, Role) :-
    el_chain(Left, Right, Role, _), el_implies(First, Left), el_implies(Second, Right).

%! rule: transitive superproperty
%! reading: {Role} implies {Super}, which is transitive.
el_under_transitive(Role, Super) :-
    el_transitive(Super, _), el_paths_matter(Super), el_implies(Role, Super).

% The paths of a transitive property are many, so they are followed only if something reads them.
%! rule: paths for a restriction
%! reading: A restriction can use a path of {Role}.
%! guard: It only says which paths are worth following.
el_paths_matter(Role) :-
    el_restriction(Filler, Super, _), Filler != "owl:Thing", el_implies(Role, Super).

%! rule: paths for a self restriction
%! reading: A restriction can use a path of {Role}.
el_paths_matter(Role) :- el_self(_, Super), el_implies(Role, Super).

%! rule: paths to start a chain
%! reading: A chain can use a path of {Role}.
el_paths_matter(Role) :- el_composes(Role, _, _).

%! rule: paths to end a chain
%! reading: A chain can use a path of {Role}.
el_paths_matter(Role) :- el_composes(_, Role, _).

%! rule: restriction under a transitive property
%! reading: A {Some} has the transitive {Super} some {Target}.
el_transitive_some(Some, Super, Target) :-
    el_some(Some, Role, Target), el_under_transitive(Role, Super).

%! rule: inherited range
%! reading: {Role} implies {Super}, so every value of {Role} is in the range {Class}.
el_has_range(Role, Class) :- el_range(Super, Class, _), el_implies(Role, Super).

%! rule: restriction on a superproperty
%! reading: {Role} implies {Super}, so what has {Role} some {Filler} is a {Some}.
el_meets(Filler, Role, Some) :- el_restriction(Filler, Super, Some), el_implies(Role, Super).

%! rule: end of a chain
%! reading: {Role} can end a chain.
%! guard: It only says which links a chain may need.
el_ends_chain(Role) :- el_composes(_, Role, _).

%! rule: end of a transitive path
%! reading: {Role} can end a chain.
el_ends_chain(Role) :- el_under_transitive(Role, _).

%! rule: under the empty property
%! reading: {Role} relates nothing.
el_empty_role(Role) :- el_implies(Role, "owl:bottomObjectProperty").

%! rule: under the empty data property
%! reading: {Role} relates nothing.
el_empty_role(Role) :- el_implies(Role, "owl:bottomDataProperty").

%! rule: restriction on the universal property
%! reading: {Role} relates everything to everything, so {Some} speaks of the whole world.
el_universal(Some) :- el_implies("owl:topObjectProperty", Role), el_restriction(_, Role, Some).

%! rule: same data value
%! reading: {Role} implies {Super}, so a {Given} is a {Some}.
el_value_implies(Given, Some) :-
    el_value(Given, Role, Value), el_value(Some, Super, Value), el_implies(Role, Super).

%! rule: any data value
%! reading: {Role} implies {Super}, so a {Given} is a {Some}.
el_value_implies(Given, Some) :-
    el_value(Some, Super, "rdfs:Literal"), el_implies(Role, Super), el_value(Given, Role, _).
