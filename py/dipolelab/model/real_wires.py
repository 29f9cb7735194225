"""Whether a design can be built from real wires, as coupling and NEC-2 both need."""

import math

import numpy as np

from ..inputs.errors import Edits, SettingError
from ..inputs.settings import TABLE, Settings
from ..solver.coupling import mutual_impedance
from ..solver.coupling.coupled_currents import Wires
from ..solver.coupling.thin_wire import Wire, smooth_drives, usual_modes
from ..solver.elements import AS_GOOD_AS_IDEAL
from . import clearance
from .geometry import AXES, Geometry

MOST_COUPLED = 64
_THICKEST = 0.02  # of the length, and of a wavelength
_THINNEST = 1e-9  # wavelengths
# Away from a grid in free space, these keep a solve within a second in the page.
_MOST_UNKNOWNS, _MOST_COSTLY = 640, 128
_UNCOUPLED: Edits = {"coupling": "off", "lengths": None}


def check_wires(settings: Settings, geometry: Geometry, key: str = "") -> int:
    """The number of modes that suits every wire. An error of the design's is laid at any `key`."""
    radius, shortest = settings.radius, float(geometry.lengths.min())
    if not shortest:
        fix = {"element": "dipole"} | ({"length": "0.1"} if settings.element == "short" else {})
        raise SettingError(key or "element", f"not-a-wire.{settings.element}", fix)
    if shortest < AS_GOOD_AS_IDEAL:
        if TABLE["length"].applies(settings):
            raise SettingError("length", "stub", {"length": "0.1"}, limit=AS_GOOD_AS_IDEAL)
        raise SettingError("lengths", "stub", limit=AS_GOOD_AS_IDEAL)
    thickest = _THICKEST * min(shortest, 1)
    if not _THINNEST <= radius <= thickest * (1 + 1e-9):
        fix = {"radius": f"{min(thickest / 2, 0.001):.3g}"}
        raise SettingError("radius", "thick", fix, low=_THINNEST, high=thickest)
    if (
        spacing := clearance.clash(geometry, radius, geometry.element.axis, touching=True)
    ) is not None:
        clear = clearance.clear_axes(geometry, radius, touching=True)
        room = {"axis": AXES[clear[0]]} if clear else clearance.spread(settings, geometry)
        at = key or next(iter(clearance.spread(settings, geometry)), "array")
        raise SettingError(at, "touching", room or _UNCOUPLED, spacing=spacing)
    if geometry.grounded and clearance.lowest_point(geometry, radius) < 1e-9:
        raise SettingError("h", "in-ground", clearance.raised(settings, geometry))
    return usual_modes(shortest, radius)


def _check_cost(settings: Settings, geometry: Geometry, on_grid: bool) -> None:
    size, lengths = geometry.size, geometry.lengths
    most = MOST_COUPLED
    if not on_grid:
        most = min(most, _MOST_UNKNOWNS // (smooth_drives(lengths.max()) + 3))
    if size > most:
        side = str(math.isqrt(most))
        fewer: Edits = {"nx": side, "ny": side} if settings.array == "planar" else {"n": str(most)}
        fewer = _UNCOUPLED if settings.array == "custom" else fewer
        raise SettingError("coupling", "many-coupled", fewer, size=size, limit=most)
    if np.ptp(lengths):
        pairs = mutual_impedance.pairs_of(
            geometry.positions, lengths, geometry.element.axis, grounded=geometry.grounded
        )
        if (count := mutual_impedance.costly(pairs, lengths)) > _MOST_COSTLY:
            raise SettingError("lengths", "many-close", count=count, limit=_MOST_COSTLY)


def coupled_wires(settings: Settings, geometry: Geometry) -> Wires:
    """The wires, within what the solver can do quickly, and with the modes asked for."""
    grid = None if geometry.grounded else geometry.grid
    _check_cost(settings, geometry, grid is not None)
    most = check_wires(settings, geometry, "coupling")
    fewest = int(geometry.lengths.max() / 0.4) | 1  # a mode that spans half a wave has no peak
    if settings.modes not in (0, *range(fewest, most + 1, 2)):
        raise SettingError("modes", "modes", {"modes": "0"}, low=fewest, high=most)
    modes = settings.modes or most
    # A wire's flat end holds as much charge as half a radius more of its side, which has the same
    # area. That detunes a Yagi's directors noticeably. The textbook's single mode leaves it out.
    ends = min(settings.radius, clearance.least_gap(geometry) / 2) if modes > 1 else 0
    wires = (Wire(length + ends, settings.radius, modes) for length in geometry.lengths.tolist())
    centres = tuple((x, y, z) for x, y, z in geometry.positions.tolist())
    lines = (grid.columns, grid.rows) if grid else None
    return Wires(tuple(wires), centres, geometry.element.axis, geometry.grounded, lines)
