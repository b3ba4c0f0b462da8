% outputs: node sink no_loop not_to_b safe unsafe nothing_blocked something_blocked all_free
node(a).
node(b).
node(c).
node(d).
sink(d).
no_loop(a).
no_loop(c).
no_loop(d).
not_to_b(c).
not_to_b(d).
safe(a).
safe(b).
unsafe(c).
unsafe(d).
something_blocked.
all_free(d).
