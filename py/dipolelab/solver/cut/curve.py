"""A pattern around one cut, and its measurements.

Reading them off a fixed grid fails for narrow beams, and is only as good as its step. So samples
only bracket each feature, and a search on the pattern itself measures it.
"""

from functools import cached_property
from typing import NamedTuple

import numpy as np

from ...theory import HALF_POWER, Floats, decibels
from ...theory.space import Z
from .. import search
from ..factors.polynomial_zeros import BLUR
from ..ground_plane import is_above
from ..numerics import TAU, Integers, Vector, wrap
from ..pattern import Pattern
from . import sampling
from .great_circles import Cut
from .sampling import HALF_DEGREES

_BESIDE = np.array([[-1], [0], [1]])
_SAMPLED = 0.84  # a lobe's best sample is at least this fraction of its true height
_CLOSE = 5  # even steps between two nulls: with fewer, the lobe needs a sample of its own
_EQUAL_TO_PEAK = 10 ** (-0.01 / 20)  # lobes closer to the peak than 0.01 dB are its equals
_TIED = 1e-6  # maxima this close, as a fraction, differ only by the search's error
_FLAT = 1e-10  # a curve that varies less is a circle
_TWINS = 1e-7  # radians: samples this close would differ by noise alone


#: A sample just below each horizon, so that a step in the field there is bracketed closely.
_UNDER_THE_HORIZON = np.array([np.pi / 2 + 2 * _TWINS, 1.5 * np.pi - 2 * _TWINS])


class Aim(NamedTuple):
    """Where the main beam is meant to be."""

    steered: Vector
    cosines: Vector = (0, 0, 0)  # at which every element's wave is in step, even if invisible
    baselines: tuple[Vector, ...] = ()  # the steps between elements
    slack: tuple[float, ...] = ()  # for each, the turns by which a repeat of the beam may miss


