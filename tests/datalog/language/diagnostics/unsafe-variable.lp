orphan(Class) :- not is_a(Class, _).
