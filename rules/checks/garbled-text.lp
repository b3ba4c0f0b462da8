% Problem: a text was once read in the wrong encoding. It has Ã© for é or â€™ for ’, or the
% replacement character where a letter was lost.
% Fix: type the right character, and find the tool that does not read UTF-8.

%! check: garbled-text
%! group: obo, skos
%! severity: warning
%! message: {Term} has garbled characters in its {Property.id}: "{Excerpt.id}"
%! identity: Term, Property, Text
%! location: annotation(Term, Property, Text)
%! formats: obo, owl, skos
garbled_text(Term, Property, Text, Excerpt) :-
    odd_annotation(Term, Property, Text), garbled_pattern(Pattern), @matches(Text, Pattern) = 1,
    Excerpt = @find(Text, @concat("(?s)^.*?(.{0,30}(?:", Pattern, ").{0,30})")).

% UTF-8 as Latin-1 or Windows-1252 shows it: a first byte, then one or two of the Tail. Then as
% Mac OS Roman shows punctuation and accented letters.
garbled_pattern(Pattern) :-
    Tail = "[\\x80-\\xbf€‚ƒ„…†‡ˆ‰Š‹ŒŽ‘’“”•–—˜™š›œžŸ]",
    Pattern = @concat("\\ufffd|[ÂÃÎÏ]", Tail, "|[ÄÅ]", Tail, "(?=[a-z])|[âï]", Tail, "{2}|â€|‚Ä|(?<=[A-Za-z])√[©®º∂§°≠≥±ß]").
