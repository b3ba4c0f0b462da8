"""The findings of `check`, a module for each format."""
