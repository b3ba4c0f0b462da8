% The transitive closure of is-a.

%! predicate: Ancestor is another class that is-a edges lead to from Class.
%! rule: parent
%! reading: A parent is an ancestor.
ancestor(Class, Ancestor) :- is_a(Class, Ancestor), Class != Ancestor.

%! rule: parent of an ancestor
%! reading: A parent of an ancestor is an ancestor.
ancestor(Class, Ancestor) :- ancestor(Class, Lower), is_a(Lower, Ancestor), Class != Ancestor.
