% One new class closes a fragment's gap. For a reverse pair, its children are the pair's bounds and
% its parents are their minimal common ancestors. For a direct pair it is the other way up.

first_lower(First, Second, Lower) :-
    fragment_key(First, Second), Lower = #min { Each : fragment_lower(First, Second, Each) }.
above_all_lower(First, Second, Class) :-
    first_lower(First, Second, Lower), ancestor(Lower, Class), not cycle_follower(Class),
    #count { Other : fragment_lower(First, Second, Other), not ancestor(Other, Class) } = 0.
higher_than_needed(First, Second, Parent) :-
    above_all_lower(First, Second, Class), direct_is_a(Class, Parent).

%! rule: parent of the missing concept
%! reading: It is an ancestor of every lower class of the fragment, and none of its children is.
concept_parent(First, Second, Class) :-
    above_all_lower(First, Second, Class), not higher_than_needed(First, Second, Class).

first_upper(First, Second, Upper) :-
    fragment_key(First, Second), Upper = #min { Each : fragment_upper(First, Second, Each) }.
below_all_upper(First, Second, Class) :-
    first_upper(First, Second, Upper), ancestor(Class, Upper), not cycle_follower(Class),
    #count { Other : fragment_upper(First, Second, Other), not ancestor(Class, Other) } = 0.

%! rule: child of the missing concept
%! reading: It is a descendant of every upper class of the fragment, and none of its parents is.
concept_child(First, Second, Class) :-
    below_all_upper(First, Second, Class),
    #count { Parent : direct_is_a(Class, Parent), below_all_upper(First, Second, Parent) } = 0.
