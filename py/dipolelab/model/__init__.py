"""Checked settings → geometry → excitation → one design's results.

It never sees what was typed, and has no words. Only its fixes are text, since they edit a link.
"""

# The names that the rest of the lab uses most.
from .cache import ModelCache
from .geometry import AXES, Geometry, geometry_of
from .measurements import Measurements, headline, polar_weights
from .results import PLOTS, Model
