"""Compares engines on the same rules and facts, for `ontologic bench`."""
