% The range of a property that a chain implies. The chain's last filler need not be in that range,
% but those of its members that the chain leads to are. `el_narrowed` gives the node for them.

#defined el_link/3.

%! rule: value through a chain
%! reading: Every {X} has {Role} some {Y}, and so {Role} some {Value}.
el_link(Value, Role, X) :- el_narrowed(Y, Role, Value), el_chained(X, Role, Y).
