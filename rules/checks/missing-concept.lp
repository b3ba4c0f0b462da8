% Problem: several classes share several parents, and no class stands for what they have in common.
% Fix: add a class between them, if it is of use. `ontologic lattice --suggest` proposes a name.

%! check: missing-concept
%! severity: info
%! message: a class may be missing under {parents} and over {children}
%! detail: parents = concept_parent(First, Second, Parent)
%! detail: children = fragment_lower(First, Second, Child)
%! order: Size
%! default: off
%! picture: fragment(First, Second, children)
missing_concept(First, Second, Size) :- fragment_size(First, Second, Size), not gap_shown_earlier(First, Second).

% Where the class would have three parents or more, several pairs of them show the same gap.
same_gap(First, Second, One, Other) :-
    concept_parent(First, Second, One), concept_parent(First, Second, Other), fragment_pair(One, Other),
    non_lattice_pair(First, Second, Count), non_lattice_pair(One, Other, Count),
    #count { Bound : lower_bound(First, Second, Bound), not lower_bound(One, Other, Bound) } = 0.
gap_shown_earlier(First, Second) :- same_gap(First, Second, One, _), One < First.
gap_shown_earlier(First, Second) :- same_gap(First, Second, First, Other), Other < Second.
