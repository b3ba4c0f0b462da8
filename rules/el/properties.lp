% The inferred view of the properties. A property's probe is a class that has one value for it and
% nothing else, so whatever else links the probe to that value is a superproperty.

%! predicate: The property Role can relate nothing.
empty_property(Role) :- el_probe(Role, Source, _), el_empty(Source).
empty_property(Role) :- el_inconsistent(_), el_property(Role, _).

el_usable_role(Role, Kind) :- el_property(Role, Kind), not empty_property(Role).

el_role_under(Role, Super) :-
    el_usable_role(Role, Kind), el_probe(Role, Source, Target),
    el_link(Target, Linking, Source), el_implies(Linking, Super), el_property(Super, Kind).
el_role_under(Role, Super) :-
    el_usable_role(Role, "ObjectProperty"),
    el_implies("owl:topObjectProperty", Super), el_property(Super, _).

%! predicate: Two properties relate the same things.
inferred_equivalent_property(Role, Other) :-
    el_role_under(Role, Other), el_role_under(Other, Role), Role != Other.

el_role_strictly_under(Role, Super) :- el_role_under(Role, Super), not el_role_under(Super, Role).

%! predicate: Parent is a direct superproperty of Child. owl:topObjectProperty is left out.
inferred_subproperty(Child, Parent) :-
    el_role_strictly_under(Child, Parent), Parent != "owl:topObjectProperty",
    #count {
        Between : el_role_strictly_under(Child, Between), el_role_strictly_under(Between, Parent)
    } = 0.
