"""Antenna physics in numpy. Lengths are in wavelengths, angles in radians, patterns are fields."""
