%! predicate: An axiom about Term refers to Other, in any position.
uses_term(Term, Other) :- axiom_link(Term, _, Other).
uses_term(Term, Other) :- refers_to(Term, Other), Term != Other.
