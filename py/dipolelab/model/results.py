"""One design's patterns and measurements, each computed when it is first needed.

A *pattern* is a far field over the whole sphere. The *cut* is the plane that the polar plots show,
and a *curve* is a pattern in that plane. The *intended beam* is where the array is aimed, which
tells the main beam from equally high grating lobes.
"""

import math
from functools import cached_property, lru_cache

import numpy as np

from ..inputs.settings import Settings
from ..solver import Curve, CutPlane, GridFactor, IntendedBeam, Isotropic, Line, Pattern, Vector
from ..solver.coupling import coupled_currents
from ..solver.coupling.coupled_currents import Solution
from ..solver.factors.line import LinearFactor
from ..solver.factors.scattered_factor import ScatteredFactor
from ..solver.ground_plane import Ground
from ..solver.sphere import radiated_power
from ..solver.sphere.lattice import Lattice
from ..solver.sphere.maximum import Peak, find_peak, peak_on_cut
from ..theory import HALF_POWER, Complexes, Floats, X, Y, Z, decibels, ground, power
from . import beam
from .excitation import excitation_of
from .geometry import geometry_of
from .measurements import Measurements, measure
from .real_wires import coupled_wires

PLOTS = ("element", "array_factor", "total")

_ONE_SOURCE = GridFactor(np.ones(1, complex), Line(X), Line(Y))
_NO_CURRENT = 1e-12  # a smaller fraction of the largest voltage or current is rounding error
_NEAR_ENOUGH = 10 ** (-0.002 / 20)  # a sample that is within 0.002 dB of the peak

_cached_curve = lru_cache(maxsize=8)(Curve)


def _element_curve(pattern: Pattern, cut: CutPlane, steered: Vector) -> Curve:
    """Return the element's curve, whose peak is whichever of its equal lobes is nearest the beam.

    That choice seldom changes as the beam moves, so the curve is cached by its choice of lobe.
    """
    curve = _cached_curve(pattern, cut, IntendedBeam(cut.start))
    if not curve.is_flat:
        steered = cut.vector(curve.nearest_maximum(cut.nearest(steered)))
    return _cached_curve(pattern, cut, IntendedBeam(steered))


