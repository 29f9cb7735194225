"""Fast and exact ways to compute the formulas of `theory`. tests/solver checks that they agree.

    pattern.py      A far field, as a product: element × array factor × ground. Start here.
    elements.py     The kinds of element.
    factors/        The array factor, for sources on a grid and for sources anywhere.
    cut/            A pattern in one plane, and its beamwidth, side lobes and nulls.
    sphere/         What depends on every direction: the maximum, the power and grating lobes.
    coupling/       The currents on coupled wires.

A fast path is kept only if a user would notice its absence, and its module says what it gains.
The gain is a ratio of times for a whole slider move in Pyodide: without the path, and with it.
"""

# The names that the rest of the lab uses most.
from .coupling.coupled_currents import Wires
from .cut.curve import Curve, IntendedBeam
from .cut.great_circles import CutPlane
from .elements import AS_GOOD_AS_IDEAL, ELEMENTS, Element, Isotropic
from .factors.grid_factor import GridFactor
from .factors.line import Line, LinearFactor
from .factors.polynomial import Polynomial
from .numerics import TAU, Directions, Integers, Vector, directions, vector, wrap
from .pattern import Pattern
