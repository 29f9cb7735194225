"""One design's patterns and measurements, each computed when it is first needed."""

import math
from functools import cached_property, lru_cache
from typing import NamedTuple

import numpy as np

from ..inputs.settings import Settings
from ..solver import Curve, Cut, Element, Factor, Line, Pattern
from ..solver.coupling import coupled_currents
from ..solver.coupling.coupled_currents import Solution
from ..solver.cut.curve import Aim
from ..solver.factors.line import LinearFactor
from ..solver.factors.scattered_factor import Sources
from ..solver.ground_plane import Ground
from ..solver.numerics import Cosines, Vector
from ..solver.sphere import grating_lobes, maximum, radiated_power
from ..theory import Complexes, Floats, X, Y, Z, decibels, ground, power
from .excitation import excitation_of
from .geometry import geometry_of
from .measurements import Measurements, measure
from .real_wires import coupled_wires

PLOTS = ("element", "array_factor", "total")

_SINGLE = Factor(np.ones(1, complex), Line(X), Line(Y))
_kept_curve = lru_cache(maxsize=8)(Curve)
_NO_CURRENT = 1e-12  # of the largest voltage or current: less is rounding


def _element_curve(pattern: Pattern, cut: Cut, steered: Vector) -> Curve:
    """Steering only chooses among the element's equal lobes, so its curve outlasts most moves."""
    curve = _kept_curve(pattern, cut, Aim(cut.start))
    if not curve.is_flat:
        steered = cut.vector(curve.nearest_maximum(cut.nearest(steered)))
    return _kept_curve(pattern, cut, Aim(steered))


class Lattice(NamedTuple):
    factor: Factor  # in free space
    aim: Cosines  # of the beam
    repeats: Floats  # (u, v) of each grating lobe


