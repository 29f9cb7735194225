"""Whether a design can be built from real wires, as coupling and NEC-2 both need."""

import math

from ..inputs.errors import Edits, SettingError
from ..inputs.settings import WIDEST_SPACING, Settings
from ..solver import AS_GOOD_AS_IDEAL
from ..solver.coupling import Wires, usual_modes
from .geometry import AXES, Geometry, geometry_of, spacing_key

MOST_COUPLED = 64
#: Radii between the axes of two wires, or between their tips. Any closer, and the current is no
#: longer even around a wire, as the thin-wire model takes it to be.
CLEAR = 10
_THICKEST = 0.02  # of the length, and of a wavelength
_THINNEST = 1e-9  # wavelengths


def spread(geometry: Geometry, radius: float) -> Edits:
    """Spacings that give the wires room, with a fifth to spare."""
    edits, length = {}, geometry.element.length or 0
    for line in geometry.lines:
        room = 1.2 * CLEAR * radius
        if line.axis == geometry.element.axis:
            room = max(1.2 * length, length + room)
        if line.spacing < room:
            edits[spacing_key(line)] = f"{min(room, WIDEST_SPACING):.3g} λ"
    return edits


def crowding(geometry: Geometry, radius: float) -> float | None:
    """The least gap between wires, in radii, if that is too little for the thin-wire model."""
    length, axis = geometry.element.length or 0, geometry.element.axis
    gaps = [line.spacing - (length if line.axis == axis else 0) for line in geometry.lines]
    return next((gap / radius for gap in sorted(gaps) if gap < CLEAR * radius * (1 - 1e-9)), None)


def wires_of(settings: Settings, key: str = "") -> Wires:
    """The design as wires. An error is laid at `key`, if given, when the design is at fault."""
    geometry, radius = geometry_of(settings), settings.radius
    if not (length := geometry.element.length):
        fix = {"element": "dipole"} | ({"length": "0.1"} if settings.element == "short" else {})
        raise SettingError(key or "element", f"not-a-wire.{settings.element}", fix)
    if length < AS_GOOD_AS_IDEAL:
        raise SettingError("length", "stub", {"length": "0.1"}, limit=AS_GOOD_AS_IDEAL)
    thickest = _THICKEST * min(length, 1)
    if not _THINNEST <= radius <= thickest * (1 + 1e-9):
        fix = {"radius": f"{min(thickest / 2, 0.001):.3g}"}
        raise SettingError("radius", "thick", fix, low=_THINNEST, high=thickest)
    if line := geometry.clash(radius, touching=True):
        clear = geometry.clear_axes(radius, touching=True)
        room = {"axis": AXES[clear[0]]} if clear else spread(geometry, radius)
        raise SettingError(key or spacing_key(line), "touching", room, spacing=line.spacing)
    modes = usual_modes(length, radius)
    return Wires(geometry.element, geometry.columns, geometry.rows, radius, modes)


def coupled_wires(settings: Settings, size: int) -> Wires:
    """The same, within what the solver can do quickly, and with the modes asked for."""
    if size > MOST_COUPLED:
        side = str(math.isqrt(MOST_COUPLED))
        fewer = {"n": str(MOST_COUPLED)} if settings.array == "linear" else {"nx": side, "ny": side}
        raise SettingError("coupling", "many-coupled", fewer, size=size, limit=MOST_COUPLED)
    wires = wires_of(settings, "coupling")
    fewest = int(settings.length / 0.4) | 1  # a mode that spans half a wavelength has no peak
    if settings.modes not in (0, *range(fewest, wires.modes + 1, 2)):
        raise SettingError("modes", "modes", {"modes": "0"}, low=fewest, high=wires.modes)
    return wires._replace(modes=settings.modes or wires.modes)
