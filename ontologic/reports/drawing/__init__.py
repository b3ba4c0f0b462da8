"""Charts and graphs as SVG and DOT."""
