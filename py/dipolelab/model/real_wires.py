"""Check that a design can be built from real wires, as mutual coupling and NEC-2 both need.

NEC-2 is the standard program for wire antennas, to which a design can be exported. `coupled_wires`
also describes the wires to the lab's own solver of mutual coupling.

An element's *radiating length* is its own length, except that a monopole's includes its image in
the ground, and so is twice as great.

Lengths are in wavelengths. A wire's current is modelled as a sum of *modes*, which are short
overlapping sinusoids along it. A mode spans two *segments*. A *grid* is a linear or planar array.

`SettingError` takes the setting that is at fault, the name of a message, and a *fix*. A fix is a
set of *edits*: the new text of each setting, or None to remove it.
"""

import math

import numpy as np

from ..inputs.errors import Edits, SettingError
from ..inputs.settings import WIDEST_SPACING, Settings
from ..solver.coupling import mutual_impedance
from ..solver.coupling.coupled_currents import Wires
from ..solver.coupling.thin_wire import Wire, count_polynomials, usual_modes
from ..solver.elements import AS_GOOD_AS_IDEAL
from ..solver.numerics import as_vector
from . import clearance
from .geometry import AXES, Geometry

MOST_COUPLED = 64  # elements
THICKEST = 0.02  # the largest radius, as a fraction of a wire's length and of a wavelength
_THINNEST = 1e-9  # wavelengths
_LONGEST_SEGMENT = 0.4  # wavelengths. A mode has no single peak if its segments reach half a wave
# These keep a solution within a second in the page. The first limits the size of the linear system,
# unless the array is a grid in free space. The second limits the pairs of close, unequal wires.
_MOST_UNKNOWNS, _MOST_COSTLY_PAIRS = 640, 128
#: The fix that switches coupling off. It removes `lengths`, because unequal wires need coupling.
_UNCOUPLED: Edits = {"coupling": "off", "lengths": None}


def coupled_wires(settings: Settings, geometry: Geometry) -> Wires:
    """Describe the wires to the solver, or raise `SettingError` if it cannot solve them quickly."""
    grid = None if geometry.grounded else geometry.grid
    _check_cost(settings, geometry, is_free_grid=grid is not None)
    most_modes = check_wires(settings, geometry, blamed_key="coupling")
    # With fewer modes than this, the longest wire's segments would exceed `_LONGEST_SEGMENT`.
    fewest_modes = int(geometry.radiating_lengths.max() / _LONGEST_SEGMENT) | 1  # made odd
    # The number of modes must be odd, so that one is centred on the feed. 0 means "automatic".
    if settings.modes not in (0, *range(fewest_modes, most_modes + 1, 2)):
        raise SettingError("modes", "modes", {"modes": "0"}, low=fewest_modes, high=most_modes)
    modes = settings.modes or most_modes
    # The solver has no charge on a wire's flat ends. Each end has the area of half a radius more of
    # the wire's side, so the wire is made one radius longer instead, if it has room. This matters
    # to the tuning of a Yagi's directors. One mode is the textbook's method, which leaves it out.
    end_correction = min(settings.radius, clearance.least_gap(geometry) / 2) if modes > 1 else 0
    wires = (
        Wire(length + end_correction, settings.radius, modes)
        for length in geometry.radiating_lengths.tolist()
    )
    centres = tuple(map(as_vector, geometry.positions))
    lines = (grid.columns, grid.rows) if grid else None
    return Wires(
        wires=tuple(wires),
        centres=centres,
        axis=geometry.element.axis,
        grounded=geometry.is_above_ground,
        grid=lines,
        are_monopoles=geometry.element.stands_on_ground,
    )


