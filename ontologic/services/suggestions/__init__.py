"""Missing is-a edges, ranked by the evidence for them."""
