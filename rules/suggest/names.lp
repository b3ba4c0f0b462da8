% The names that suggestions compare: labels in lower case, with one space between words.

spelt_name(Class, Name) :-
    label(Class, Text), class(Class), not obsolete(Class), Name = @replace(@lower(Text), "[\\s,_-]+", " ").

% A name that several classes share says nothing about any of them.
plain_name(Class, Name) :- spelt_name(Class, Name), #count { Other : spelt_name(Other, Name) } = 1.
