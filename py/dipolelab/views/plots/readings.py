"""The measurements under a polar plot, as text.

A *reading* is one measurement as the page shows it: its name, its text, and the rays and the ring
that mark it on the plot. For example, the half-power beamwidth has a ray (a line from the centre)
at each edge of the beam, and a ring at the half-power level.

A *plot* is "element", "array_factor" or "total". A measurement's key ends with its unit: "hpbw_deg"
and "fnbw_deg" are the half-power and first-null beamwidths, and "sll_db" is the side lobe level.
The *context* holds the design's model and the page's state. A *catalogue key*, such as
"metric.grating", names a translated text.

A curve is *flat* if its field is the same at every angle, so that it is drawn as a circle. It is a
*semicircle* if its field is constant above a ground, and zero below it.
"""

import math
from functools import lru_cache
from typing import NamedTuple

import numpy as np

from ...model import Model, headline
from ...solver import Curve
from ...theory.space import HALF_POWER, Floats, Z
from ...words import Words, fixed, short
from ..drawing import Context
from ..scene import Reading
from .levels import drawn

_UNITS = {"deg": "°", "db": " dB", "dbi": " dBi"}
#: The measurements that are on screen under each plot, unless a lesson chooses others.
_USUALLY_SHOWN = {
    "element": ("peak_deg", "hpbw_deg"),
    "array_factor": ("peak_deg", "hpbw_deg", "sll_db"),
    "total": ("peak_deg", "hpbw_deg", "fnbw_deg", "sll_db", "directivity_dbi"),
}


class _Where(NamedTuple):
    """Where on its plot a measurement is taken."""

    angles: Floats | list[float] | None = None  # in radians
    field: float | None = None  # the radius of the ring on which it is taken


def readings(context: Context, plot: str) -> list[Reading]:
    """Measure a plot. A value that does not exist is a dash, with a note that says why."""
    model, language = context.model, context.words.language
    values = measured(model, plot)
    earlier = measured(context.before, plot) if context.before else values
    places = _places(model, plot, values)
    fields = np.array([places[key].field or 0 for key in values])
    levels = drawn(model.normalised(plot, fields), model.settings).tolist()

    shown_keys = _shown_keys(context, plot)
    found = []
    for (key, value), level in zip(values.items(), levels, strict=True):
        angles, field = places[key]
        reading = _worded(language, key, value, _remark(model, plot, key, value)).copy()
        reading["rays"] = [] if angles is None else [math.degrees(angle) for angle in angles]
        reading["ring"] = None if field is None else level
        reading["shown"] = key in shown_keys
        # A lesson shows what the value was before its step changed the design.
        if earlier[key] not in (None, value):
            before = _text(key, earlier[key])
            reading["before"] = "" if before == reading["text"] else before
        found.append(_withheld(reading, context.words) if context.hides_numbers else reading)
    return found


def measured(model: Model, plot: str) -> dict[str, float | None]:
    """Return a plot's measurements by their keys. One that does not exist is None."""
    curve = model.curve(plot)
    values = headline(curve)
    if curve.is_flat:  # every direction is equally strong, so none of them is the peak
        values["peak_deg"] = None
    if curve.is_semicircle:  # its edges are the horizon, and not those of a beam
        values = dict.fromkeys(values)
    if plot == "total":
        values["directivity_dbi"] = model.directivity_dbi()
    return values


def _shown_keys(context: Context, plot: str) -> tuple[str, ...]:
    """Return the keys of the measurements that are on screen under a plot.

    A lesson may choose which plots and readings to show, in `context.plots` and `context.readings`.
    Its readings all go under the last of its plots, and the other plots have none.
    """
    if context.readings is None or not context.plots:
        return _USUALLY_SHOWN[plot]
    return context.readings if plot == context.plots[-1] else ()


def _text(key: str, value: float | None) -> str:
    """Write a measurement with its unit, and with as many digits as suit it."""
    if value is None:
        return "–"
    unit = _UNITS[key.rpartition("_")[2]]
    is_narrow_beam = key in ("hpbw_deg", "fnbw_deg") and value < 1
    if is_narrow_beam:
        return short(value, digits=3) + unit
    return fixed(value, places=1 if unit == "°" else 2) + unit


def _remark(model: Model, plot: str, key: str, value: float | None) -> str:
    """Return the catalogue key of what needs saying about a measurement, or "" if nothing does."""
    curve, geometry = model.curve(plot), model.geometry
    if key == "sll_db" and len(model.grating_lobes(plot)):
        return "metric.grating"
    if value is None:
        return _reason_for_absence(curve, key)
    # Over ground, the peak's angle above the horizon is added. That needs an elevation cut, which
    # is the kind whose 0° direction, `start`, lies along z.
    crosses_horizon = plot != "element" and geometry.grounded and geometry.cut.start[Z]
    return "metric.elevation" if key == "peak_deg" and crosses_horizon else ""


def _reason_for_absence(curve: Curve, key: str) -> str:
    """Return the catalogue key of the note that says why a curve lacks a measurement."""
    if curve.is_semicircle:
        return "absent.semicircle"
    if curve.is_zero:
        return "absent.zero"
    return "absent.flat" if curve.is_flat else f"absent.{key}"


@lru_cache(maxsize=32)
def _worded(language: str, key: str, value: float | None, remark: str) -> Reading:
    """Make a reading with its texts, but with no rays or ring. `remark` is a catalogue key, or "".

    The cache saves work while a slider moves, since some measurements then stay the same. Copy the
    result before changing it.
    """
    words = Words(language)
    name = words(f"metric.{key}.name")
    note = ""
    if remark:
        # One remark quotes the peak's elevation. `value` is then an angle from +z, up to 360°.
        from_nadir = abs(180 - (value or 0))
        note = words(remark, angle=fixed(abs(from_nadir - 90)))
    return Reading(
        key=key,
        label=words(f"metric.{key}"),
        name=name,
        value=value,
        text=_text(key, value),
        note=note,
        about=f"{name}: {words(f'metric.{key}.about')}" + (note and f" ({note})"),
        rays=[],
        ring=None,
        shown=True,
        before="",
    )


def _places(model: Model, plot: str, values: dict[str, float | None]) -> dict[str, _Where]:
    """Say where each of a plot's measurements is taken, so that the page can mark it there."""
    curve = model.curve(plot)
    places = dict.fromkeys(values, _Where())
    if values["peak_deg"] is not None:
        places["peak_deg"] = _Where([curve.peak or 0])
    if values["hpbw_deg"] is not None:
        places["hpbw_deg"] = _Where(curve.half_power, HALF_POWER * curve.maximum)
        places["fnbw_deg"] = _Where(curve.first_minima)
    if (side_lobe := values["sll_db"]) is not None:
        places["sll_db"] = _Where(field=10 ** (side_lobe / 20) * curve.maximum)
    if (dbi := values.get("directivity_dbi")) is not None:  # mark an isotropic source's level
        places["directivity_dbi"] = _Where(field=10 ** (-dbi / 20) * model.maximum(plot))
    return places


def _withheld(reading: Reading, words: Words) -> Reading:
    """Blank out a measurement that would give away the answer to a lesson's question."""
    about = f"{reading['name']}: {words('guide.hidden')}"
    blank = reading | {"value": None, "text": "?", "note": "", "about": about}
    return blank | {"rays": [], "ring": None, "before": ""}
