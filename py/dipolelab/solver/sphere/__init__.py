"""Find what depends on the whole sphere: the maximum, the radiated power and grating lobes."""
