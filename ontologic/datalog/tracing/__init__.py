"""Derivation traces for any program, on any engine.

A trace is itself a program: rules added by `backward.py` walk from the goals to the inputs and
record each rule instance on the way. So no engine knows of traces, and other runs pay nothing.
"""
