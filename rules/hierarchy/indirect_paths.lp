% The shortest indirect path beside each redundant edge. The wrong edge may be on that path.

% The classes that a path from Child to Parent can pass through.
on_detour(Child, Parent, Class) :-
    redundant_edge(Child, Parent), is_a(Child, Class), Class != Child, ancestor(Class, Parent).
on_detour(Child, Parent, Next) :-
    on_detour(Child, Parent, Class), is_a(Class, Next), Next != Child, ancestor(Next, Parent).

% A shortest path visits no class twice, which bounds the search where there are cycles.
detour_room(Child, Parent, Room) :-
    redundant_edge(Child, Parent), Room = #count { Class : on_detour(Child, Parent, Class) }.

detour_step(Child, Parent, Class, 1) :- on_detour(Child, Parent, Class), is_a(Child, Class).
detour_step(Child, Parent, Next, Steps + 1) :-
    detour_step(Child, Parent, Class, Steps), not is_a(Class, Parent),
    detour_room(Child, Parent, Room), Steps < Room,
    is_a(Class, Next), on_detour(Child, Parent, Next).

%! predicate: The shortest other path beside a redundant edge has Length edges.
indirect_length(Child, Parent, Length) :-
    redundant_edge(Child, Parent),
    Length = #min { Steps + 1 : detour_step(Child, Parent, Class, Steps), is_a(Class, Parent) }.

%! predicate: Class is at position Step, from 0, on one shortest path beside a redundant edge.
indirect_path(Child, Parent, Step, Class) :- indirect_length(Child, Parent, Step), Class = Parent.
indirect_path(Child, Parent, 0, Child) :- redundant_edge(Child, Parent).
indirect_path(Child, Parent, Step, Class) :-
    indirect_path(Child, Parent, Later, Next), Later > 1, Step = Later - 1,
    Class = #min { Lower : detour_step(Child, Parent, Lower, Step), is_a(Lower, Next) }.
