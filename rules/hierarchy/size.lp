% The figures in the summary of a check.

class_count(Count) :- Count = #count { Class : class(Class) }.
is_a_count(Count) :- Count = #count { Child, Parent : is_a(Child, Parent) }.
closure_count(Count) :- Count = #count { Class, Ancestor : ancestor(Class, Ancestor) }.
