"""OWL axioms as the facts that the rules in rules/el read.

A named class or property is the string of its name, and any other expression is a small number.
A fact that an axiom states ends with that axiom's number. The other facts only say what a number
stands for, so they hold for every subset of the axioms.
"""
