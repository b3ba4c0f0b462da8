% outputs: reaches on_a_loop from_a
reaches("a","b").
reaches("a","c").
reaches("a","d").
reaches("b","b").
reaches("b","c").
reaches("b","d").
reaches("c","b").
reaches("c","c").
reaches("c","d").
on_a_loop("b").
on_a_loop("c").
from_a("b").
from_a("c").
from_a("d").
