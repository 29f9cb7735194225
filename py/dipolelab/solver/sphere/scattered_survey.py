"""Find roughly where a pattern's highest lobes are, for sources that do not lie on a grid.

This *survey* is the first stage of the search for the pattern's maximum. It samples the sphere a
few times in each lobe, and returns *summits*: samples that are no lower than their neighbours. A
later stage climbs from the summits to the exact maximum, so the samples need not be accurate.

The samples lie on *rings* of constant θ, at equal *steps* of φ. An array that is D wavelengths
across has lobes about 1/D radians wide, and that decides how many samples are needed.

A *source* is an element, or its image in the ground. Its *wave* is exp(jk × position × direction
cosine). The plain sum would cost a sine for each source at each sample, and in the browser a sine
costs as much as twenty products. So each wave is written as the product of three waves, along x, y
and z. The wave along z is the same all round a ring, and the other two are looked up in tables.
"""

from functools import lru_cache
from typing import NamedTuple

import numpy as np
from numpy.typing import NDArray

from ...theory.space import UNIT, Complexes, Floats, K, X, Y, Z, direction
from ..factors.scattered_factor import ScatteredFactor
from ..numerics import TAU, Integers, directions
from ..pattern import Pattern
from .climbing import LEAST_SAMPLED, Summits

_RoughComplexes = NDArray[np.complex64]

_MOST_WAVES = 2e7  # a survey should cost no more than this: it is 0.2 s in the page
_WAVES_AT_A_TIME = 30_000  # so that the working arrays stay in the processor's cache
_SAMPLES_PER_LOBE = 1.5, 4  # the fewest that still show a lobe, and the most that are of use
_LOOKUPS_PER_LOBE = 16  # the rows of a table of waves, in the width of one lobe
_SMALL_ARRAY = 12  # wavelengths across
#: The element's own pattern has lobes too. To sample those, the array is treated as wider than it
#: is, by this many wavelengths.
_SHORT_ELEMENT_MARGIN, _LONG_ELEMENT_MARGIN = 1.5, 6


class _FactorTable(NamedTuple):
    """The magnitude of the array factor on a grid of θ and φ, which are in radians."""

    theta: Floats
    phi: Floats
    field: Floats  # indexed [θ, φ]


def survey(pattern: Pattern, factor: ScatteredFactor) -> Summits:
    """Return the summits that are high enough to belong to the pattern's highest lobe.

    `factor` is the pattern's array factor. The pattern's `envelope` is what multiplies that factor:
    the element's pattern, and the effect of any ground.
    """
    # The upper half of the sphere is enough over ground. It is also enough for an array that has no
    # height, because its lower half is a mirror image. `diameter` measures along the given axes,
    # and `UNIT` holds the unit vectors along x, y and z.
    lower_half_differs = not pattern.ground and factor.diameter(UNIT[Z]) > 0
    # Only a long dipole in a small array needs a finer table than the array factor does.
    needs_finer_table = (
        pattern.element.radiating_length > 1 and factor.diameter(*UNIT) < _SMALL_ARRAY
    )
    margin = _LONG_ELEMENT_MARGIN if needs_finer_table else _SHORT_ELEMENT_MARGIN
    theta, phi, factor_field = _tabulate(factor, margin, 2 if lower_half_differs else 1)

    field = factor_field * pattern.envelope(directions(theta[:, None], phi))
    # Compare each sample with the rings above and below it, and then with its own ring's samples on
    # either side. The first and last rings lack a neighbour, so each is compared with itself.
    padded = np.vstack([field[:1], field, field[-1:]])
    is_summit = (field >= padded[:-2]) & (field >= padded[2:])
    is_summit &= (field >= np.roll(field, 1, axis=1)) & (field >= np.roll(field, -1, axis=1))
    rings, steps = (is_summit & (field >= LEAST_SAMPLED * field.max())).nonzero()
    return Summits(direction(theta[rings], phi[steps]), field[rings, steps])


