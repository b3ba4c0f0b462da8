% outputs: closure_count cycle redundant_is_a indirect_path lower_bound non_lattice
closure_count(16).
cycle("p", 2).
redundant_is_a("low", "top", 3).
indirect_path("low", "top", 0, "low").
indirect_path("low", "top", 1, "m").
indirect_path("low", "top", 2, "x").
indirect_path("low", "top", 3, "top").
lower_bound("x", "y", "m").
lower_bound("x", "y", "n").
non_lattice("x", "y", 2).
