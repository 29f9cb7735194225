"""Compute one design's results: checked settings → geometry → excitation → patterns.

This package never sees the text that the user typed, and writes no messages. When it rejects a
setting, it names a message and may suggest a fix, as new text for some of the settings.
"""

# The names that the rest of the lab uses most.
from .cache import ModelCache
from .geometry import AXES, Geometry, geometry_of
from .measurements import Measurements, headline, polar_weights
from .results import PLOTS, Model
