"""One design's patterns and measurements, each computed when it is first needed.

A *pattern* is a far field over the whole sphere. The *cut* is the plane that the polar plots show,
and a *curve* is a pattern in that plane. The *intended beam* is where the array is aimed, which
tells the main beam from equally high grating lobes.

The *excitation* is what the settings ask to feed to each element, and its `drive` has one phasor
for each. Without *coupling*, those phasors are the elements' currents, and the total pattern is the
element pattern times the array factor. With coupling, each wire induces currents in the others, so
the real currents have to be solved for. In both cases, the currents are called the *weights*.

A *grid* is a linear or planar array. A ground acts like a mirror *image* of each element.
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

#: The array factor of a single source, which is 1 everywhere. It makes a pattern of one element.
_ONE_SOURCE = GridFactor(np.ones(1, complex), Line(X), Line(Y))
_NO_CURRENT = 1e-12  # a smaller fraction of the largest voltage or current is rounding error
_NEAR_ENOUGH = 10 ** (-0.002 / 20)  # a sample that is within 0.002 dB of the peak

_cached_curve = lru_cache(maxsize=8)(Curve)


def _element_curve(pattern: Pattern, cut: CutPlane, steered: Vector) -> Curve:
    """Return the element's curve, with its peak on the lobe that is nearest the array's beam.

    An element often has several equally high lobes, and a `Curve` takes as its peak the one nearest
    to the direction that it is given. Giving it the beam's direction, `steered`, would make a new
    curve each time the beam moved. So a first curve, with a fixed direction, is used to find the
    nearest lobe. The result is given that lobe's direction, which seldom changes and can be cached.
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
        #: The settings as they came, for a lesson's formula that names an inactive setting. A
        #: setting is inactive if it does not apply, as a circle's radius does not to a linear
        #: array. In `self.settings`, each inactive setting is reset to its default.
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
        # `drive` gives each feed's voltage, unless the student has chosen to feed by current. Even
        # then, an element that is switched off has a voltage of zero: it is short-circuited.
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
        """Each plot's pattern, by the plot's name.

        With coupling, the array factor uses the solved feed currents, and the total is the field of
        the currents along the wires. The plain product of element and factor is kept as "ideal".
        """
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
        """Return a plot's greatest field in any direction.

        An element's pattern is already scaled to a maximum of 1. For the other plots, the sphere
        and the cut are searched separately. The greater result is used, so that no point on the cut
        can exceed the maximum.
        """
        return 1.0 if plot == "element" else max(self.peak(plot).field, self.curve(plot).maximum)

    @cached_property
    def lattice(self) -> Lattice | None:
        """The offsets between the elements that carry current, which decide the grating lobes.

        It is None if only one element carries current.
        """
        return beam.lattice_of(self.geometry, self.weights)

    @cached_property
    def grating(self) -> beam.GratingLobes | None:
        """The main beam and its grating lobes over the whole sphere, or None for one element.

        They belong to the array itself, so they are found as if there were no ground.
        """
        if not self.lattice:
            return None
        intended = np.array(self._intended_beam.cosines)
        return beam.grating_lobes_of(
            self.lattice, self.weights, intended, lambda: self.peak_without_images
        )

    def grating_lobes(self, plot: str) -> Floats:
        """Return the angles of the grating lobes on the cut.

        A cut *misses* the beam if the array factor on it never reaches half the peak's power. Such
        a cut has no grating lobes: the lobes that repeat on it are only side lobes.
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
            # The lab must reproduce, digit for digit, the tables of a MATLAB program of 2010. That
            # program samples the cut every half degree, and divides by the largest sample. So do
            # the same, unless the sample is visibly lower than the true maximum.
            sampled = float(curve.half_degrees.max())
            greatest = sampled if sampled >= curve.maximum * _NEAR_ENOUGH else curve.maximum
        scaled: Floats = np.minimum(field / (greatest or 1), 1)
        return scaled

    @cached_property
    def mean_square(self) -> float:
        """The mean of the total pattern's square over the sphere, which measures radiated power.

        With coupling, it may already be known from the power that is fed, which saves integrating.
        """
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
        """By how many dB the cut misses the beam. It is 0 if the cut passes through the beam.

        This is the array factor's maximum on the sphere, relative to its maximum on the cut.
        """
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

    @cached_property
    def peak_without_images(self) -> Peak:
        """The array factor's peak as it would be with no ground."""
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
        """Return the pattern of isotropic sources at the elements, and at their images.

        A grid has a fast method, `GridFactor`. Any other array needs `ScatteredFactor`, which is a
        plain sum over the sources. `linear_factors` are the array factors along each axis of a
        grid, if they are already known.
        """
        geometry, grid = self.geometry, self.geometry.grid
        grounded = geometry.grounded and with_images
        # The elements of a horizontal grid are all at one height, so their images only multiply the
        # pattern by a factor, `below`. A vertical linear array over ground needs the plain sum.
        if grid and (geometry.has_fast_factor or not grounded):
            factor = GridFactor(weights, grid.columns, grid.rows, linear_factors=linear_factors)
            below = Ground(self.settings.h, ground.image_sign(geometry.element.axis))
            return Pattern(Isotropic(), factor, below if grounded else None)
        if grounded:  # the images are among the sources, so `Ground()` only removes the lower half
            return Pattern(Isotropic(), ScatteredFactor(*geometry.with_images(weights)), Ground())
        return Pattern(Isotropic(), ScatteredFactor(geometry.positions, weights))

    def _equivalent(self, plot: str) -> str:
        """Return the name under which a plot's results are cached.

        For isotropic elements (which have no axis), the total pattern equals the array factor. The
        two plots then share one name, so that their results are computed only once.
        """
        return "array_factor" if plot == "total" and not self.geometry.element.has_axis else plot
