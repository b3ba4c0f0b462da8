% outputs: select fooBar foobar sqlite_master p' found a_name_that_is_much_longer_than_postgresql_allows_for_any_of_its_tables_one a_name_that_is_much_longer_than_postgresql_allows_for_any_of_its_tables_two
select("%s ?").
select("'; DROP TABLE table_1; --").
select("> } . <x").
select("a\"b\\c\nd").
fooBar("%s ?").
fooBar("> } . <x").
fooBar("a\"b\\c\nd").
foobar("%s ?","> } . <x").
foobar("'; DROP TABLE table_1; --","> } . <x").
sqlite_master("a\"b\\c\nd").
p'("'; DROP TABLE table_1; --").
found("'; DROP TABLE table_1; --").
a_name_that_is_much_longer_than_postgresql_allows_for_any_of_its_tables_one(1).
a_name_that_is_much_longer_than_postgresql_allows_for_any_of_its_tables_two(2).
