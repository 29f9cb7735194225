"""A pattern around one cut, and its measurements: peak, beamwidths, side lobe level and nulls.

A cut is a circle of directions, such as the x-y plane. The field is first sampled at evenly spaced
angles on it. Measuring from those samples would be only as exact as their spacing. So they only
bracket each feature (one sample lies on each side), and a search on the pattern then measures it.

Several lobes may be equally high, so height alone does not identify the main beam. A *baseline* is
the offset from one element to another. Compare the path difference across a baseline towards a lobe
with that towards the beam: the change is the lobe's *extra path*. The beam and its mirror images
have no extra path. A grating lobe, or *repeat* of the beam, has a whole number of wavelengths.

Over a ground, the field is zero below the horizon. The *unclipped* field instead continues smoothly
below it. Searches for a maximum or a minimum use that field, because it has no sudden step.
"""

from functools import cached_property
from typing import NamedTuple

import numpy as np

from ...theory import HALF_POWER, Floats, decibels
from ...theory.space import Z
from .. import search
from ..factors.rational_fit import ROUNDED_WEIGHTS_FLOOR
from ..ground_plane import is_above_ground
from ..numerics import TAU, Integers, Vector, wrap
from ..pattern import Pattern
from . import sampling
from .great_circles import CutPlane

_WITH_NEIGHBOURS = np.array([[-1], [0], [1]])  # added to indexes, it gives each one's bracket
_LEAST_SAMPLED = 0.84  # a lobe's best sample is at least this fraction of the lobe's true height
_NARROW_LOBE = 5  # a lobe that spans fewer of the evenly spaced samples gets a sample of its own
_EQUAL_TO_PEAK = 10 ** (-0.01 / 20)  # a lobe within 0.01 dB of the peak is not a side lobe
_SEARCH_ERROR = 1e-6  # maxima that differ by less than this fraction are exactly tied
_PEAK_ANGLE_ERROR = 1e-5  # radians: how well the place of a flat peak is known
_FLAT = 1e-10  # a curve that varies by less than this fraction is a circle
_SAME_ANGLE = 1e-7  # radians: samples this close would differ by noise alone
_NULL_ANGLE_ERROR = 1e-6  # radians: how well the place of a null is known
_NOISE = 1e-12  # rounding alone can change a field by this fraction

#: Over a ground, the field drops to zero at each horizon. These samples bracket the drop closely.
_UNDER_THE_HORIZON = np.array([np.pi / 2 + 2 * _SAME_ANGLE, 1.5 * np.pi - 2 * _SAME_ANGLE])


class IntendedBeam(NamedTuple):
    """Where the array is aimed. This tells the main beam from grating lobes, which are as high."""

    direction: Vector  # a unit vector on the beam, or as near to the beam as possible
    #: The direction cosines at which all the elements' waves are in phase. Unlike `direction`, they
    #: may be longer than 1, which puts the beam outside the visible region.
    cosines: Vector = (0, 0, 0)
    #: Offsets between elements. A grating lobe's path differs by whole waves across each of them.
    baselines: tuple[Vector, ...] = ()
    #: For each baseline, by how many wavelengths a grating lobe may miss that whole number.
    tolerances: tuple[float, ...] = ()


