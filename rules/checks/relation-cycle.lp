% Problem: edges of a transitive relation such as part-of run in a circle, so each class on it is a
% part of all the others. Usually one edge points the wrong way.
% Fix: remove that edge, or use the inverse relation for it.
% Note: It passes over relations that are symmetric or marked is_cyclic, and over an edge from a
% class to itself where the relation is reflexive.

%! check: relation-cycle
%! group: obo
%! severity: warning
%! message: {Class} is on a cycle of {Role}: {members}
%! detail: members = relation_circle(Class, Role, Member)
%! detail: roles = circling_role(Class, Role, Stated)
%! about: members
%! location: relation(members, roles, members)
%! formats: obo, owl
relation_cycle(Class, Role) :-
    relation_circle(Class, Role, Class), Class = #min { Each : relation_circle(Class, Role, Each) },
    #count { Narrower : narrower_role(Narrower, Role), relation_circle(Class, Narrower, Class) } = 0.

relation_circle(Class, Role, Member) :- circles_to(Class, Role, Member), circles_to(Member, Role, Class).

circling_role(Class, Role, Stated) :-
    relation_cycle(Class, Role), relation_circle(Class, Role, From), circling_edge(From, Role, Stated, To),
    relation_circle(Class, Role, To).

% A class on a cycle leads to itself, which spares a second closure of all the edges.
circling_edge(Class, Role, Stated, Next) :-
    leads_to(Class, Role, Class), not may_circle(Role), relation(Class, Stated, Next),
    role_implies(Stated, Role), not may_circle(Stated), not trivial_edge(Class, Stated, Next).
circles_to(Class, Role, Next) :- circling_edge(Class, Role, _, Next).
circles_to(Class, Role, Next) :- circles_to(Class, Role, Between), circling_edge(Between, Role, _, Next).

trivial_edge(Class, Role, Class) :- axiom_about(Role, "ReflexiveObjectProperty"), relation(Class, Role, Class).

may_circle(Role) :- axiom_about(Role, "SymmetricObjectProperty").
may_circle(Role) :- annotation(Role, "oboInOwl:is_cyclic", "true").
