"""SNOMED CT's Expression Constraint Language (ECL), translated to rules.

    text → parse.py → tree.py → translation.py, filters.py → rules over a substrate.py

`embedded.py` does the same for the expressions that rules ask about, through `ecl_match`.
"""
