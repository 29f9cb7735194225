"""Whether a design can be built from real wires, as coupling and NEC-2 both need."""

from ..inputs.checking import Reading
from ..inputs.errors import InputError, Remedy
from ..solver.coupling import Wires, usual_modes
from ..words import Phrase, short, typed
from .geometry import AXES, Geometry, spacing_key

MOST_COUPLED = 64
_THICKEST = 0.02  # of the length, and of a wavelength
_THINNEST = 1e-9
_SHORTEST = 0.01
# Radii between the axes of two wires, or between their tips. Any closer, and the current is no
# longer even around a wire, as the thin-wire model takes it to be.
_CLEAR = 10


def turn(axis: int) -> Remedy:
    return Phrase("remedy.turn", axis=AXES[axis]), {"axis": AXES[axis]}


def setting(**edits: str) -> Remedy:
    return Phrase("remedy.set", change=", ".join(f"{k} = {v}" for k, v in edits.items())), edits


def spread(g: Geometry, radius: float) -> Remedy:
    """Spacings that give the wires room."""
    edits = {}
    for line in (g.columns, g.rows):
        room = 1.2 * _CLEAR * radius
        if line.axis == g.element.axis:
            room = max(1.2 * (g.element.length or 0), (g.element.length or 0) + room)
        if line.size > 1 and line.spacing < room:
            edits[spacing_key(line)] = f"{min(room, 10):.3g} λ"
    return setting(**edits)


def crowding(g: Geometry, radius: float) -> Phrase | None:
    """What to say if wires are too close for the thin-wire model."""
    gaps = [
        line.spacing - (g.element.length or 0) if line.axis == g.element.axis else line.spacing
        for line in (g.columns, g.rows)
        if line.size > 1
    ]
    if min(gaps, default=_CLEAR * radius) >= _CLEAR * radius * (1 - 1e-9):
        return None
    return Phrase("notice.close-wires", radii=short(min(gaps) / radius, 2), limit=_CLEAR)


def wires(reading: Reading, g: Geometry, key: str = "") -> Wires:
    """The design as wires, or InputError, which is laid at `key` if the fault is the design's."""
    s, length = reading.settings, g.element.length or 0

    def refusal(at: str, name: str, remedy: Remedy, **parameters: object) -> InputError:
        error = InputError(Phrase(f"error.{name}", **parameters), remedy=remedy)
        return reading.refuse(at, error) if at else error

    if not length:
        edits = {"element": "dipole"} | ({"length": "0.1"} if s.element == "short" else {})
        raise refusal(key or "element", f"not-a-wire.{s.element}", setting(**edits))
    if length < _SHORTEST:
        raise refusal("length", "stub", setting(length="0.1"), limit=_SHORTEST)
    thickest = _THICKEST * min(length, 1)
    if not _THINNEST <= s.radius <= thickest * (1 + 1e-9):
        remedy = setting(radius=typed(min(thickest / 2, 0.001)))
        raise refusal("radius", "thick", remedy, low=_THINNEST, high=short(thickest))
    if line := g.clash(s.radius, touching=True):
        clear = [a for a in range(3) if not g.turned(a).clash(s.radius, touching=True)]
        remedy = turn(clear[0]) if clear else spread(g, s.radius)
        raise refusal(key or spacing_key(line), "touching", remedy, spacing=short(line.spacing))
    return Wires(g.element, g.columns, g.rows, s.radius, usual_modes(length, s.radius))


def coupled_wires(reading: Reading, g: Geometry) -> Wires:
    """The same, within what the solver can do quickly, and with the modes asked for."""
    s = reading.settings
    if g.size > MOST_COUPLED:
        fewer = {"n": str(MOST_COUPLED)} if s.array == "linear" else {"nx": "8", "ny": "8"}
        cause = Phrase("error.many-coupled", size=g.size, limit=MOST_COUPLED)
        raise reading.refuse("coupling", InputError(cause, remedy=setting(**fewer)))
    found = wires(reading, g, "coupling")
    if not s.modes:
        return found
    fewest = int(s.length / 0.4) | 1  # a mode that spans half a wavelength has no peak
    if s.modes % 2 == 0 or not fewest <= s.modes <= found.modes:
        cause = Phrase("error.modes", low=fewest, high=found.modes)
        raise reading.refuse("modes", InputError(cause, remedy=setting(modes="0")))
    return found._replace(modes=s.modes)
