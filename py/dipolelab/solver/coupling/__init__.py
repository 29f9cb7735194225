"""Solve for the currents on coupled wires, by the method of moments."""