@lru_cache(maxsize=6)
def _tabulate(factor: ScatteredFactor, margin: float, halves: int) -> _FactorTable:
    """Tabulate the array factor over the upper half of the sphere, or over both `halves`.

    `halves` is 1 or 2. The table is fine enough for an array that is `margin` wavelengths wider.
    The array factor and the total pattern are surveyed separately, and the cache lets them share
    one table.
    """
    size, width = factor.diameter(*UNIT) + margin, factor.diameter(UNIT[X], UNIT[Y]) + margin
    # Sample as finely as the limit on the cost allows. At one sample for each lobe, a half sphere
    # has size × π/2 rings, each with width × 2π steps.
    waves_at_one_per_lobe = np.pi**2 * size * width * halves * len(factor.positions)
    per_lobe = float(np.clip(np.sqrt(_MOST_WAVES / waves_at_one_per_lobe), *_SAMPLES_PER_LOBE))
    rings_per_half, steps = int(per_lobe * size * np.pi / 2) + 1, int(per_lobe * width * TAU) + 1
    theta = (np.arange(halves * rings_per_half) + 0.5) * (np.pi / 2 / rings_per_half)
    phi = np.arange(steps) * (TAU / steps)

    sources, z_waves = _stacked_z_waves(factor, np.cos(theta))
    sin_theta = np.sin(theta[:rings_per_half, None])
    x_waves, x_rows = _lookup(factor, X, sin_theta * np.cos(phi), sources)
    y_waves, y_rows = _lookup(factor, Y, sin_theta * np.sin(phi), sources)
    conjugate_z_waves = np.ascontiguousarray(z_waves.conj(), np.complex64)  # vecdot conjugates

    field = np.empty((len(theta), steps))
    batches = x_rows.size * len(sources) // _WAVES_AT_A_TIME + 1
    for upper_rings in np.array_split(np.arange(rings_per_half), batches):
        # A ring and its mirror image in the lower half share their horizontal waves.
        horizontal_waves = x_waves[x_rows[upper_rings]] * y_waves[y_rows[upper_rings]]
        for rings in (upper_rings, -1 - upper_rings)[:halves]:
            field[rings] = np.abs(np.vecdot(conjugate_z_waves[rings, None], horizontal_waves))
    return _FactorTable(theta, phi, field)


def _with_weights(
    factor: ScatteredFactor, axis: int, cosines: Floats, waves: Complexes
) -> Complexes:
    """Include the sources' weights in the waves along one axis, and leave the other axes unchanged.

    The waves along x, y and z are multiplied together, so only one of them may include the weight.
    That is usually the wave along z. With mutual coupling, each wire is divided into points that
    have their own weights (`points_on_wire`). The sum over those points depends on the direction
    cosine along the wire, so the wave along the wire's axis then includes the weights.
    """
    if wire := factor.points_on_wire:
        return waves * (wire.phasors(cosines) @ factor.weights.T) if axis == wire.axis else waves
    return waves * factor.weights.T if axis == Z else waves


def _stacked_z_waves(factor: ScatteredFactor, cosines: Floats) -> tuple[Integers, Complexes]:
    """Add up the waves along z of each stack of sources, so that a stack costs as much as one.

    A *stack* is the sources that have the same x and y, such as an element and its image. They
    share their waves along x and y, so their waves along z can be added first.

    Return the index of one source in each stack, and the waves, indexed [cosine, stack].
    """
    x, y, z = factor.positions.T
    waves = _with_weights(factor, Z, cosines, np.exp(1j * K * cosines[:, None] * z))
    if factor.points_on_wire and factor.points_on_wire.axis != Z:
        return np.arange(len(z)), waves  # the weights are in the horizontal waves, which differ
    footprints = x + 1j * y  # one number for each (x, y), so that they can be sorted and compared
    order = footprints.argsort()
    _, stack_starts = np.unique(footprints[order], return_index=True)
    return order[stack_starts], np.add.reduceat(waves[:, order], stack_starts, axis=1)


def _lookup(
    factor: ScatteredFactor, axis: int, cosines: Floats, sources: Integers
) -> tuple[_RoughComplexes, Integers]:
    """Tabulate some sources' waves along one axis, for finely spaced cosines from −1 to 1.

    Return the table, indexed [cosine, source], and its nearest row to each of the given `cosines`.
    """
    per_unit = int(_LOOKUPS_PER_LOBE * (factor.diameter(UNIT[axis]) + 4))
    # From one row to the next, a wave is multiplied by `one_step`. So the rows for cosines from 0
    # to 1 are its powers, which need no sines. The rows for negative cosines are their conjugates.
    one_step = np.exp(1j * K * factor.positions[:, axis] / per_unit)
    forwards = np.vander(one_step, per_unit + 1, increasing=True).T
    waves = np.vstack([forwards[:0:-1].conj(), forwards])
    tabulated_cosines = np.arange(-per_unit, per_unit + 1) / per_unit
    table = _with_weights(factor, axis, tabulated_cosines, waves)[:, sources]
    nearest_rows = (cosines * per_unit + (per_unit + 0.5)).astype(np.intp)
    return np.ascontiguousarray(table, np.complex64), nearest_rows
