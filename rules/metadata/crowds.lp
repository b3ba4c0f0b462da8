% A crowd is more than 50 live terms that share a text. Comparing each with each would take
% quadratic time and memory, so checks compare each with the first of them.

largest_group(50).

compared_text(Term, Label, "rdfs:label", Type) :- typed_label(Term, Label, Type), not obsolete(Term).
compared_text(Term, Text, Property, Type) :-
    typed_definition(Term, Property, Text, Type), not obsolete(Term).
compared_text(Term, Key, Property, Type) :- exact_synonym_key(Term, Key, Property, Type, _).

common_text(Text) :-
    compared_text(_, Text, _, _), largest_group(Size),
    #count { Term, Property, Type : compared_text(Term, Text, Property, Type) } > Size.
text_in_use(Text, Property, Type) :- common_text(Text), compared_text(_, Text, Property, Type).

crowd(Text, Property, Type, First) :-
    text_in_use(Text, Property, Type), largest_group(Size),
    #count { Term : compared_text(Term, Text, Property, Type) } > Size,
    First = #min { Term : compared_text(Term, Text, Property, Type) }.

% The first and another term of a crowd, either way round.
crowd_pair(First, Term, Text, Property, Type) :-
    crowd(Text, Property, Type, First), compared_text(Term, Text, Property, Type), Term != First.
crowd_pair(Term, First, Text, Property, Type) :- crowd_pair(First, Term, Text, Property, Type).
