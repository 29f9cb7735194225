"""Steering by hand, and sweeps."""

import math

import numpy as np

from ..inputs import CheckedLink, Edits, check_design
from ..inputs.kinds import HERTZ, LENGTH, List, Number, with_unit
from ..inputs.settings import HIGHEST_FREQUENCY, TABLE, Settings
from ..model.geometry import WIDEST_PLACED
from ..words import typed
from .protocol import Sweep


def steer(link: CheckedLink, angle: float) -> Edits:
    """Point the beam at an angle on the present cut."""
    settings, text = link.settings, typed(math.remainder(angle, 360), 1)
    scan = {"steer": "scan"} if settings.array in ("linear", "custom") else {}
    if (settings.array, settings.line) == ("linear", "z"):
        return scan | {"theta0": text}
    if settings.cut == "azimuth":
        return scan | {"theta0": "90", "phi0": text}
    return scan | {"theta0": text, "phi0": link.text("phi")}


def _spacings(settings: Settings) -> list[str]:
    return [key for key in ("d", "dx", "dy", "ring") if TABLE[key].applies(settings)]


def sweeps(settings: Settings) -> list[str]:
    offered = {
        "scan": not settings.is_shaped,
        "beta": settings.array == "linear" and not settings.is_shaped,
        "spacing": _spacings(settings),
        "frequency": True,
    }
    return [name for name, applies in offered.items() if applies]


def _retune(settings: Settings, share: float) -> Edits:
    """From half the starting frequency to twice it, with the hardware fixed in metres."""
    edits, highest = {}, min(2.0, HIGHEST_FREQUENCY / settings.f)
    for key, setting in TABLE.items():
        kind, value = setting.kind, settings[key]
        number = kind.item if isinstance(kind, List) else kind
        if isinstance(number, Number) and number.units is LENGTH and setting.applies(settings):
            if not value or (key == "radius" and settings.coupling == "off"):
                continue
            lengths = np.array(value, ndmin=1)
            edits[key] = ",".join(f"{metres:.6g} m" for metres in lengths * settings.wavelength)
            most = WIDEST_PLACED / 2 if key in ("x", "y", "z") else number.high
            highest = min(highest, max(0.999 * most / (np.abs(lengths).max() or 1), 1))
    return edits | {"f": with_unit(max(settings.f * (0.5 + share * (highest - 0.5)), 1), HERTZ, 4)}


def sweep(link: CheckedLink, action: Sweep) -> Edits:
    settings, what, share = link.settings, action["what"], action["share"]
    if what == "frequency":
        return _retune(check_design(action["start"]).settings, share)
    if what == "spacing":
        return dict.fromkeys(_spacings(settings), typed(0.1 + 1.4 * share, 3))
    if what == "beta":
        return {"steer": "phase", "beta": typed(360 * share - 180, 1)}
    return steer(
        link, 180 * share - (0 if (settings.array, settings.line) == ("linear", "z") else 90)
    )
