"""The result of `classify`, in each format."""
