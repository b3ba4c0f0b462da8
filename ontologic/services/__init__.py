"""A package for each job. A service returns data and never formats it."""
