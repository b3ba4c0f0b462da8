"""Values, tables, the rule language, and running and tracing rules. It knows no ontology."""
