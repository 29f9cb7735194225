"""Where a design's main beam is meant to be, and where grating lobes repeat it.

A grating lobe is as high as the beam, so the pattern alone cannot say which is which. The beam is
the one that the steering, and any typed phases, ask for. All of this is worked out from positions
and weights, so it is the same for a grid as for a custom array that copies the grid.
"""

import math
from collections.abc import Callable
from typing import NamedTuple

import numpy as np

from ..inputs.settings import Settings
from ..solver.cut.curve import IntendedBeam
from ..solver.numerics import TAU, as_vector
from ..solver.sphere.lattice import Lattice, independent_steps
from ..solver.sphere.maximum import Peak
from ..theory.array_factor import array_factor
from ..theory.space import Complexes, Floats, K, Z
from .excitation import Excitation
from .geometry import Geometry, direction_on_cone

_ROUNDING = 1e-6
_EDGE_OF_VISIBLE = 1.001  # rounded phases may aim an end-fire beam this far beyond the axis
_WEAK = 0.5  # an aim with less than this fraction of the peak's field is not the beam
#: How far, in wavelengths from one end of the array to the other, a lobe on a cut may miss being an
#: exact repeat. The element's pattern pulls a lobe aside by up to about this much.
_REGULAR_TOLERANCE, _IRREGULAR_TOLERANCE = 0.25, 0.125


class GratingLobes(NamedTuple):
    """The beam and its repeats, in free space. `solver.sphere.lattice` explains their cosines."""

    lattice: Lattice
    weights: Complexes  # of the lattice's elements
    beam: Floats  # its cosines
    visible: Floats  # the cosines of each grating lobe in the visible region, one in each row


def lattice_of(geometry: Geometry, weights: Complexes) -> Lattice | None:
    """Return the lattice of the elements that carry current, or None if they are at one point."""
    if geometry.grid and weights.all():
        positions, steps = geometry.positions, geometry.grid.steps
    else:
        positions = geometry.positions[weights != 0]
        steps = independent_steps(positions)
    return Lattice(positions, steps) if len(steps) else None


def intended_beam(
    settings: Settings,
    geometry: Geometry,
    excitation: Excitation,
    weights: Complexes,
    lattice: Lattice,
) -> IntendedBeam:
    """Work out where the beam is aimed. `weights` are the currents that gave `lattice`."""
    steering = lattice.cosines_of(np.array(geometry.aim))
    carries_current, cosines = weights != 0, steering
    if settings.phase:
        cosines = cosines + _aim_of_phases(lattice, np.radians(settings.phase)[carries_current])
    if not excitation.is_only_tapered_and_steered:
        cosines = _corrected(lattice, excitation.drive[carries_current], cosines)

    direction = geometry.steered
    if settings.phase:
        if math.hypot(*cosines) > _EDGE_OF_VISIBLE:
            cosines = _nearest_repeat(lattice, cosines, steering)
        direction = as_vector(_visible_direction(geometry, lattice, cosines))

    if lattice.indexes is None:
        baselines = lattice.offsets[1:]
        tolerances = np.full(len(baselines), _IRREGULAR_TOLERANCE)
    else:
        baselines, tolerances = (
            lattice.steps,
            _REGULAR_TOLERANCE / (lattice.indexes.max(axis=0) + 1),
        )
    return IntendedBeam(
        direction, as_vector(cosines), tuple(map(as_vector, baselines)), tuple(tolerances.tolist())
    )


def grating_lobes_of(
    lattice: Lattice, weights: Complexes, intended: Floats, find_peak: Callable[[], Peak]
) -> GratingLobes:
    """Find the repeats of the beam, whose cosines are `intended` unless the field is weak there.

    `find_peak` searches the sphere for the array factor's maximum in free space. It is slow, and is
    called only if the answer is in doubt.
    """
    weights = weights[weights != 0]
    at_aim = abs(array_factor(lattice.offsets, weights, intended)) / np.abs(weights).sum()
    # An array that is not flat has a beam only in a real direction.
    is_no_direction = lattice.dimensions > 2 and abs(intended @ intended - 1) > _ROUNDING
    is_weak = at_aim < _WEAK and at_aim < _WEAK * find_peak().field
    beam = intended
    if is_no_direction or is_weak:  # the weights have put the beam elsewhere
        beam = _nearest_repeat(
            lattice, lattice.cosines_of(np.array(find_peak().direction)), intended
        )
    return GratingLobes(lattice, weights, beam, lattice.repeats(beam))


def _aim_of_phases(lattice: Lattice, phases: Floats) -> Floats:
    """Return the cosines at which the slope of some phases, taken as they were typed, would aim."""
    from_centre = lattice.offsets - lattice.offsets.mean(axis=0)
    slope = np.linalg.lstsq(from_centre, phases - phases.mean(), rcond=1e-4)[0]
    return lattice.cosines_of(-slope / K)


def _corrected(lattice: Lattice, drive: Complexes, cosines: Floats) -> Floats:
    """Move an aim by the mean phase shift that is left between neighbours, at most half a cycle."""
    table = lattice.aimed_weights(drive, cosines)
    if table is None:
        return cosines
    noise = _ROUNDING * np.vdot(table, table).real
    for axis, period in enumerate(lattice.periods):
        along = np.moveaxis(table, axis, 0)
        neighbours = np.vdot(along[:-1], along[1:])
        if abs(neighbours) > noise:
            cosines = cosines - period * (np.angle(neighbours) / TAU).round(9)
    return cosines


def _nearest_repeat(lattice: Lattice, lobe: Floats, target: Floats) -> Floats:
    """Of a lobe and its repeats, return the nearest to `target`. A tie goes to the lobe itself."""
    reach = max(float(np.linalg.norm(lobe)), 1) if lattice.dimensions <= 2 else 1
    lobes = np.vstack([lobe, lattice.repeats(lobe, min(reach, 2))])
    nearest: Floats = lobes[((lobes - target) ** 2).sum(axis=1).round(6).argmin()]
    return nearest


def _visible_direction(geometry: Geometry, lattice: Lattice, cosines: Floats) -> Floats:
    """Return a direction on the beam, or the nearest to it that is visible."""
    if lattice.dimensions == 1 and not any(geometry.aim):
        axis = lattice.steps[0] / np.linalg.norm(lattice.steps[0])
        direction = np.array(direction_on_cone(geometry.cut, axis, float(cosines @ axis)))
    elif lattice.dimensions > 2:
        length = np.linalg.norm(cosines)
        direction = cosines / length if length > _WEAK else np.array(geometry.steered)
    else:
        (choices,) = lattice.directions_of(cosines[None] / max(math.hypot(*cosines), 1))
        direction = choices[(choices @ geometry.steered).round(6).argmax()]
    if geometry.grounded:  # a beam into the ground is reflected
        direction[Z] = abs(direction[Z])
    return direction
