% Circumstances suggest no edge themselves. They give points to one that has evidence, or take some.

creation_property("oboInOwl:creation_date"; "dcterms:created"; "dcterms:date"; "dc:date").

creation_date(Class, Date) :- creation_property(Property), annotation(Class, Property, Date), class(Class).
creation_month(Class, 12 * Year + Month) :-
    creation_date(Class, Date),
    Year = @number(@find(Date, "^(\\d{4})-\\d\\d")), Month = @number(@find(Date, "^\\d{4}-0?(\\d\\d?)")).
latest_month(Latest) :- creation_month(_, _), Latest = #max { Month : creation_month(_, Month) }.

% An exception that has outlived years of review is more often meant.
circumstance(Child, Parent, "new class", 2, "the child dates from the ontology's last 18 months") :-
    agreed_strength(Child, Parent, _), creation_month(Child, Month), latest_month(Latest), Latest - Month < 18.

circumstance(Child, Parent, "several gaps", 1, "the child seems to lack another ancestor too") :-
    agreed_strength(Child, Parent, _), #count { Each : agreed_strength(Child, Each, _) } > 1.

% A reasoner already places a class that has a logical definition, so it lacks a parent less often.
circumstance(Child, Parent, "defined class", -1, "the child's definition does not entail it") :-
    agreed_strength(Child, Parent, _), genus(Child, _).

% An edge is right only if all that follows from it is.
side_effect(Child, Parent, Name) :-
    agreed_strength(Child, Parent, _), known_above(Parent, Above), not known_above(Child, Above),
    not agreed_strength(Child, Above, _), plain_name(Above, Name).
circumstance(Child, Parent, "side effect", -2, Reason) :-
    side_effect(Child, Parent, _), Name = #min { Each : side_effect(Child, Parent, Each) },
    Reason = @concat("it would also put the child under \"", Name, "\", for which there is no evidence").
