% Problem: a text holds a character that cannot be seen, such as a zero-width space, a soft hyphen or
% a control code, or a label or synonym holds one that looks like a space. Searches then miss it.
% Fix: type that part of the text again.
% Note: The zero-width joiners pass beside letters of scripts that are written with them.

%! check: invisible-character
%! group: obo, skos
%! severity: warning
%! message: {Term} has an invisible character in its {Property.id}, at ⟨?⟩: "{Excerpt.id}"
%! identity: Term, Property, Text
%! location: annotation(Term, Property, Text)
%! formats: obo, owl, skos
invisible_character(Term, Property, Text, Excerpt) :-
    odd_annotation(Term, Property, Text), invisible_pattern(Property, Pattern),
    not garbled_text(Term, Property, Text, _), @matches(Text, Pattern) = 1,
    Excerpt = @find(@replace(Text, Pattern, "⟨?⟩"), "(?s)^.*?(.{0,30}⟨\\?⟩.{0,30})").

invisible_pattern(Property, @concat(Always, Spaces)) :-
    odd_annotation(_, Property, _), look_alike_spaces(Property, Spaces),
    Always = @concat(
        "[\\x00-\\x08\\x0b\\x0c\\x0e-\\x1f\\x7f-\\x9f\\xad\\u200b\\u2028\\u2029\\u2060-\\u2064\\ufeff]",
        "|(?<![^\\x00-\\u052f])[\\u200c-\\u200f\\u202a-\\u202e](?![^\\x00-\\u052f])").

% At either end they are left to annotation-whitespace.
look_alike_spaces(Property, "|(?<=\\S)\\s*?[\\xa0\\u2000-\\u200a\\u202f\\u205f](?=\\s*\\S)") :- naming_property(Property).
look_alike_spaces(Property, "") :- odd_annotation(_, Property, _), not naming_property(Property).
