"""Work out the edits to the link when the student drags the beam, or plays a sweep.

A *link* is the lab's state, such as "n=8&d=0.5". *Edits* map each of its keys that is to change to
the new text, or to None to remove the key. A *sweep* animates one quantity, such as the spacing,
through its range. The *cut* is the plane that the polar plots show.
"""

import math

import numpy as np

from ..inputs import CheckedLink, Edits, check_design
from ..inputs.kinds import HERTZ, LENGTH, List, Number, with_unit
from ..inputs.settings import HIGHEST_FREQUENCY, TABLE, Settings
from ..model.geometry import WIDEST_PLACED
from ..words import typed
from .protocol import Sweep

#: A frequency sweep runs between these multiples of the frequency at which it began.
_LOWEST_RATIO, _HIGHEST_RATIO = 0.5, 2.0
#: The sweep stops at this fraction of a length's limit, so that rounding cannot exceed the limit.
_WITHIN_LIMIT = 0.999
_FIRST_SPACING, _SPACING_RANGE = 0.1, 1.4  # wavelengths, for a sweep of the spacing


def steer(link: CheckedLink, angle: float) -> Edits:
    """Point the beam at an angle, in degrees, on the present cut."""
    settings = link.settings
    angle_text = typed(math.remainder(angle, 360), places=1)
    # "scan" steers by the angles θ₀ and φ₀. Planar and circular arrays have no other steering.
    scan = {"steer": "scan"} if settings.array in ("linear", "custom") else {}
    if _is_linear_along_z(settings):  # its pattern is the same at every φ
        return scan | {"theta0": angle_text}
    if settings.cut == "azimuth":
        return scan | {"theta0": link.text("theta"), "phi0": angle_text}
    return scan | {"theta0": angle_text, "phi0": link.text("phi")}


def available_sweeps(settings: Settings) -> list[str]:
    """Name the quantities that can be swept for a design."""
    # A shaped beam fills a sector of angles, and cannot be steered.
    is_available = {
        "scan": not settings.is_shaped,
        "beta": settings.array == "linear" and not settings.is_shaped,
        "spacing": bool(_spacing_keys(settings)),
        "frequency": True,
    }
    return [name for name in is_available if is_available[name]]


def sweep(link: CheckedLink, action: Sweep) -> Edits:
    """Return the edits for one frame of a sweep.

    In the action, "what" names the quantity, and "share" is the position in its range, from 0 to 1.
    "start" is the link at which the sweep began.
    """
    fraction = action["share"]
    match action["what"]:
        case "frequency":
            return _sweep_frequency(check_design(action["start"]).settings, fraction)
        case "spacing":
            spacing = _FIRST_SPACING + _SPACING_RANGE * fraction
            return dict.fromkeys(_spacing_keys(link.settings), typed(spacing, places=3))
        case "beta":  # the progressive phase shift runs from −180° to 180°
            return {"steer": "phase", "beta": typed(360 * fraction - 180, places=1)}
    # What remains is "scan", which steers the beam through 180°.
    first_angle = 0 if _is_linear_along_z(link.settings) else -90
    return steer(link, first_angle + 180 * fraction)


def _is_linear_along_z(settings: Settings) -> bool:
    """Say whether the array is linear and along z, so that θ alone steers it."""
    return settings.array == "linear" and settings.line == "z"


def _spacing_keys(settings: Settings) -> list[str]:
    """Name the settings that space this kind of array. `ring` is a circular array's radius."""
    return [key for key in ("d", "dx", "dy", "ring") if TABLE[key].applies(settings)]


def _sweep_frequency(start: Settings, fraction: float) -> Edits:
    """Change the frequency of the design `start`, and keep its hardware the same size in metres.

    The edits give every length in metres, so its size in wavelengths grows with the frequency. The
    top of the sweep's range is lowered if a length would otherwise exceed its limit in wavelengths.
    """
    edits = {}
    highest_ratio = min(_HIGHEST_RATIO, HIGHEST_FREQUENCY / start.f)
    for key, limit in _length_limits(start).items():
        wavelengths = np.array(start[key], ndmin=1)
        edits[key] = ",".join(f"{metres:.6g} m" for metres in wavelengths * start.wavelength)
        longest = np.abs(wavelengths).max() or 1
        ratio_at_limit = _WITHIN_LIMIT * limit / longest
        # The starting design is valid, so the sweep can always reach a ratio of 1.
        highest_ratio = min(highest_ratio, max(ratio_at_limit, 1))
    ratio = _LOWEST_RATIO + fraction * (highest_ratio - _LOWEST_RATIO)
    hertz = max(start.f * ratio, 1)
    return edits | {"f": with_unit(hertz, HERTZ, digits=4)}


def _length_limits(settings: Settings) -> dict[str, float]:
    """Find the lengths that a design uses. Return each one's upper limit in wavelengths, by key."""
    limits = {}
    for key, setting in TABLE.items():
        kind = setting.kind.item if isinstance(setting.kind, List) else setting.kind
        if not (isinstance(kind, Number) and kind.units is LENGTH):
            continue  # the setting is neither a length nor a list of lengths
        # The wires' radius affects the pattern only through mutual coupling.
        is_unused_radius = key == "radius" and settings.coupling == "off"
        if setting.applies(settings) and settings[key] and not is_unused_radius:
            # A custom array's width is limited, and its coordinates may lie on both sides of zero.
            limits[key] = WIDEST_PLACED / 2 if key in ("x", "y", "z") else kind.high
    return limits
