"""How the formulas of `theory` are made fast and exact. tests/solver holds each path to them.

evaluating   polynomial, surface, line, factor, series, sources, elements, ground, pattern
on a cut     cuts, sampling, zeros, search, curve
anywhere     sphere, climbing, lobes, radiation
coupled      wire, mutual, coupling
    near         ripples
"""

# What the later stages use most.
from .coupling.coupled_currents import Wires
from .cut.curve import Curve
from .cut.great_circles import Cut
from .elements import AS_GOOD_AS_IDEAL, Element
from .factors.grid_factor import Factor
from .factors.line import Line, LinearFactor
from .factors.polynomial import Polynomial
from .numerics import TAU, Cosines, Directions, Integers, Vector, directions, vector, wrap
from .pattern import Pattern
from .sphere.maximum import from_disc
