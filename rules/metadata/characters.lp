% What the checks of characters share.

odd_annotation(Term, Property, Text) :-
    annotation(Term, Property, Text), odd_text(Text), not restated_label(Term, Property, Text).

% A preferred label is read as an rdfs:label too, but is one text to correct.
restated_label(Term, "rdfs:label", Text) :- annotation(Term, "skos:prefLabel", Text), odd_text(Text).

naming_property("rdfs:label"; "skos:prefLabel"; "skos:altLabel"; "skos:hiddenLabel").
naming_property(Property) :- synonym_property(Property).