class Curve:
    """Angles are radians on the cut. Between equal peaks, the `aim` decides."""

    def __init__(self, pattern: Pattern, cut: Cut, aim: Aim) -> None:
        self._mirrored, even, nulls = sampling.sample(pattern, cut)
        self._cut, self._aim = cut, aim
        self._grounded = bool(pattern.ground and cut.start[Z])
        self._steered = cut.nearest(aim.steered)
        if self._grounded:
            even = even * is_above(np.cos(sampling.even_angles(len(even))))
        self.half_degrees = even[:: len(even) // HALF_DEGREES].copy()
        top = even.max()
        self.is_zero, self.is_flat = not top, bool(even.min() >= top * (1 - _FLAT))
        self.nulls = nulls = nulls[:0] if self.is_flat else nulls

        # Sampling each null, and between close ones, finds lobes too narrow for the even step.
        widths = np.concatenate([nulls[1:], nulls[:1] + TAU]) - nulls
        gaps = (nulls + widths / 2)[widths < _CLOSE * TAU / len(even)] % TAU
        if self._grounded:
            gaps = np.append(gaps, _UNDER_THE_HORIZON)
        angles = np.concatenate([nulls, sampling.even_angles(len(even)), gaps])
        values = np.concatenate([nulls * 0, even, self.field(gaps) if len(gaps) else gaps])
        order = angles.argsort(kind="stable")
        # Of twin samples one is kept, the null if it is one.
        keep = np.minimum.reduceat(order, search.firsts(angles[order], _TWINS))
        self.angles: Floats = angles[keep]
        self.values: Floats = values[keep]

    def field(self, angles: Floats) -> Floats:
        field = self._mirrored(angles)
        return field * is_above(np.cos(angles)) if self._grounded else field

    def _turns(self, angles: Floats, reference: Vector) -> Floats:
        """The lead across each baseline at each angle, over that in a reference direction."""
        directions = np.transpose(self._cut.directions(angles)) - reference
        turns: Floats = directions @ np.reshape(self._aim.baselines, (-1, 3)).T
        return turns

    def _angle(self, index: Integers) -> Floats:
        """Sample angles, continued past both ends of the circle."""
        turns, within = np.divmod(index, len(self.angles))
        angles: Floats = self.angles[within] + TAU * turns
        return angles

    def _refine(self, index: Integers, sign: int = 1) -> tuple[Floats, Floats]:
        """The true maxima (or minima) beside the given samples."""
        low, middle, high = self._angle(index + _BESIDE)
        place, value = search.extrema(self._mirrored, low, high, sign=sign)
        sampled = self.values[index % len(self.values)]
        # An end-fire lobe is flat to fourth order, so noise alone would move it off the axis.
        better = sign * (value - sampled) > 1e-12 * sampled
        return np.where(better, place, middle), np.where(better, value, sampled)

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
    def summit(self) -> tuple[float, float]:
        """About the angle and height of the peak, from a parabola through the best samples."""
        index = int(self.values.argmax()) + _BESIDE[:, 0]
        a, b, c = self._angle(index).tolist()
        before, top, after = self.values.take(index, mode="wrap").tolist()
        rise, fall = (top - before) / (b - a), (after - top) / (c - b)
        bend = (fall - rise) / (c - a)
        slope = rise + bend * (b - a)
        shift = -slope / (2 * bend) if bend else 0
        height = top + slope * shift / 2
        # A step in the field, as at the horizon, is no parabola.
        return ((b + shift) % TAU, height) if height * _SAMPLED <= top else (b, top)

    @cached_property
    def maximum(self) -> float:
        return float(self._lobes[1].max())

    @cached_property
    def maxima(self) -> Floats:
        """Angles of all the lobes as high as the peak: mirror images and grating lobes."""
        angles, heights = self._lobes
        return angles[heights >= self.maximum * _EQUAL_TO_PEAK]

    @cached_property
    def peak(self) -> float | None:
        return None if self.is_zero else self.nearest_maximum(self._steered)

    def nearest_maximum(self, angle: float) -> float:
        """Of the equally highest points: the main beam, the nearest to an angle, the first."""
        angles, heights = self._lobes
        equals = angles[heights >= self.maximum * (1 - _TIED)]
        equals.sort()
        if len(equals) > 1 and self._aim.baselines:
            is_main = (np.abs(self._turns(equals, self._aim.cosines)) < 0.5 + _TIED).all(axis=1)
            equals = equals[is_main] if is_main.any() else equals
        distance = np.abs(wrap(equals - angle))
        # Mirror images are equally near, to within the 1e-5 rad that a flat peak is placed to.
        return float(equals[(distance < distance.min() + 1e-5).argmax()])

    @cached_property
    def grating_lobes(self) -> Floats:
        """The maxima that lie a whole number of turns of ψ from the peak."""
        if self.peak is None:
            return np.empty(0)
        turns = self._turns(self.maxima, self._cut.vector(self.peak))
        # The element, or the end of visible space, may pull a repeat a little off its whole turn.
        repeats = (np.abs(wrap(turns, 1)) < self._aim.slack).all(axis=1)
        return np.sort(self.maxima[repeats & (np.abs(turns) > 0.5).any(axis=1)])

    @cached_property
    def side_lobe(self) -> float | None:
        """dB from the peak to the highest lobe that is below it."""
        heights = self._lobes[1]
        lower = heights[heights < self.maximum * _EQUAL_TO_PEAK]
        return float(decibels(lower.max() / self.maximum)) if len(lower) else None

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
        ring, at = self.values[::way], (start if way > 0 else -start - 1) % len(self.values)
        values = np.concatenate([ring[at:], ring[:at]])
        values = values * (values > BLUR)  # the ripple of rounded weights is no minimum
        end = int((values[1:] > values[:-1]).argmax())
        if values[end] > 0:
            return float(self._refine(np.array([start + way * end]), -1)[0][0])
        # A stretch under the noise floor: the minimum is its first null, or else its middle.
        begin = int((values == 0).argmax())
        near, far = self._angle(start + way * np.array([begin, end]))
        if self._grounded and not is_above(np.cos(near)):
            return float(near)  # the beam ends on the ground
        ahead = ((self.nulls - near) * way + 1e-6) % TAU - 1e-6
        if len(ahead) and ahead.min() <= abs(far - near) + 1e-6:
            return float(near + way * ahead.min())
        return float((near + far) / 2)
