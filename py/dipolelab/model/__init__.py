"""Checked settings → geometry → excitation → one design's results. No text, and no words."""

# What the later stages use most.
from .cache import ModelCache
from .geometry import AXES, Geometry, geometry_of
from .measurements import Measurements, headline, polar_weights
from .results import PLOTS, Model
