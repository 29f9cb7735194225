"""One design's patterns and measurements, each computed when it is first needed."""

from functools import cached_property, lru_cache

import numpy as np

from ..inputs.checking import Reading
from ..solver import coupling, power, sphere
from ..solver.curve import Curve
from ..solver.cuts import Cut
from ..solver.elements import Element
from ..solver.factor import Factor, single
from ..solver.numerics import Complexes, Floats, Vector, Z, decibels
from ..solver.pattern import Pattern
from ..theory import steering
from . import wires as wiring
from .excitation import excitation
from .geometry import geometry
from .measurements import Measurements, measure

PLOTS = ("element", "array_factor", "total")

_SINGLE = single()
_kept_curve = lru_cache(maxsize=8)(Curve)


def _element_curve(pattern: Pattern, cut: Cut, steered: Vector) -> Curve:
    """Steering only chooses among the element's equal lobes, so its curve outlasts most moves."""
    curve = _kept_curve(pattern, cut, cut.start)
    if not curve.is_flat:
        steered = cut.vector(curve.nearest_maximum(cut.nearest(steered)))
    return _kept_curve(pattern, cut, steered)


class Model:
    def __init__(self, reading: Reading) -> None:
        if reading.errors:
            raise reading.errors[0]
        self.reading, self.settings = reading, reading.settings
        self.geometry = g = geometry(self.settings)
        self.excitation = excitation(reading, g)
        self.wires = wiring.coupled_wires(reading, g) if self.settings.coupling == "on" else None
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
        return [
            v / i if abs(v) > 1e-12 and i else None for v, i in zip(volts, amperes, strict=True)
        ]

    @cached_property
    def patterns(self) -> dict[str, Pattern]:
        """The three plots' patterns; with coupling, also the "ideal" product without it."""
        g, fed = self.geometry, self.excitation
        factor = Factor(fed.drive, g.columns, g.rows, parts=fed.parts)
        patterns = {"element": Pattern(g.element, _SINGLE), "total": Pattern(g.element, factor)}
        if self._solved:
            patterns |= {"total": self._solved[1], "ideal": patterns["total"]}
            factor = Factor(self.weights, g.columns, g.rows)
        return patterns | {"array_factor": Pattern(Element(), factor)}

    def _same_as(self, plot: str) -> str:
        isotropic = self.geometry.element.length is None
        return "array_factor" if plot == "total" and isotropic else plot

    def curve(self, plot: str) -> Curve:
        plot = self._same_as(plot)
        if plot not in self._curves:
            g, pattern = self.geometry, self.patterns[plot]
            if plot == "element":
                self._curves[plot] = _element_curve(pattern, g.cut, g.steered)
            else:
                self._curves[plot] = Curve(pattern, g.cut, g.steered, g.aim)
        return self._curves[plot]

    def peak(self, plot: str) -> sphere.Peak:
        """The maximum in any direction."""
        plot = self._same_as(plot)
        if plot not in self._peaks:
            g, pattern = self.geometry, self.patterns[plot]
            # A pattern that is the same all round z has its maximum on every elevation cut.
            if g.columns.axis == pattern.element.axis == Z and g.cut.start[Z]:
                self._peaks[plot] = sphere.peak_on(self.curve(plot), g.cut, g.steered)
            else:
                self._peaks[plot] = sphere.peak(pattern, g.steered)
        return self._peaks[plot]

    def maximum(self, plot: str) -> float:
        """The greatest field in any direction."""
        return 1.0 if plot == "element" else max(self.peak(plot).field, self.curve(plot).maximum)

    @cached_property
    def aim(self) -> tuple[float, float]:
        """The beam's cosines along columns and rows: as steered, unless it is elsewhere."""
        g, peak = self.geometry, self.peak("array_factor")
        if peak.expected >= peak.field / 2:
            return g.aim
        found = peak.direction[g.columns.axis], peak.direction[g.rows.axis]
        return steering.nearest_repeat(g.columns, g.rows, found, g.aim)

    @cached_property
    def grating_lobes(self) -> Floats:
        """(u, v) of each visible repeat of the beam."""
        lobes = steering.grating_lobes(self.geometry.columns, self.geometry.rows, *self.aim)
        return lobes if np.count_nonzero(self.weights) > 1 else lobes[:0]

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
        ratio = power.directivity(self.patterns["total"], self.maximum("total"))
        return None if ratio is None else float(decibels(ratio)) / 2
