"""Where a design's main beam is meant to be, and where grating lobes repeat it.

A grating lobe is as high as the beam, so the pattern alone cannot say which is which. The beam is
the one that the steering, and any typed phases, ask for. All of this is worked out from positions
and weights, so it is the same for a grid as for a custom array that copies the grid.

A lobe's *cosines* are its direction cosines, projected onto the line or the plane of the array. If
that vector is longer than 1, the lobe is outside the visible region. A *repeat* of the beam is a
grating lobe, visible or not. A *solid* array is one whose elements do not lie in one plane.

The *aim* is the cosines at which the elements' waves are meant to be in phase. A `Lattice`
describes the array's spacing: its *steps* are the offsets between neighbouring elements, and its
*periods* are the offsets in cosines from one repeat to the next. A *grid* is a linear or planar
array, and the *cut* is the plane that the polar plots show.

For example, take a linear array along z with a spacing of 0.8 wavelengths, steered to θ = 60°. Its
aim is (0, 0, 0.5), and its period is 1 / 0.8 = 1.25 along z. So it has a visible repeat at
(0, 0, −0.75), and an invisible one at (0, 0, 1.75).

The *steering* is the aim that the settings ask for, such as by θ₀ or β. It is `geometry.aim`, and
`geometry.steered` is a unit vector along that beam. *Typed phases* are phases that the user gives
element by element, and they add to the steering. The *drive* is what the elements are finally fed.
The *weights* are the currents that then flow, which mutual coupling can make differ from the drive.
"""

import math
from collections.abc import Callable
from functools import lru_cache
from typing import NamedTuple

import numpy as np

from ..inputs.settings import Settings
from ..solver.cut.curve import IntendedBeam
from ..solver.factors.line import Line
from ..solver.numerics import TAU, as_vector
from ..solver.sphere.lattice import Lattice, independent_steps
from ..solver.sphere.maximum import Peak
from ..theory.array_factor import array_factor
from ..theory.space import Complexes, Floats, K, Z
from .excitation import Excitation
from .geometry import Geometry, Grid, direction_on_cone

_ROUNDING = 1e-6
_EDGE_OF_VISIBLE = 1.001  # phases typed to a few digits may give an end-fire beam this cosine
_WEAK = 0.5  # an aim with less than this fraction of the peak's field is not the beam
_SHORTEST_AIM = 0.5  # a solid array's aim that is shorter than this indicates no clear direction
_WIDEST_SEARCH = 2  # repeats with longer cosines are not sought, since there may be very many
#: The element's pattern pulls a lobe slightly aside, so a grating lobe on a cut is not exactly at a
#: repeat. These are the errors that are allowed in its path difference, in wavelengths. The first
#: is across the whole of a regularly spaced array. The second is from the first element of an
#: irregular array to any other.
_REGULAR_TOLERANCE, _IRREGULAR_TOLERANCE = 0.25, 0.125


class GratingLobes(NamedTuple):
    """The beam and its repeats, in free space."""

    lattice: Lattice
    weights: Complexes  # of the lattice's elements
    beam: Floats  # its cosines
    visible: Floats  # the cosines of each grating lobe in the visible region, one in each row


def lattice_of(geometry: Geometry, weights: Complexes) -> Lattice | None:
    """Return the lattice of the elements that carry current, or None if they are at one point."""
    grid = geometry.grid
    if grid and weights.all():  # a grid with no element missing already knows its steps
        return _lattice_of_grid(grid.columns, grid.rows) if grid.lines else None
    positions = geometry.positions[weights != 0]
    steps = independent_steps(positions)
    return Lattice(positions, steps) if len(steps) else None


@lru_cache(maxsize=1)  # steering does not change the lattice, so it can be reused
def _lattice_of_grid(columns: Line, rows: Line) -> Lattice:
    """Return the lattice of a whole grid, whose elements are numbered along each row in turn."""
    positions = (rows.points[:, None] + columns.points).reshape(-1, 3)
    return Lattice(positions, Grid(columns, rows, phase_steps=(0, 0)).steps)


def intended_beam(
    settings: Settings,
    geometry: Geometry,
    excitation: Excitation,
    weights: Complexes,
    lattice: Lattice,
) -> IntendedBeam:
    """Work out where the beam is aimed. `weights` are the currents on all the elements.

    The steering gives the first aim. That is then moved by the slope of any phases that the user
    typed for the elements, and by any progressive phase shift that remains in the feeds.
    """
    steering = lattice.cosines_of(np.array(geometry.aim))
    carries_current = weights != 0
    has_typed_phases = bool(settings.phase)
    cosines = steering
    if has_typed_phases:
        cosines = cosines + _aim_of_phases(lattice, np.radians(settings.phase)[carries_current])
    if not excitation.is_only_tapered_and_steered:  # for example, the phases have been quantised
        cosines = _follow_remaining_phase_shift(lattice, excitation.drive[carries_current], cosines)

    direction = geometry.steered
    if has_typed_phases:
        # Phases repeat every 360°, so their slope may point to an invisible repeat of the beam.
        # For example, steps of 270° feed the array in the same way as steps of −90°.
        if math.hypot(*cosines) > _EDGE_OF_VISIBLE:
            cosines = _nearest_repeat(lattice, cosines, steering)
        direction = as_vector(_visible_direction(geometry, lattice, cosines))

    baselines, tolerances = _baselines_and_tolerances(lattice)
    return IntendedBeam(
        direction, as_vector(cosines), tuple(map(as_vector, baselines)), tuple(tolerances.tolist())
    )


