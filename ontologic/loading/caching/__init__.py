"""The cache of loaded ontologies. Entries are text and integer arrays, so reading runs no code.

The first entry of an ontology is keyed by the content of the named files, the options and our
code. It holds the headers and warnings, and what else the result depended on: imports, the
members of folders, the readers' code. Each group of input relations, the axioms and the
annotations are further entries, read only when asked for. One that is missing or damaged is
computed again, from a snapshot of the files if need be.
"""
