% Problem: other edges imply this relation: it is inherited, a narrower role or filler is stated
% too, or a path of a transitive role such as part-of, or a chain of roles, leads there.
% Fix: read the edge that implies it. If that is right, remove this one.
% Note: edges on a cycle are not reported, since they may imply each other.

%! check: implied-relation
%! severity: warning
%! message: {Subject} {Role} {Filler} follows from {Holder} {Stated} {Next}
%! identity: Subject, Role, Filler
%! location: relation(Subject, Role, Filler)
%! formats: obo, owl
implied_relation(Subject, Role, Filler, Holder, Stated, Next) :-
    implied_through(Subject, Role, Filler, Holder, Stated, Next),
    Holder = #min { Each : implied_through(Subject, Role, Filler, Each, _, _) },
    Stated = #min { Each : implied_through(Subject, Role, Filler, Holder, Each, _) },
    Next = #min { Each : implied_through(Subject, Role, Filler, Holder, Stated, Each) }.

role_above(Role, Broader) :- stated_sub_role(Role, Broader).
role_above(Role, Broader) :- role_above(Role, Between), stated_sub_role(Between, Broader).
narrower_role(Role, Broader) :- role_above(Role, Broader), not role_above(Broader, Role).
role_implies(Role, Role) :- relation(_, Role, _).
role_implies(Role, Role) :- transitive_role(Role).
role_implies(Role, Broader) :- narrower_role(Role, Broader).

audited_relation(Subject, Role, Filler) :-
    relation(Subject, Role, Filler), not on_cycle(Subject), not on_cycle(Filler).

% The classes whose relations a subject or filler has: itself and its ancestors.
relation_end(Class) :- relation_holder(Class).
relation_end(Class) :- relation(_, _, Class).
relation_holder(Class) :- relation(Class, _, _).
inherits_from(Class, Class) :- relation_holder(Class).
inherits_from(Class, Holder) :- relation_end(Class), ancestor(Class, Holder), relation_holder(Holder).

%! rule: inherited, or a narrower role
%! reading: The subject or an ancestor of it has the same filler, by the same role or a narrower one.
implied_through(Subject, Role, Filler, Holder, Stated, Filler) :-
    audited_relation(Subject, Role, Filler), inherits_from(Subject, Holder), Holder != Subject,
    relation(Holder, Stated, Filler), role_implies(Stated, Role).
implied_through(Subject, Role, Filler, Subject, Stated, Filler) :-
    audited_relation(Subject, Role, Filler), relation(Subject, Stated, Filler), narrower_role(Stated, Role).

%! rule: a narrower filler
%! reading: The subject or an ancestor of it has a descendant of the filler.
implied_through(Subject, Role, Filler, Holder, Stated, Lower) :-
    audited_relation(Subject, Role, Filler), inherits_from(Subject, Holder),
    relation(Holder, Stated, Lower), role_implies(Stated, Role), ancestor(Lower, Filler).

% Where a transitive role leads from a class, with is-a between its steps.
transitive_step(Class, Role, Next) :-
    inherits_from(Class, Holder), relation(Holder, Stated, Next),
    role_implies(Stated, Role), transitive_role(Role).
leads_to(Class, Role, Next) :- transitive_step(Class, Role, Next).
leads_to(Class, Role, Next) :- leads_to(Class, Role, Between), transitive_step(Between, Role, Next).
leads_back(Class, Role) :- leads_to(Class, Role, Class).
leads_back(Class, Role) :- leads_to(Class, Role, Lower), ancestor(Lower, Class).

path_start(Subject, Role, Filler, Transitive, Holder, Stated, Next) :-
    audited_relation(Subject, Role, Filler), role_implies(Transitive, Role), transitive_role(Transitive),
    not leads_back(Subject, Transitive), not leads_back(Filler, Transitive),
    inherits_from(Subject, Holder), relation(Holder, Stated, Next), Next != Filler,
    role_implies(Stated, Transitive).

%! rule: a transitive path
%! reading: Two or more steps of a transitive role lead to the filler, or to a descendant of it.
implied_through(Subject, Role, Filler, Holder, Stated, Next) :-
    path_start(Subject, Role, Filler, Transitive, Holder, Stated, Next), leads_to(Next, Transitive, Filler).
implied_through(Subject, Role, Filler, Holder, Stated, Next) :-
    path_start(Subject, Role, Filler, Transitive, Holder, Stated, Next),
    leads_to(Next, Transitive, Lower), ancestor(Lower, Filler).

% The moves along a chain that implies a stated relation: from having followed Done links to having
% followed Then, by an edge of the Stated role. A link repeats if it is transitive, or if it ends a
% chain that starts with the role which it implies.
audited_chain(Chain, Role) :-
    chain_implies(Chain, Implied), not inverted_argument(Chain, _, _), role_implies(Implied, Role),
    stated_role(Role).
stated_role(Role) :- relation(_, Role, _).
chain_move(Chain, Link - 1, Link, Stated) :-
    audited_chain(Chain, _), chain_link(Chain, Link, Role), role_implies(Stated, Role).
chain_move(Chain, Link, Link, Stated) :-
    audited_chain(Chain, _), chain_link(Chain, Link, Role), transitive_role(Role), role_implies(Stated, Role).
chain_move(Chain, Last, 2, Stated) :-
    chain_move(Chain, 1, 2, Stated), free_link(Chain, 1), chain_length(Chain, Last).

% Where a chain leads from the Start at which its first edge arrives.
chain_walk(Start, Chain, 1, Start) :- chain_move(Chain, 0, 1, Stated), relation(_, Stated, Start).
chain_walk(Start, Chain, Then, Next) :-
    chain_walk(Start, Chain, Done, Class), inherits_from(Class, Holder), relation(Holder, Stated, Next),
    chain_move(Chain, Done, Then, Stated).
chain_reaches(Start, Chain, Done, Class) :- chain_walk(Start, Chain, Done, Class).
chain_reaches(Start, Chain, Done, Class) :- chain_walk(Start, Chain, Done, Lower), ancestor(Lower, Class).

%! rule: a chain
%! reading: Edges that make up a chain of the role lead to the filler, or to a descendant of it.
implied_through(Subject, Role, Filler, Holder, Stated, Next) :-
    audited_relation(Subject, Role, Filler), audited_chain(Chain, Role), chain_length(Chain, Last),
    inherits_from(Subject, Holder), relation(Holder, Stated, Next), Next != Filler,
    chain_move(Chain, 0, 1, Stated), chain_reaches(Next, Chain, Last, Filler),
    not chain_reaches(Next, Chain, _, Subject), not chain_reaches(Filler, _, _, Next),
    not ancestor(Filler, Next).
