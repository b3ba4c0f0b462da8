"""Errors, files, text, the cache and plug-ins: what every other layer uses."""
