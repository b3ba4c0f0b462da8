% The bounds of one pair in both directions, with no search for other pairs.

#defined asked_class/1.

asked_member(Class) :- asked_class(Class), not on_cycle(Class).
asked_member(Leader) :- asked_class(Class), cycle_leader(Class, Leader).

above_asked(Member, Member) :- asked_member(Member).
above_asked(Member, Parent) :- above_asked(Member, Class), direct_is_a(Class, Parent).
below_asked(Member, Member) :- asked_member(Member).
below_asked(Member, Child) :- below_asked(Member, Class), direct_is_a(Child, Class).

above_both(Class) :-
    above_asked(_, Class), #count { Member : asked_member(Member), not above_asked(Member, Class) } = 0.
below_both(Class) :-
    below_asked(_, Class), #count { Member : asked_member(Member), not below_asked(Member, Class) } = 0.

asked_upper_bound(Class) :-
    above_both(Class), #count { Child : direct_is_a(Child, Class), above_both(Child) } = 0.
asked_lower_bound(Class) :-
    below_both(Class), #count { Parent : direct_is_a(Class, Parent), below_both(Parent) } = 0.
