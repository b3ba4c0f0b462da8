"""Helps to write checks: starter files, their tests, and reference pages."""