class Curve:
    """A pattern on a cut. Every angle here is in radians, measured on the cut."""

    #: Samples, in order of angle. They bracket every lobe, and include every null.
    angles: Floats
    values: Floats  # the field's magnitude at each of those angles

    def __init__(self, pattern: Pattern, cut: CutPlane, intended: IntendedBeam) -> None:
        self._unclipped_field, even_values, nulls = sampling.sample(pattern, cut)
        self._cut, self._intended = cut, intended
        is_vertical_cut = cut.start[Z] != 0  # it starts at +z, so cos(angle) is the height
        self._crosses_ground = pattern.ground is not None and is_vertical_cut
        self._intended_angle = cut.nearest(intended.direction)
        even_angles = sampling.even_angles(len(even_values))
        if self._crosses_ground:
            even_values = even_values * is_above_ground(np.cos(even_angles))

        #: The field at every half degree from 0, for tables and for comparing two patterns.
        self.half_degrees = even_values[:: len(even_values) // sampling.HALF_DEGREES].copy()
        greatest = even_values.max()
        self.is_zero = not greatest
        self.is_flat = bool(even_values.min() >= greatest * (1 - _FLAT))
        self.nulls = nulls[:0] if self.is_flat else nulls
        self.angles, self.values = self._with_extra_samples(even_angles, even_values)

    def _with_extra_samples(
        self, even_angles: Floats, even_values: Floats
    ) -> tuple[Floats, Floats]:
        """Return the angles and values of the evenly spaced samples, with more samples added.

        One is added at each null, and one in each lobe that is narrow enough to be missed.
        """
        nulls = self.nulls
        lobe_widths = np.concatenate([nulls[1:], nulls[:1] + TAU]) - nulls
        is_narrow = lobe_widths < _NARROW_LOBE * TAU / len(even_angles)
        extra = (nulls + lobe_widths / 2)[is_narrow] % TAU
        if self._crosses_ground:
            extra = np.append(extra, _UNDER_THE_HORIZON)
        extra_values = self.field(extra) if len(extra) else extra

        angles = np.concatenate([nulls, even_angles, extra])
        values = np.concatenate([np.zeros(len(nulls)), even_values, extra_values])
        order = angles.argsort(kind="stable")
        # Of several samples at one angle, keep the one that was listed first: a null, if any.
        group_starts = search.distinct_indexes(angles[order], _SAME_ANGLE)
        kept = np.minimum.reduceat(order, group_starts)
        return angles[kept], values[kept]

    def field(self, angles: Floats) -> Floats:
        """Return the field at any angles. It is zero below a ground."""
        field = self._unclipped_field(angles)
        return field * is_above_ground(np.cos(angles)) if self._crosses_ground else field

    @cached_property
    def is_semicircle(self) -> bool:
        """Whether the cut crosses a ground, and the field is constant above that ground.

        Such a curve has no beam to measure. It falls to zero only because it meets the horizon.
        """
        if self.is_zero or not self._crosses_ground:
            return False
        above = self.values[is_above_ground(np.cos(self.angles))]
        return bool(above.min() >= above.max() * (1 - _FLAT))

    @cached_property
    def maximum(self) -> float:
        """The greatest field on the cut."""
        _, heights = self._high_lobes
        return float(heights.max())

    @cached_property
    def maxima(self) -> Floats:
        """The angles of all the lobes as high as the peak: its mirror images and grating lobes."""
        angles, heights = self._high_lobes
        return angles[heights >= self.maximum * _EQUAL_TO_PEAK]

    @cached_property
    def peak(self) -> float | None:
        """The angle of the main beam, or None if the cut lies wholly in a null."""
        return None if self.is_zero else self.nearest_maximum(self._intended_angle)

    def nearest_maximum(self, angle: float) -> float:
        """Return the angle of the highest lobe, using `angle` to choose between equal lobes.

        The intended beam is preferred to its grating lobes. Of the lobes that remain, the nearest
        to `angle` is chosen. If two are equally near, the one at the smaller angle is chosen.
        """
        angles, heights = self._high_lobes
        tied = np.sort(angles[heights >= self.maximum * (1 - _SEARCH_ERROR)])
        if len(tied) > 1 and self._intended.baselines:
            extra_paths = self._extra_paths(tied, self._intended.cosines)
            # A grating lobe has a whole wavelength of extra path, so half of one divides them.
            is_main_beam = (np.abs(extra_paths) < 0.5 + _SEARCH_ERROR).all(axis=1)
            tied = tied[is_main_beam] if is_main_beam.any() else tied
        distance = np.abs(wrap(tied - angle))
        is_nearest = distance < distance.min() + _PEAK_ANGLE_ERROR
        return float(tied[is_nearest.argmax()])

    @cached_property
    def estimated_peak(self) -> tuple[float, float]:
        """The peak's angle and height, from a parabola through the best sample and its neighbours.

        This is less exact than `peak` and `maximum`, but needs no search, so it suits drawing.
        """
        bracket = int(self.values.argmax()) + _WITH_NEIGHBOURS[:, 0]
        left, middle, right = self._angle_of(bracket).tolist()
        before, best, after = self.values.take(bracket, mode="wrap").tolist()
        rise, fall = (best - before) / (middle - left), (after - best) / (right - middle)
        curvature = (fall - rise) / (right - left)
        slope = rise + curvature * (middle - left)  # at the best sample
        shift = -slope / (2 * curvature) if curvature else 0
        height = best + slope * shift / 2
        # A parabola overshoots at a step in the field, such as the horizon.
        is_plausible = height * _LEAST_SAMPLED <= best
        return ((middle + shift) % TAU, height) if is_plausible else (middle, best)

    @cached_property
    def repeats_of_peak(self) -> Floats:
        """The angles of the peak's grating lobes.

        They are the maxima whose path differences exceed the peak's by whole wavelengths.
        """
        if self.peak is None:
            return np.empty(0)
        extra_paths = self._extra_paths(self.maxima, self._cut.vector(self.peak))
        # The element, or the edge of the visible region, may pull a repeat a little off its place.
        is_whole = (np.abs(wrap(extra_paths, 1)) < self._intended.tolerances).all(axis=1)
        # The peak itself, and its mirror image in the array's axis or plane, have no extra path.
        is_another_lobe = (np.abs(extra_paths) > 0.5).any(axis=1)
        return np.sort(self.maxima[is_whole & is_another_lobe])

    @cached_property
    def side_lobe(self) -> float | None:
        """The level in dB of the highest lobe that is lower than the peak, if there is one."""
        _, heights = self._high_lobes
        lower = heights[heights < self.maximum * _EQUAL_TO_PEAK]
        return float(decibels(lower.max() / self.maximum)) if len(lower) else None

    @cached_property
    def half_power(self) -> Floats | None:
        """The half-power angles before and after the peak. They may lie outside 0 to 2π."""
        if self._beam_edges is None:
            return None
        inside = self._angle_of(self._beam_edges + np.array([1, -1]))
        outside = self._angle_of(self._beam_edges)
        return search.crossings(self.field, inside, outside, self._half_power_level)

    @cached_property
    def first_minima(self) -> Floats | None:
        """The angle of the first minimum beyond each half-power point.

        These are the two ends of the main lobe, and give the first-null beamwidth.
        """
        if self._beam_edges is None:
            return None
        before, after = self._beam_edges
        return np.array([self._next_minimum(before, -1), self._next_minimum(after, 1)])

    def lobes_near(self, angles: Floats) -> tuple[Floats, Floats]:
        """Return the angle and the height of the lobe nearest to each of the given angles."""
        lobes = search.local_maxima(self.values)
        distance = np.abs(wrap(self.angles[lobes] - angles[:, None]))
        return self._refine(lobes[distance.argmin(axis=1)])

    def _extra_paths(self, angles: Floats, reference: Vector) -> Floats:
        """Return how much each baseline's path difference changes from `reference` to each angle.

        Towards a direction u, the paths from the two ends of a baseline b differ by b · u.
        The result is in wavelengths, and is indexed [angle, baseline].
        """
        offsets = np.transpose(self._cut.directions(angles)) - reference
        paths: Floats = offsets @ np.reshape(self._intended.baselines, (-1, 3)).T
        return paths

    def _angle_of(self, indexes: Integers) -> Floats:
        """Return the angles of samples, whose indexes may run past either end of the circle."""
        cycles, within = np.divmod(indexes, len(self.angles))
        angles: Floats = self.angles[within] + TAU * cycles
        return angles

    def _refine(self, indexes: Integers, sign: int = 1) -> tuple[Floats, Floats]:
        """Search between each sample's neighbours, and return the maximum's angle and value.

        With `sign=-1`, the search is for a minimum.
        """
        low, middle, high = self._angle_of(indexes + _WITH_NEIGHBOURS)
        angles, values = search.extrema(self._unclipped_field, low, high, sign=sign)
        sampled = self.values[indexes % len(self.values)]
        # Keep the sample unless the search has clearly improved on it. The top of an end-fire lobe
        # is so flat that rounding errors alone would move its peak off the array axis.
        is_better = sign * (values - sampled) > _NOISE * sampled
        return np.where(is_better, angles, middle), np.where(is_better, values, sampled)

    @cached_property
    def _high_lobes(self) -> tuple[Floats, Floats]:
        """The angle and height of every lobe that could be the peak or the highest side lobe."""
        if self.is_flat:  # every angle is a maximum, so choose the one that the array is aimed at
            return np.array([self._intended_angle]), self.values[:1]
        lobes = search.local_maxima(self.values)
        sampled = self.values[lobes]
        # A search is slow, so only the lobes that matter get one. A sample may underestimate its
        # lobe, but a lobe whose sample is far below the best is certainly a side lobe. Take the
        # highest of those, and search every lobe that could be at least as high as it is.
        cannot_be_peak = sampled < _LEAST_SAMPLED * sampled.max()
        is_candidate = sampled >= _LEAST_SAMPLED * sampled[cannot_be_peak].max(initial=0)
        angles, heights = self._refine(lobes[is_candidate])
        return angles % TAU, heights

    @property
    def _half_power_level(self) -> float:
        """The field at which the beam ends, 3 dB below the peak."""
        # The tiny margin lets a curve that only touches half power end its beam there.
        return self.maximum * HALF_POWER * (1 + _NOISE)

    @cached_property
    def _beam_edges(self) -> Integers | None:
        """The index of the first sample at or below half power on each side of the peak.

        It is None if there is no peak, or if the field never falls to half power.
        """
        weak = (self.values <= self._half_power_level).nonzero()[0]
        if self.peak is None or not len(weak):
            return None
        count = len(self.values)
        # The beam may straddle the angle 0, so repeat one weak sample beyond each end of the list.
        extended = np.concatenate([weak[-1:] - count, weak, weak[:1] + count])
        count_before_peak = self.angles[weak].searchsorted(self.peak)
        return extended[count_before_peak : count_before_peak + 2]

    def _next_minimum(self, start: int, step: int) -> float:
        """Return the angle of the first minimum from the sample `start`, going by `step` (±1)."""
        first = start % len(self.values)
        # List all the samples in the order in which they are met, going once round the circle.
        ahead = np.concatenate([self.values[first::step], self.values[:first:step]])
        # Rounding errors in the weights leave tiny ripples in a deep null. Count them as zero.
        ahead = ahead * (ahead > ROUNDED_WEIGHTS_FLOOR)
        lowest = int((ahead[1:] > ahead[:-1]).argmax())  # the last sample before the field rises
        if ahead[lowest] > 0:
            angles, _ = self._refine(np.array([start + step * lowest]), sign=-1)
            return float(angles[0])
        # The field reaches zero, and may stay there for several samples.
        first_zero = int((ahead == 0).argmax())
        near_end, far_end = self._angle_of(start + step * np.array([first_zero, lowest]))
        return self._minimum_among_zeros(near_end, far_end, step)

    def _minimum_among_zeros(self, near_end: float, far_end: float, step: int) -> float:
        """Choose the angle at which the beam ends, in a range of angles where the field is zero.

        It is the horizon or the first known null, or else the middle of the range. `step` is the
        direction (±1) from `near_end` to `far_end`.
        """
        if self._crosses_ground and not is_above_ground(np.cos(near_end)):
            return float(near_end)  # the beam ends on the ground
        # The distance onwards to each null. The margin keeps a null that is at `near_end` itself.
        to_nulls = ((self.nulls - near_end) * step + _NULL_ANGLE_ERROR) % TAU - _NULL_ANGLE_ERROR
        if len(to_nulls) and to_nulls.min() <= abs(far_end - near_end) + _NULL_ANGLE_ERROR:
            return float(near_end + step * to_nulls.min())
        return float((near_end + far_end) / 2)
