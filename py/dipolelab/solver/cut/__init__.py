"""Follow a pattern around one great circle, and measure its lobes, beamwidths and nulls."""
