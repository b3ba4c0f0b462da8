% What the checks of characters share.

odd_annotation(Term, Property, Text) :- annotation(Term, Property, Text), odd_text(Text).

naming_property("rdfs:label").
naming_property(Property) :- synonym_property(Property).
