"""Evaluate an array factor quickly: of a regular grid, or of sources at any positions."""
