"""Steering by hand, and sweeps."""

import math

from ..inputs import link as links
from ..inputs.checking import read
from ..inputs.kinds import HERTZ, LENGTH, Number, with_unit
from ..inputs.link import Edits, Texts
from ..inputs.settings import TABLE, Settings
from ..words import typed


def steer(texts: Texts, angle: float) -> Edits:
    """Point the beam at an angle on the present cut."""
    reading = read(texts)
    s, text = reading.settings, typed(math.remainder(angle, 360), 1)
    if s.array == "linear":
        return {"steer": "scan", "theta0": text}
    if s.cut == "azimuth":
        return {"theta0": "90", "phi0": text}
    return {"theta0": text, "phi0": reading.text("phi")}


def sweeps(s: Settings) -> list[str]:
    steerable = [] if s.is_shaped else ["scan", *["beta"] * (s.array == "linear")]
    return [*steerable, "spacing", "frequency"]


def _retune(start: Texts, share: float) -> Edits:
    """From half the starting frequency to twice it, with the hardware fixed in metres."""
    s = read(start).settings
    edits, highest = {}, min(2.0, 1e15 / s.f)
    for key, setting in TABLE.items():
        kind = setting.kind
        if isinstance(kind, Number) and kind.units is LENGTH and setting.applies(s):
            if key == "radius" and s.coupling == "off":
                continue
            edits[key] = f"{getattr(s, key) * s.wavelength:.6g} m"
            highest = min(highest, 0.999 * kind.high / getattr(s, key))
    return edits | {"f": with_unit(max(s.f * (0.5 + share * (highest - 0.5)), 1), HERTZ, 4)}


def sweep(texts: Texts, what: str, start: str, share: float) -> Edits:
    """The design `share` of the way through a sweep that began at the link `start`."""
    s = read(texts).settings
    if what == "frequency":
        return _retune(links.split(start), share)
    if what == "spacing":
        keys = ["d"] if s.array == "linear" else ["dx", "dy"]
        return dict.fromkeys(keys, typed(0.1 + 1.4 * share, 3))
    if what == "beta":
        return {"steer": "phase", "beta": typed(360 * share - 180, 1)}
    return steer(texts, 180 * share - 90 * (s.array == "planar"))
