"""How the formulas of `theory` are made fast and exact. tests/solver holds each path to them.

evaluating   polynomial, surface, line, factor, series, sources, elements, ground, pattern
on a cut     cuts, sampling, zeros, search, curve
anywhere     sphere, climbing, lobes, radiation
coupled      wire, mutual, coupling
    near         ripples
"""

# What the later stages use most.
from .coupling import Wires
from .curve import Curve
from .cuts import Cut
from .elements import AS_GOOD_AS_IDEAL, Element
from .factor import Factor
from .line import Line, LinearFactor
from .numerics import TAU, Cosines, Directions, Integers, Vector, directions, vector, wrap
from .pattern import Pattern
from .polynomial import Polynomial
from .sphere import from_disc