class Model:
    def __init__(self, settings: Settings) -> None:
        self.settings, self.geometry = settings, geometry_of(settings)
        self.excitation = excitation_of(settings, self.geometry)
        self.wires = coupled_wires(settings, self.geometry) if settings.coupling == "on" else None
        self._curves: dict[str, Curve] = {}
        self._peaks: dict[str, maximum.Peak] = {}

    @cached_property
    def solution(self) -> Solution | None:
        """The coupled wires' voltages and currents."""
        by_current = np.flatnonzero(self.excitation.on if self.settings.feed == "current" else [])
        return (
            coupled_currents.solve(self.wires, self.excitation.drive, by_current)
            if self.wires
            else None
        )

    @cached_property
    def weights(self) -> Complexes:
        """The feed currents, the largest of magnitude 1."""
        currents = self.solution.currents if self.solution else self.excitation.drive
        return currents / float(np.abs(currents).max())

    @cached_property
    def voltages(self) -> Complexes:
        """The feed voltages, likewise. Without coupling they are taken to be the weights."""
        voltages = self.solution.voltages if self.solution else self.excitation.drive
        return voltages / float(np.abs(voltages).max())

    @cached_property
    def impedances(self) -> list[complex | None]:
        """Each feed's impedance in ohms: None without coupling, or where nothing drives it."""
        if not (solved := self.solution):
            return [None] * self.geometry.size
        driven = np.minimum(np.abs(self.voltages), np.abs(self.weights)) > _NO_CURRENT
        feeds = zip(solved.voltages.tolist(), solved.currents.tolist(), driven, strict=True)
        return [volts / amperes if is_driven else None for volts, amperes, is_driven in feeds]

    def _array_factor(self, weights: Complexes, linear: list[LinearFactor] | None) -> Pattern:
        """The elements with their images, as isotropic sources."""
        geometry, grid = self.geometry, self.geometry.level_grid
        if not grid:
            sources = Sources(*geometry.with_images(weights))
            return Pattern(Element(), sources, Ground() if geometry.grounded else None)
        below = Ground(self.settings.h, ground.image_sign(geometry.element.axis))
        factor = Factor(weights, grid.columns, grid.rows, linear=linear)
        return Pattern(Element(), factor, below if geometry.grounded else None)

    @cached_property
    def patterns(self) -> dict[str, Pattern]:
        """The three plots' patterns; with coupling, also the "ideal" product without it."""
        element, fed = self.geometry.element, self.excitation
        factor = self._array_factor(fed.drive, fed.linear)
        patterns = {"element": Pattern(element, _SINGLE), "total": factor._replace(element=element)}
        if self.solution:
            patterns |= {"total": self.solution.pattern, "ideal": patterns["total"]}
            factor = self._array_factor(self.weights, None)
        return patterns | {"array_factor": factor}

    def _same_as(self, plot: str) -> str:
        isotropic = self.geometry.element.length is None
        return "array_factor" if plot == "total" and isotropic else plot

    @cached_property
    def _aim(self) -> Aim:
        geometry = self.geometry
        baselines = tuple((x, y, z) for x, y, z in geometry.baselines.tolist())
        # A quarter of a lobe; and as much between the ends of an array that is no grid.
        slack = [0.25 / line.size for line in geometry.grid.lines] if geometry.grid else [0.125]
        return Aim(geometry.steered, geometry.aim, baselines, tuple(slack))

    def curve(self, plot: str) -> Curve:
        plot = self._same_as(plot)
        if plot not in self._curves:
            cut, pattern = self.geometry.cut, self.patterns[plot]
            if plot == "element":
                self._curves[plot] = _element_curve(pattern, cut, self.geometry.steered)
            else:
                self._curves[plot] = Curve(pattern, cut, self._aim)
        return self._curves[plot]

    def peak(self, plot: str) -> maximum.Peak:
        """The maximum in any direction."""
        plot = self._same_as(plot)
        if plot not in self._peaks:
            geometry, pattern = self.geometry, self.patterns[plot]
            # A pattern that is the same all round z has its maximum on every elevation cut.
            upright = pattern.element.axis == Z and not geometry.baselines[:, :Z].any()
            if upright and self.settings.cut == "elevation":
                self._peaks[plot] = maximum.peak_on(
                    self.curve(plot), geometry.cut, geometry.steered
                )
            else:
                self._peaks[plot] = maximum.peak(pattern, geometry.steered)
        return self._peaks[plot]

    def maximum(self, plot: str) -> float:
        """The greatest field in any direction."""
        return 1.0 if plot == "element" else max(self.peak(plot).field, self.curve(plot).maximum)

    @cached_property
    def lattice(self) -> Lattice | None:
        """For a line or a plane: the repeats of its beam, which no ground changes."""
        geometry, pattern = self.geometry, self.patterns["array_factor"]
        if not (grid := geometry.grid) or np.count_nonzero(self.weights) < 2:
            return None
        if isinstance(factor := pattern.factor, Sources):
            factor = Factor(self.weights, grid.columns, grid.rows)
        free = Pattern(Element(), factor)
        peak = maximum.peak(free, geometry.steered) if pattern.ground else self.peak("array_factor")
        aim = grid.aim
        if peak.expected < peak.field / 2:  # the weights have put the beam elsewhere
            found = peak.direction[grid.columns.axis], peak.direction[grid.rows.axis]
            aim = grating_lobes.nearest_repeat(grid.columns, grid.rows, found, aim)
        return Lattice(factor, aim, grating_lobes.visible_repeats(grid.columns, grid.rows, *aim))

    def grating_lobes(self, plot: str) -> Floats:
        """Their angles on the cut. A grid has them only where its lattice says so."""
        if self.geometry.grid and not (self.lattice and len(self.lattice.repeats)):
            return np.empty(0)
        return self.curve(plot).grating_lobes if np.count_nonzero(self.weights) > 1 else np.empty(0)

    def measure(self, plot: str = "total") -> Measurements:
        return measure(self.curve(plot), self.grating_lobes(plot))

    def normalised(self, plot: str, field: Floats) -> Floats:
        """A field over its maximum, on the cut or the sphere as `norm` says."""
        curve = self.curve(plot)
        top = curve.maximum if self.settings.norm == "cut" else self.maximum(plot)
        # The 2010 program scaled by its largest half-degree sample. Doing so too, where that is
        # within 0.002 dB of the truth, reproduces its tables digit for digit.
        sampled = float(curve.half_degrees.max())
        if self.settings.norm == "cut" and sampled >= top * 10 ** (-0.002 / 20):
            top = sampled
        scaled: Floats = np.minimum(field / (top or 1), 1)
        return scaled

    @cached_property
    def mean_square(self) -> float:
        """Of the total pattern, over the whole sphere."""
        known = self.solution.mean_square if self.solution else None
        return radiated_power.mean_square(self.patterns["total"]) if known is None else known

    def directivity_dbi(self) -> float | None:
        peak = self.maximum("total")
        mean = peak and self.mean_square
        return 10 * math.log10(power.directivity(peak, mean)) if mean else None

    @property
    def missed_db(self) -> float:
        """How far the array factor stays below its peak, all round the cut."""
        best = self.maximum("array_factor")
        return -float(decibels(self.curve("array_factor").maximum / best)) if best else 0
