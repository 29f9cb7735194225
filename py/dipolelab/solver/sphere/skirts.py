"""The visible part, or *skirt*, of a grating lobe whose peak is outside the visible region.

The lab measures skirts so that it can tell the student when one is higher than the side lobes.

A search of the pattern could not tell a skirt from any other lobe. But a grating lobe is exactly as
wide as the beam. So the beam is measured first, from minimum to minimum, and a *box* of that size
is centred on the grating lobe. The skirt is the part of the box that is in the visible region.

The *lattice* is the regular spacing of the elements. Its *steps* are the offsets between
neighbours: one for a linear array, and two for a planar one. A lobe is located by its *cosines*,
the direction cosines along the array, in which the array factor repeats with the lattice's
*periods*. For a spacing of d wavelengths, the period is 1/d. A point is in the visible region if
the vector of its cosines is no longer than 1.
"""

from typing import NamedTuple

import numpy as np

from ...theory import HALF_POWER, Complexes, Floats
from ..numerics import as_directions
from ..pattern import Pattern
from .lattice import Lattice

_SAMPLES_PER_LOBE = 32  # these put a side lobe's height within 0.02 dB
_ACROSS_BOX = np.linspace(-1, 1, 17)  # where a box is sampled, in half-widths from its centre


class BeamShape(NamedTuple):
    """The array factor's beam, along one step of the lattice."""

    half_width: float  # from the peak to the first minimum, as a fraction of the period
    side_lobe: float  # the highest other lobe, as a fraction of the peak


class Skirt(NamedTuple):
    """The highest point of a skirt."""

    field: float
    cosines: Floats


def beam_shapes(aimed_weights: Complexes) -> list[BeamShape]:
    """Measure the beam along each step of the lattice.

    `aimed_weights` holds the elements' weights, with one axis for each step. Their steering has
    been removed, so the beam is at ψ = 0. Summing a planar array's weights along one step gives
    the linear array that has the same pattern along the other step.
    """
    if aimed_weights.ndim == 1:
        return [_beam_shape(aimed_weights)]
    return [_beam_shape(aimed_weights.sum(axis=1)), _beam_shape(aimed_weights.sum(axis=0))]


def _beam_shape(weights: Complexes) -> BeamShape:
    """Measure the beam and the side lobes of a linear array's factor, over one period."""
    count = _SAMPLES_PER_LOBE * len(weights)
    period = np.abs(np.fft.fft(weights, count))  # it starts at the beam's peak
    first_minima = []
    for side in (period, period[::-1]):
        # The beam ends where the field, having fallen below half power, first stops falling.
        is_minimum = (side[:-1] < HALF_POWER * period[0]) & (side[1:] >= side[:-1])
        first_minima.append(int(is_minimum.argmax()) if is_minimum.any() else count // 2)
    side_lobes = period[first_minima[0] : count - first_minima[1]]
    half_width = min(max(first_minima) / count, 0.5)
    return BeamShape(half_width, float(side_lobes.max(initial=0) / (period[0] or 1)))


def highest_skirt(
    pattern: Pattern, lattice: Lattice, hidden_lobes: Floats, shapes: list[BeamShape]
) -> Skirt | None:
    """Return the highest point on the skirts of some grating lobes, or None if none is visible.

    `hidden_lobes` has a row of cosines for the peak of each lobe. `shapes` is from `beam_shapes`.
    """
    half_widths = np.array([shape.half_width for shape in shapes])
    box = np.stack(np.meshgrid(*[_ACROSS_BOX] * len(shapes)), axis=-1).reshape(-1, len(shapes))
    centres = hidden_lobes[:, None]
    points = centres + (box * half_widths) @ lattice.periods
    # A skirt is highest at the edge of the visible region, so points beyond it are moved onto it.
    points /= np.maximum(np.sqrt((points * points).sum(axis=-1, keepdims=True)), 1)
    # That move may take a point out of its box, and the point is then not on the skirt.
    is_in_box = (np.abs((points - centres) @ lattice.steps.T) <= half_widths).all(axis=-1)
    points = points[is_in_box]
    if not len(points):
        return None
    # Several directions share the same cosines: a cone of them for a linear array, and one on each
    # side of a planar array. Each point is given the greatest field among its directions.
    field = pattern.unclipped(as_directions(lattice.directions_of(points))).max(axis=1)
    return Skirt(float(field.max()), points[field.argmax()])
