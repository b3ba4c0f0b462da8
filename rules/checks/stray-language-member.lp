% Problem: a language reference set prefers or accepts a description that is inactive or missing.
% Fix: make the member inactive along with its description.

%! check: stray-language-member
%! group: snomed
%! severity: warning
%! formats: rf2
%! message: description {Description} is inactive or missing, but is still in {dialects}
%! detail: dialects = stray_in(Description, Dialect)
%! location: language_row(Description, _, _, _)
stray_language_member(Description) :- stray_in(Description, _).

stray_in(Description, Dialect) :-
    language_row(Description, Dialect, _, _), not active_description(Description, _, _, _, _).
