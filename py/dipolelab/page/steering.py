"""Steering by hand, and sweeps."""

import math
from typing import cast

from ..inputs import CheckedLink, Edits, check_design
from ..inputs.kinds import HERTZ, LENGTH, Number, with_unit
from ..inputs.settings import HIGHEST_FREQUENCY, TABLE, Settings
from ..words import typed
from .protocol import Sweep


def steer(link: CheckedLink, angle: float) -> Edits:
    """Point the beam at an angle on the present cut."""
    settings, text = link.settings, typed(math.remainder(angle, 360), 1)
    if settings.array == "linear":
        return {"steer": "scan", "theta0": text}
    if settings.cut == "azimuth":
        return {"theta0": "90", "phi0": text}
    return {"theta0": text, "phi0": link.text("phi")}


def sweeps(settings: Settings) -> list[str]:
    steerable = ["scan", "beta"] if settings.array == "linear" else ["scan"]
    return [*([] if settings.is_shaped else steerable), "spacing", "frequency"]


def _retune(settings: Settings, share: float) -> Edits:
    """From half the starting frequency to twice it, with the hardware fixed in metres."""
    edits, highest = {}, min(2.0, HIGHEST_FREQUENCY / settings.f)
    for key, setting in TABLE.items():
        kind = setting.kind
        if isinstance(kind, Number) and kind.units is LENGTH and setting.applies(settings):
            if key == "radius" and settings.coupling == "off":
                continue
            length = cast(float, settings[key])
            edits[key] = f"{length * settings.wavelength:.6g} m"
            highest = min(highest, 0.999 * kind.high / length)
    return edits | {"f": with_unit(max(settings.f * (0.5 + share * (highest - 0.5)), 1), HERTZ, 4)}


def sweep(link: CheckedLink, action: Sweep) -> Edits:
    settings, what, share = link.settings, action["what"], action["share"]
    if what == "frequency":
        return _retune(check_design(action["start"]).settings, share)
    if what == "spacing":
        keys = ["d"] if settings.array == "linear" else ["dx", "dy"]
        return dict.fromkeys(keys, typed(0.1 + 1.4 * share, 3))
    if what == "beta":
        return {"steer": "phase", "beta": typed(360 * share - 180, 1)}
    return steer(link, 180 * share - (90 if settings.array == "planar" else 0))
