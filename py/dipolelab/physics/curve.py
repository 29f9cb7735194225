"""A pattern around one cut, and its measurements. Samples only bracket; searches measure."""

from functools import cached_property

import numpy as np

from . import search
from .cuts import Cut
from .numerics import HALF_POWER, TAU, Floats, Integers, Vector, decibels, denoise, wrap
from .pattern import Pattern

_SAMPLES_PER_LOBE = 8
_SAMPLED = 0.84  # a lobe's best sample is at least this fraction of its true height
_SIDE_LOBE = 10 ** (-0.01 / 20)  # lobes closer to the peak than 0.01 dB are its equals


class Curve:
    """Angles are radians on the cut. `steered` breaks ties between equal peaks."""

    def __init__(self, pattern: Pattern, cut: Cut, steered: Vector) -> None:
        self.field = pattern.along(cut)
        self._cut, self._factor = cut, pattern.factor
        self._steered = cut.nearest(steered)
        count = 720 * int(TAU * pattern.aperture(cut) * _SAMPLES_PER_LOBE / 720 + 1)
        even = np.arange(count) * (TAU / count)
        values = self.field(even)
        self.half_degrees = values[:: count // 720]
        self.is_zero = not values.any()
        self.is_flat = bool(values.min() >= values.max() * (1 - 1e-10))

        self.nulls = np.empty(0) if self.is_flat else _nulls(pattern, cut, even)
        # Sampling each null and each gap between nulls finds lobes narrower than the even step.
        gaps = (self.nulls + np.append(self.nulls[1:], self.nulls[:1] + TAU)) / 2 % TAU
        angles = np.concatenate([self.nulls, even, gaps])
        values = np.concatenate([np.zeros(len(self.nulls)), values, self.field(gaps)])
        order = angles.argsort(kind="stable")
        # Twin samples would differ by noise alone: keep one of them, the null if it is one.
        first = (np.diff(angles[order], prepend=-1) > 1e-7).nonzero()[0]
        keep = np.minimum.reduceat(order, first)
        self.angles: Floats = angles[keep]
        self.values: Floats = values[keep]

    def _angle(self, index: Integers) -> Floats:
        """Sample angles, continued past both ends of the circle."""
        turns, within = np.divmod(index, len(self.angles))
        angles: Floats = self.angles[within] + TAU * turns
        return angles

    def _refine(self, index: Integers, sign: int = 1) -> tuple[Floats, Floats]:
        """The true maxima (or minima) beside the given samples."""
        low, high = self._angle(index - 1), self._angle(index + 1)
        place, value = search.extrema(self.field, low, high, sign=sign)
        sampled = self.values[index % len(self.values)]
        # An end-fire lobe is flat to fourth order, so noise alone would move it off the axis.
        better = sign * (value - sampled) > 1e-12 * sampled
        return np.where(better, place, self._angle(index)), np.where(better, value, sampled)

    def lobes_near(self, angles: Floats) -> tuple[Floats, Floats]:
        """Angle and height of the lobe nearest to each of the given angles."""
        index = search.summits(self.values)
        distance = np.abs(wrap(self.angles[index] - angles[:, None]))
        return self._refine(index[distance.argmin(axis=1)])

    @cached_property
    def _lobes(self) -> tuple[Floats, Floats]:
        """Every lobe that could be the peak or the highest side lobe."""
        if self.is_flat:
            return np.array([self._steered]), self.values[:1]
        index = search.summits(self.values)
        heights = self.values[index]
        lower = heights[heights < _SAMPLED * heights.max()]
        angles, heights = self._refine(index[heights >= _SAMPLED * lower.max(initial=0)])
        return angles % TAU, heights

    @cached_property
    def maximum(self) -> float:
        return float(self._lobes[1].max())

    @cached_property
    def maxima(self) -> Floats:
        """Angles of all the lobes as high as the peak: mirror images and grating lobes."""
        angles, heights = self._lobes
        return angles[heights >= self.maximum * _SIDE_LOBE]

    @cached_property
    def peak(self) -> float | None:
        if self.is_zero:
            return None
        angles, heights = self._lobes
        equals = np.sort(angles[heights >= self.maximum * (1 - 1e-6)])
        distance = np.abs(wrap(equals - self._steered))
        return float(equals[(distance < distance.min() + 1e-5).argmax()])

    @cached_property
    def grating_lobes(self) -> Floats:
        """The maxima that lie a whole number of turns of ψ from the peak."""
        if self.peak is None:
            return np.empty(0)
        angles = np.append(self.maxima, self.peak)
        moved, repeats = np.zeros(len(self.maxima), bool), np.ones(len(self.maxima), bool)
        for line in (self._factor.columns, self._factor.rows):
            if line.size > 1:
                cosines = self._cut.cosine(line.axis, angles)
                turns = (cosines[:-1] - cosines[-1]) * line.spacing
                moved |= np.abs(turns) > 0.5
                repeats &= np.abs(wrap(turns, 1)) < 0.25 / line.size
        return np.sort(self.maxima[moved & repeats])

    @cached_property
    def side_lobe(self) -> tuple[float, float] | None:
        """Angle, and level in dB from the peak, of the highest lobe that is below it."""
        angles, heights = self._lobes
        lower = np.where(heights < self.maximum * _SIDE_LOBE, heights, 0)
        if not lower.any():
            return None
        return float(angles[lower.argmax()]), float(decibels(lower.max() / self.maximum))

    @cached_property
    def _beam(self) -> Integers | None:
        """The first sample at or below half power on each side of the peak."""
        low = (self.values <= self._half_power).nonzero()[0]
        if self.peak is None or not len(low):
            return None
        ring = np.concatenate([low[-1:] - len(self.values), low, low[:1] + len(self.values)])
        after = self.angles[low].searchsorted(self.peak)
        return ring[after : after + 2]

    @property
    def _half_power(self) -> float:
        # The margin lets a curve that just touches half power end its beam there.
        return self.maximum * HALF_POWER * (1 + 1e-12)

    @cached_property
    def half_power(self) -> Floats | None:
        """The ends of the beam, before and after the peak; they may lie outside 0 to 2π."""
        if self._beam is None:
            return None
        inside = self._angle(self._beam + np.array([1, -1]))
        return search.crossings(self.field, inside, self._angle(self._beam), self._half_power)

    @cached_property
    def first_minima(self) -> Floats | None:
        """The first minimum outside each end of the beam."""
        if self._beam is None:
            return None
        return np.array([self._descend(self._beam[0], -1), self._descend(self._beam[1], 1)])

    def _descend(self, start: int, way: int) -> float:
        values = np.roll(self.values[::way], -start if way > 0 else start + 1)
        end = int((values[1:] > values[:-1]).argmax())
        if values[end] > 0:
            return float(self._refine(np.array([start + way * end]), -1)[0][0])
        # A stretch under the noise floor: the minimum is its first null, or else its middle.
        begin = int((values == 0).argmax())
        near, far = self._angle(start + way * np.array([begin, end]))
        ahead = ((self.nulls - near) * way + 1e-6) % TAU - 1e-6
        if len(ahead) and ahead.min() <= abs(far - near) + 1e-6:
            return float(near + way * ahead.min())
        return float((near + far) / 2)


def _nulls(pattern: Pattern, cut: Cut, even: Floats) -> Floats:
    """The nulls of a product are those of its factors, however close together they fall."""
    found = pattern.factor.zeros(cut)
    if found is None:
        along = pattern.factor.along(cut)
        found = search.zeros(lambda angle: denoise(along(angle)), denoise(along(even)), TAU)
    element = pattern.element
    nulls = np.concatenate([cut.angles(element.axis, element.zeros()), found])
    nulls = np.sort(np.where(nulls > TAU - 1e-6, 0, nulls))
    return nulls[np.diff(nulls, prepend=-1) > 1e-6]
