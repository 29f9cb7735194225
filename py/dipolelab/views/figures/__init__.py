"""The drawing of the array, and the figures that a lesson's step can ask for."""
