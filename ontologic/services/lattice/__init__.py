"""Non-lattice pairs: their census, their fragments, and the fixes that these suggest."""