def check_wires(settings: Settings, geometry: Geometry, blamed_key: str = "") -> int:
    """Raise `SettingError` unless the elements are thin, separate wires.

    Return the number of modes that each wire has by default, which is also the most it can have.

    An error that no single setting causes is reported against `blamed_key`, if one is given, so
    that the form highlights that field.
    """
    radius, shortest = settings.radius, float(geometry.radiating_lengths.min())
    if not geometry.element.is_wire:
        fix = {"element": "dipole"} | ({"length": "0.1"} if geometry.element.has_axis else {})
        raise SettingError(blamed_key or "element", f"not-a-wire.{settings.element}", fix)
    if shortest < AS_GOOD_AS_IDEAL:  # the wire is too short to model
        # `shortest` includes a monopole's image, so the limit on a monopole's own length is half.
        limit = AS_GOOD_AS_IDEAL * float(geometry.lengths.min()) / shortest
        if settings.lengths:  # each element has its own length, so no single value is the fix
            raise SettingError("lengths", "stub", limit=limit)
        raise SettingError("length", "stub", {"length": "0.1"}, limit=limit)
    _check_radius(settings, shortest)
    _check_separate(settings, geometry, blamed_key)
    if geometry.is_above_ground and clearance.lowest_point(geometry, radius) < 1e-9:
        raise SettingError("h", "in-ground", clearance.out_of_ground(settings, geometry))
    return usual_modes(shortest, radius)


def as_ring_radius(settings: Settings) -> Edits | None:
    """Return the fix for a circular array's radius that was typed as the wire's `radius`.

    The fix moves the value to the setting `ring`. The result is None if that mistake is unlikely.
    """
    if settings.array == "circular" and THICKEST < settings.radius <= WIDEST_SPACING:
        return {"radius": None, "ring": f"{settings.radius:.6g} λ"}
    return None


def _check_radius(settings: Settings, shortest: float) -> None:
    """Reject a radius that is too large or too small for the thin-wire model."""
    thickest = THICKEST * min(shortest, 1)
    if _THINNEST <= settings.radius <= thickest * (1 + 1e-9):
        return
    if fix := as_ring_radius(settings):
        raise SettingError("radius", "thick.ring", fix, high=thickest)
    fix = {"radius": f"{min(thickest / 2, 0.001):.3g}"}
    raise SettingError("radius", "thick", fix, low=_THINNEST, high=thickest)


def _check_separate(settings: Settings, geometry: Geometry, blamed_key: str) -> None:
    """Reject wires that touch each other.

    The fix is the first of these that is possible: point the wires along an axis on which they do
    not touch, widen the spacing, or switch coupling off.
    """
    spacing = clearance.clash(geometry, settings.radius, geometry.element.axis, touching=True)
    if spacing is None:
        return
    clear_axes = clearance.clear_axes(geometry, settings.radius, touching=True)
    wider = clearance.spread(settings, geometry)
    if clear_axes:
        fix: Edits = {"axis": AXES[clear_axes[0]]}
    else:
        widens_a_spacing = wider.keys() - {"h"}  # a greater height would not separate the wires
        fix = wider if widens_a_spacing else _UNCOUPLED
    key_at_fault = blamed_key or next(iter(wider), "array")
    raise SettingError(key_at_fault, "touching", fix, spacing=spacing)


def _check_cost(settings: Settings, geometry: Geometry, *, is_free_grid: bool) -> None:
    """Reject an array whose coupling would take too long to solve in the page.

    `is_free_grid` says that the array is a grid in free space, which has a quicker method.
    """
    size, lengths = geometry.size, geometry.radiating_lengths
    most = MOST_COUPLED
    if not is_free_grid:
        # To save time, the solver does not solve for every mode. It solves for a wire's response to
        # its feed, to each of its two tips, and to each of a few polynomials that approximate the
        # field of its neighbours.
        unknowns_per_wire = count_polynomials(lengths.max()) + 3
        most = min(most, _MOST_UNKNOWNS // unknowns_per_wire)
    if size > most:
        side = str(math.isqrt(most))
        fixes: dict[str, Edits] = {"planar": {"nx": side, "ny": side}, "custom": _UNCOUPLED}
        fix = fixes.get(settings.array, {"n": str(most)})
        raise SettingError("coupling", "many-coupled", fix, size=size, limit=most)
    if np.ptp(lengths):  # close wires of unequal lengths are the slowest pairs to solve
        axis, grounded = geometry.element.axis, geometry.is_above_ground
        pairs = mutual_impedance.pairs_of(geometry.positions, lengths, axis, grounded=grounded)
        costly = mutual_impedance.count_costly(pairs, lengths)
        if costly > _MOST_COSTLY_PAIRS:
            raise SettingError("lengths", "many-close", count=costly, limit=_MOST_COSTLY_PAIRS)
