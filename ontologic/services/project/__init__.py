"""A project's settings, and the set-up that every command and API call starts from."""
