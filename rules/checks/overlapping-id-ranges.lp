% Problem: two ranges of ids overlap, so two editors may give one id to different terms.
% Fix: move a bound. Mind that `>=` and `<=` take in the number itself.

%! check: overlapping-id-ranges
%! group: id-ranges
%! severity: warning
%! message: {Range} shares the ids from {First} to {Last} with {Other}
%! location: id_range(Range, _, _)
%! formats: manchester
overlapping_id_ranges(Range, Other, First, Last) :-
    starts_within(Range, Other, First, Last, OtherLast), Last <= OtherLast.
overlapping_id_ranges(Range, Other, First, OtherLast) :-
    starts_within(Range, Other, First, Last, OtherLast), OtherLast < Last.

starts_within(Range, Other, First, Last, OtherLast) :-
    id_range(Range, First, Last), id_range(Other, OtherFirst, OtherLast), Range != Other,
    OtherFirst < First, First <= OtherLast, First <= Last.
starts_within(Range, Other, First, Last, OtherLast) :-
    id_range(Range, First, Last), id_range(Other, First, OtherLast), Other < Range,
    First <= OtherLast, First <= Last.
