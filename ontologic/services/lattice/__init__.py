"""Non-lattice pairs: their counts, their fragments, and the fixes that these suggest."""
