"""The rule language: parsing, analysis and linking of rule files."""
