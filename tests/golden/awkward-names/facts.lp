table("'; DROP TABLE table_1; --"). table("> } . <x"). table("a\"b\\c\nd"). table("%s ?").