def grating_lobes_of(
    lattice: Lattice, weights: Complexes, intended: Floats, find_peak: Callable[[], Peak]
) -> GratingLobes:
    """Find the beam and its visible grating lobes.

    The beam is at the cosines `intended`, unless the weights give only a weak field there.
    `find_peak` searches the sphere for the array factor's maximum in free space. It is slow, and is
    called only if the answer is in doubt.
    """
    weights = weights[weights != 0]
    # This field, like the peak's, is scaled to be 1 if every element is in phase.
    field_at_aim = abs(array_factor(lattice.offsets, weights, intended)) / np.abs(weights).sum()
    # A solid array's cosines are a whole direction, so they must be a unit vector.
    is_no_direction = lattice.is_solid and abs(intended @ intended - 1) > _ROUNDING
    # The second comparison is the real test. No peak exceeds 1, so the second can be true only if
    # the first is, and the first needs no search.
    is_weak = field_at_aim < _WEAK and field_at_aim < _WEAK * find_peak().field
    beam = intended
    if is_no_direction or is_weak:  # the weights have put the beam elsewhere
        peak = lattice.cosines_of(np.array(find_peak().direction))
        beam = _nearest_repeat(lattice, peak, intended)
    return GratingLobes(lattice, weights, beam, lattice.repeats(beam))


def _baselines_and_tolerances(lattice: Lattice) -> tuple[Floats, Floats]:
    """Return the baselines and tolerances with which a lobe on a cut is recognised as a repeat.

    A *baseline* is an offset between two elements. Across each baseline, a repeat's path difference
    differs from the beam's by a whole number of wavelengths. The baseline's tolerance says by how
    many wavelengths a lobe may miss that whole number.
    """
    if lattice.indexes is None:  # the spacing is irregular, so every element must be tested
        baselines = lattice.offsets[1:]
        return baselines, np.full(len(baselines), _IRREGULAR_TOLERANCE)
    # `indexes` holds each element's column and row. An error across one step adds up along the
    # array, so the tolerance is divided among the elements.
    elements_along_step = lattice.indexes.max(axis=0) + 1
    return lattice.steps, _REGULAR_TOLERANCE / elements_along_step


def _aim_of_phases(lattice: Lattice, phases: Floats) -> Floats:
    """Fit a linear slope to the elements' phases, and return the cosines to which it steers.

    The phases are in radians, and are not wrapped: 0°, 270°, 540° differs from 0°, −90°, −180°.
    """
    from_centre = lattice.offsets - lattice.offsets.mean(axis=0)
    slope = np.linalg.lstsq(from_centre, phases - phases.mean(), rcond=1e-4)[0]
    return lattice.cosines_of(-slope / K)


def _follow_remaining_phase_shift(lattice: Lattice, drive: Complexes, cosines: Floats) -> Floats:
    """Correct an aim, `cosines`, to where the complex feeds in `drive` really steer.

    Without the phases that steer to the aim, neighbours should be in phase. Any mean phase shift
    that remains between them (at most ±180°) moves the aim. An irregular array is not corrected.
    """
    # These are the feeds without the aim's phases, in an array with one axis for each step.
    unsteered = lattice.aimed_weights(drive, cosines)
    if unsteered is None:
        return cosines
    noise = _ROUNDING * np.vdot(unsteered, unsteered).real
    for axis, period in enumerate(lattice.periods):
        along = np.moveaxis(unsteered, axis, 0)
        # This is Σ wₙ* wₙ₊₁. Its angle is the mean phase shift from one element to the next.
        correlation = np.vdot(along[:-1], along[1:])
        if abs(correlation) > noise:
            cycles = (np.angle(correlation) / TAU).round(9)
            cosines = cosines - period * cycles
    return cosines


def _nearest_repeat(lattice: Lattice, lobe: Floats, target: Floats) -> Floats:
    """Of a lobe and its repeats, return the nearest to `target`. A tie goes to the lobe itself."""
    # Search the visible region, and outside it as far as the lobe itself.
    reach = 1 if lattice.is_solid else max(float(np.linalg.norm(lobe)), 1)
    lobes = np.vstack([lobe, lattice.repeats(lobe, min(reach, _WIDEST_SEARCH))])
    squared_distances = ((lobes - target) ** 2).sum(axis=1).round(6)  # so noise cannot break a tie
    nearest: Floats = lobes[squared_distances.argmin()]
    return nearest


def _visible_direction(geometry: Geometry, lattice: Lattice, cosines: Floats) -> Floats:
    """Choose one direction on the beam that has these cosines, and return its unit vector.

    If the beam is outside the visible region, the nearest visible direction is chosen.
    """
    is_steered = any(geometry.aim)
    if lattice.dimensions == 1 and not is_steered:
        # The beam is a cone around the array axis. Choose a direction that the plots show.
        axis = lattice.steps[0] / np.linalg.norm(lattice.steps[0])
        direction = np.array(direction_on_cone(geometry.cut, axis, float(cosines @ axis)))
    elif lattice.is_solid:
        length = np.linalg.norm(cosines)
        direction = cosines / length if length > _SHORTEST_AIM else np.array(geometry.steered)
    else:
        # The beam is a cone, or is on both sides of a plane. Choose the nearest to the steering.
        visible_cosines = cosines / max(math.hypot(*cosines), 1)
        (choices,) = lattice.directions_of(visible_cosines[None])
        closeness_to_steering = (choices @ geometry.steered).round(6)
        direction = choices[closeness_to_steering.argmax()]
    if geometry.grounded:  # a beam into the ground is reflected
        direction[Z] = abs(direction[Z])
    return direction
