% The hierarchies of an ontology: its source vocabularies where it has any, and otherwise its
% roots, or the children of a lone root. A class may be in several.

root_class(Class) :- direct_is_a(_, Class), not direct_is_a(Class, _).
root_count(Count) :- Count = #count { Class : root_class(Class) }.
lone_root(Class) :- root_count(1), root_class(Class), not source(Class, _).

hierarchy_top(Class) :- root_class(Class), not lone_root(Class).
hierarchy_top(Class) :- lone_root(Root), direct_is_a(Class, Root).

in_hierarchy(Class, Vocabulary) :- source(Class, Vocabulary), not cycle_follower(Class).
in_hierarchy(Top, Top) :- hierarchy_top(Top), not source(Top, _).
in_hierarchy(Class, Hierarchy) :-
    in_hierarchy(Parent, Hierarchy), direct_is_a(Class, Parent), not source(Class, _).

% A pair has bounds only among hierarchies that touch, directly or through others.
first_hierarchy(Class, First) :-
    in_hierarchy(Class, _), First = #min { Hierarchy : in_hierarchy(Class, Hierarchy) }.
hierarchies_touch(First, Other) :-
    first_hierarchy(Class, First), in_hierarchy(Class, Other), First != Other.
hierarchies_touch(First, Other) :-
    direct_is_a(Class, Parent), first_hierarchy(Class, First), first_hierarchy(Parent, Other),
    First != Other.

ancestor_count(Class, Count) :-
    in_hierarchy(Class, _), Count = #count { Ancestor : ancestor(Class, Ancestor) }.
