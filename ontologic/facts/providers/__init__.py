"""One module for each group of input relations that is computed together."""
