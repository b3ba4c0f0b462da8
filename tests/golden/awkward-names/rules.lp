% Keywords of the back ends, names that differ by case, and text that would be code.
select(X) :- table(X).
fooBar(X') :- table(X'), X' != "'; DROP TABLE table_1; --".
foobar(None, _X) :- table(None), table(_X), None < _X, _X = "> } . <x".
sqlite_master(Warning) :- table(Warning), Warning = "a\"b\\c\nd".
p'(True) :- select(True), not fooBar(True).
found(Value) :- p'(Value).
a_name_that_is_much_longer_than_postgresql_allows_for_any_of_its_tables_one(1).
a_name_that_is_much_longer_than_postgresql_allows_for_any_of_its_tables_two(2).
