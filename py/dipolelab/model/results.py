"""One design's patterns and measurements, each computed when it is first needed."""

import math
from functools import cached_property, lru_cache

import numpy as np

from ..inputs.settings import Settings
from ..solver import Curve, Cut, Element, Factor, Line, Pattern, coupling, lobes, radiation, sphere
from ..solver.numerics import Cosines, Vector
from ..theory import Complexes, Floats, X, Y, Z, decibels, power
from .excitation import excitation_of
from .geometry import geometry_of
from .measurements import Measurements, measure
from .wires import coupled_wires

PLOTS = ("element", "array_factor", "total")

_SINGLE = Factor(np.ones(1, complex), Line(X), Line(Y))
_kept_curve = lru_cache(maxsize=8)(Curve)


def _element_curve(pattern: Pattern, cut: Cut, steered: Vector) -> Curve:
    """Steering only chooses among the element's equal lobes, so its curve outlasts most moves."""
    curve = _kept_curve(pattern, cut, cut.start)
    if not curve.is_flat:
        steered = cut.vector(curve.nearest_maximum(cut.nearest(steered)))
    return _kept_curve(pattern, cut, steered)


class Model:
    def __init__(self, settings: Settings) -> None:
        self.settings, self.geometry = settings, geometry_of(settings)
        self.excitation = excitation_of(settings, self.geometry)
        coupled = settings.coupling == "on"
        self.wires = coupled_wires(settings, self.geometry.size) if coupled else None
        self._curves: dict[str, Curve] = {}
        self._peaks: dict[str, sphere.Peak] = {}

    @cached_property
    def _solved(self) -> tuple[Complexes, Pattern] | None:
        return self.wires and coupling.solve(self.wires, self.excitation.drive)

    @cached_property
    def weights(self) -> Complexes:
        """The feed currents, the largest of magnitude 1."""
        if self._solved is None:
            return self.excitation.drive
        return self._solved[0] / float(np.abs(self._solved[0]).max())

    @cached_property
    def impedances(self) -> list[complex | None]:
        """Each feed's impedance in ohms: None without coupling, or where nothing drives it."""
        volts = self.excitation.drive.tolist()
        amperes = [0] * len(volts) if self._solved is None else self._solved[0].tolist()
        feeds = zip(volts, amperes, strict=True)
        return [v / i if abs(v) > 1e-12 and i else None for v, i in feeds]

    @cached_property
    def patterns(self) -> dict[str, Pattern]:
        """The three plots' patterns; with coupling, also the "ideal" product without it."""
        geometry, fed = self.geometry, self.excitation
        factor = Factor(fed.drive, geometry.columns, geometry.rows, linear=fed.linear)
        element = geometry.element
        patterns = {"element": Pattern(element, _SINGLE), "total": Pattern(element, factor)}
        if self._solved:
            patterns |= {"total": self._solved[1], "ideal": patterns["total"]}
            factor = Factor(self.weights, geometry.columns, geometry.rows)
        return patterns | {"array_factor": Pattern(Element(), factor)}

    def _same_as(self, plot: str) -> str:
        isotropic = self.geometry.element.length is None
        return "array_factor" if plot == "total" and isotropic else plot

    def curve(self, plot: str) -> Curve:
        plot = self._same_as(plot)
        if plot not in self._curves:
            geometry, pattern = self.geometry, self.patterns[plot]
            if plot == "element":
                self._curves[plot] = _element_curve(pattern, geometry.cut, geometry.steered)
            else:
                self._curves[plot] = Curve(pattern, geometry.cut, geometry.steered, geometry.aim)
        return self._curves[plot]

    def peak(self, plot: str) -> sphere.Peak:
        """The maximum in any direction."""
        plot = self._same_as(plot)
        if plot not in self._peaks:
            geometry, pattern = self.geometry, self.patterns[plot]
            # A pattern that is the same all round z has its maximum on every elevation cut.
            if geometry.columns.axis == pattern.element.axis == Z and geometry.cut.start[Z]:
                self._peaks[plot] = sphere.peak_on(self.curve(plot), geometry.cut, geometry.steered)
            else:
                self._peaks[plot] = sphere.peak(pattern, geometry.steered)
        return self._peaks[plot]

    def maximum(self, plot: str) -> float:
        """The greatest field in any direction."""
        return 1.0 if plot == "element" else max(self.peak(plot).field, self.curve(plot).maximum)

    @cached_property
    def aim(self) -> Cosines:
        """The beam's cosines along columns and rows: as steered, unless it is elsewhere."""
        geometry, peak = self.geometry, self.peak("array_factor")
        if peak.expected >= peak.field / 2:
            return geometry.aim
        found = peak.direction[geometry.columns.axis], peak.direction[geometry.rows.axis]
        return lobes.nearest_repeat(geometry.columns, geometry.rows, found, geometry.aim)

    @cached_property
    def grating_lobes(self) -> Floats:
        """(u, v) of each visible repeat of the beam."""
        found = lobes.visible_repeats(self.geometry.columns, self.geometry.rows, *self.aim)
        return found if np.count_nonzero(self.weights) > 1 else found[:0]

    def measure(self, plot: str = "total") -> Measurements:
        return measure(self.curve(plot), grating=len(self.grating_lobes) > 0)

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

    def directivity_dbi(self) -> float | None:
        peak = self.maximum("total")
        mean = peak and radiation.mean_square(self.patterns["total"])
        return 10 * math.log10(power.directivity(peak, mean)) if mean else None

    @property
    def missed_db(self) -> float:
        """How far the array factor stays below its peak, all round the cut."""
        best = self.maximum("array_factor")
        return -float(decibels(self.curve("array_factor").maximum / best)) if best else 0
