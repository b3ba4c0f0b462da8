% Problem: a name has a `!` with no backslash. That starts a comment, so the rest of the name is lost.
% Fix: write `\!`.
% Note: A `!` with a space on both sides is taken to be meant as a comment.

%! check: cut-name
%! group: obo
%! severity: warning
%! message: the name of {Term} is cut at the `!` of "{Written.id}"
%! location: written_clause(Term, "name", Written)
%! formats: obo
cut_name(Term, Written) :-
    written_clause(Term, "name", Written),
    @matches(Written, "^([^!\\\\{]|\\\\.|\\{[^}]*\\})*+((?<! )!|![^ ])") = 1.