class Model:
    """One design. Settings that make no design raise `SettingError` here, and not later.

    A method's `plot` is one of `PLOTS`. With coupling it may also be "ideal", which is the total
    pattern as it would be without coupling.
    """

    def __init__(self, settings: Settings) -> None:
        #: The settings as they came. A lesson's formula may name one that is inactive.
        self.given_settings = settings
        self.settings = settings = settings.without_inactive()
        self.geometry = geometry_of(settings)
        self.excitation = excitation_of(settings, self.geometry)
        self.wires = coupled_wires(settings, self.geometry) if settings.coupling == "on" else None
        self._curves: dict[str, Curve] = {}
        self._peaks: dict[str, Peak] = {}

    def settings_without(self, *keys: str) -> Settings:
        """Return the settings of a simpler design: uncoupled, and with `keys` at their defaults.

        Without coupling the dipoles have to be equal, so all take the length of the first one fed.
        """
        length = self.geometry.element.length or self.settings.length
        return self.settings.replace("coupling", "lengths", *keys, length=length)

    @cached_property
    def solution(self) -> Solution | None:
        """The coupled wires' voltages and currents, or None without coupling."""
        if not self.wires:
            return None
        fed_by_current = np.flatnonzero(
            self.excitation.on if self.settings.feed == "current" else []
        )
        return coupled_currents.solve(self.wires, self.excitation.drive, fed_by_current)

    @cached_property
    def weights(self) -> Complexes:
        """The feed currents, scaled so that the largest has magnitude 1."""
        currents = self.solution.currents if self.solution else self.excitation.drive
        return currents / float(np.abs(currents).max())

    @cached_property
    def voltages(self) -> Complexes:
        """The feed voltages, scaled likewise. Without coupling they are taken to be the weights."""
        voltages = self.solution.voltages if self.solution else self.excitation.drive
        return voltages / float(np.abs(voltages).max())

    @cached_property
    def impedances(self) -> list[complex | None]:
        """Each feed's impedance in ohms. It is None without coupling, or if nothing drives it."""
        if not (solved := self.solution):
            return [None] * self.geometry.size
        driven = np.minimum(np.abs(self.voltages), np.abs(self.weights)) > _NO_CURRENT
        feeds = zip(solved.voltages.tolist(), solved.currents.tolist(), driven, strict=True)
        return [volts / amperes if is_driven else None for volts, amperes, is_driven in feeds]

    @cached_property
    def patterns(self) -> dict[str, Pattern]:
        """Each plot's pattern."""
        element, excitation = self.geometry.element, self.excitation
        factor = self._array_factor(excitation.drive, excitation.linear_factors)
        product = factor._replace(element=element)
        patterns = {
            "element": Pattern(
                element, _ONE_SOURCE, Ground() if element.stands_on_ground else None
            ),
            "array_factor": factor,
            "total": product,
        }
        if self.solution:
            patterns["array_factor"] = self._array_factor(self.weights)
            patterns |= {"total": self.solution.pattern, "ideal": product}
        return patterns

    def curve(self, plot: str) -> Curve:
        """Return a plot's pattern on the cut."""
        plot = self._equivalent(plot)
        if plot not in self._curves:
            cut, pattern = self.geometry.cut, self.patterns[plot]
            if plot == "element":
                self._curves[plot] = _element_curve(pattern, cut, self._intended_beam.direction)
            else:
                self._curves[plot] = Curve(pattern, cut, self._intended_beam)
        return self._curves[plot]

    def peak(self, plot: str) -> Peak:
        """Return a plot's maximum in any direction, and that direction."""
        plot = self._equivalent(plot)
        if plot not in self._peaks:
            pattern = self.patterns[plot]
            # A pattern that is the same all round z has its maximum on every elevation cut.
            is_symmetric = pattern.element.axis == Z and self.geometry.is_vertical_line
            if is_symmetric and self.settings.cut == "elevation":
                self._peaks[plot] = peak_on_cut(self.curve(plot), self.geometry.cut)
            else:
                self._peaks[plot] = find_peak(pattern, self._intended_beam.direction)
        return self._peaks[plot]

    def maximum(self, plot: str) -> float:
        """Return a plot's greatest field in any direction, and never less than the cut's."""
        return 1.0 if plot == "element" else max(self.peak(plot).field, self.curve(plot).maximum)

    @cached_property
    def lattice(self) -> Lattice | None:
        """The spacing of the elements that carry current, or None if there is only one."""
        return beam.lattice_of(self.geometry, self.weights)

    @cached_property
    def grating(self) -> beam.GratingLobes | None:
        """The repeats of the beam. They belong to the array itself, so no ground changes them."""
        if not self.lattice:
            return None
        intended = np.array(self._intended_beam.cosines)
        return beam.grating_lobes_of(
            self.lattice, self.weights, intended, self._peak_without_images
        )

    def grating_lobes(self, plot: str) -> Floats:
        """Return the angles of the grating lobes on the cut.

        A cut that misses the beam has none: there, the lobes that repeat are only side lobes.
        """
        has_any = self.grating and len(self.grating.visible)
        if not has_any or self.missed_db > -decibels(HALF_POWER):
            return np.empty(0)
        return self.curve(plot).repeats_of_peak

    def measure(self, plot: str = "total") -> Measurements:
        """Return a plot's measurements on the cut."""
        return measure(self.curve(plot), self.grating_lobes(plot))

    def normalised(self, plot: str, field: Floats) -> Floats:
        """Divide a field by its maximum, on the cut or on the sphere as the `norm` setting says."""
        curve = self.curve(plot)
        if self.settings.norm == "sphere":
            greatest = self.maximum(plot)
        else:
            # The 2010 program divided by its largest half-degree sample. Doing so too, where that
            # makes no visible difference, reproduces its tables digit for digit.
            sampled = float(curve.half_degrees.max())
            greatest = sampled if sampled >= curve.maximum * _NEAR_ENOUGH else curve.maximum
        scaled: Floats = np.minimum(field / (greatest or 1), 1)
        return scaled

    @cached_property
    def mean_square(self) -> float:
        """The mean of the total pattern's square, over the whole sphere."""
        known = self.solution.mean_square if self.solution else None
        return radiated_power.mean_square(self.patterns["total"]) if known is None else known

    def directivity_dbi(self) -> float | None:
        """Return the directivity at the total pattern's maximum, or None if nothing is radiated."""
        peak = self.maximum("total")
        if not peak or not self.mean_square:
            return None
        return 10 * math.log10(power.directivity(peak, self.mean_square))

    @property
    def missed_db(self) -> float:
        """How far the array factor stays below its peak, all round the cut."""
        best = self.maximum("array_factor")
        return -float(decibels(self.curve("array_factor").maximum / best)) if best else 0

    @cached_property
    def _intended_beam(self) -> IntendedBeam:
        """Where the array is aimed. With one element, that is just the steered direction."""
        if not self.lattice:
            return IntendedBeam(self.geometry.steered)
        return beam.intended_beam(
            self.settings, self.geometry, self.excitation, self.weights, self.lattice
        )

    def _peak_without_images(self) -> Peak:
        """Return the array factor's peak as it would be with no ground."""
        if not self.geometry.grounded:
            return self.peak("array_factor")
        in_free_space = self._array_factor(self.weights, with_images=False)
        return find_peak(in_free_space, self._intended_beam.direction)

    def _array_factor(
        self,
        weights: Complexes,
        linear_factors: list[LinearFactor] | None = None,
        *,
        with_images: bool = True,
    ) -> Pattern:
        """Return the pattern of isotropic sources at the elements, and at their images."""
        geometry, grid = self.geometry, self.geometry.grid
        grounded = geometry.grounded and with_images
        if grid and (geometry.has_fast_factor or not grounded):
            factor = GridFactor(weights, grid.columns, grid.rows, linear_factors=linear_factors)
            below = Ground(self.settings.h, ground.image_sign(geometry.element.axis))
            return Pattern(Isotropic(), factor, below if grounded else None)
        if grounded:
            return Pattern(Isotropic(), ScatteredFactor(*geometry.with_images(weights)), Ground())
        return Pattern(Isotropic(), ScatteredFactor(geometry.positions, weights))

    def _equivalent(self, plot: str) -> str:
        """Return the plot whose work this one shares: for isotropic elements, total = factor."""
        return "array_factor" if plot == "total" and not self.geometry.element.has_axis else plot
