"""The measurements under a polar plot, as text."""

import math
from functools import lru_cache

import numpy as np

from ...model import Model, headline
from ...theory.space import HALF_POWER, Floats, Z
from ...words import Words, fixed, short
from ..scene import Reading
from .levels import drawn

_Marks = tuple[Floats | list[float] | None, float | None]
_UNITS = {"deg": "°", "db": " dB", "dbi": " dBi"}


@lru_cache(maxsize=32)
def _reading(language: str, key: str, value: float | None, remark: str) -> Reading:
    words, text = Words(language), "–"
    if value is not None:
        unit = _UNITS[key.rpartition("_")[2]]
        narrow = key in ("hpbw_deg", "fnbw_deg") and value < 1
        text = (short(value, 3) if narrow else fixed(value, 1 if unit == "°" else 2)) + unit
    label, name = words(f"metric.{key}"), words(f"metric.{key}.name")
    elevation = fixed(abs(abs(180 - (value or 0)) - 90))  # if the value is an angle from +z
    note = words(remark, angle=elevation) if remark else ""
    about = f"{name}: {words(f'metric.{key}.about')}" + (note and f" ({note})")
    return Reading(
        key=key,
        label=label,
        name=name,
        value=value,
        text=text,
        note=note,
        about=about,
        rays=[],
        ring=None,
    )


def _marks(model: Model, plot: str, values: dict[str, float | None]) -> list[_Marks]:
    """For each measurement: the angles that it lies between, and the field that it is taken at."""
    curve = model.curve(plot)
    side_lobe, gain = values["sll_db"], values.get("directivity_dbi")
    isotropic = None if gain is None else 10 ** (-gain / 20) * model.maximum(plot)
    return [
        (None if curve.peak is None else [curve.peak], None),
        (curve.half_power, None if curve.half_power is None else HALF_POWER * curve.maximum),
        (curve.first_minima, None),
        (None, None if side_lobe is None else 10 ** (side_lobe / 20) * curve.maximum),
        (None, isotropic),
    ]


def withheld(reading: Reading, words: Words) -> Reading:
    about = f"{reading['name']}: {words('guide.hidden')}"
    blank = reading | {"value": None, "text": "?", "note": "", "about": about}
    return blank | {"rays": [], "ring": None}


def readings(model: Model, plot: str, words: Words) -> list[Reading]:
    curve = model.curve(plot)
    values = headline(curve)
    if plot == "total":
        values["directivity_dbi"] = model.directivity_dbi()
    over_ground = plot != "element" and model.geometry.grounded and model.geometry.cut.start[Z]
    found = []
    marks = _marks(model, plot, values)
    levels = drawn(
        model.normalised(plot, np.array([field or 0 for _, field in marks])), model.settings
    )
    for (key, value), (angles, field), ring in zip(
        values.items(), marks, levels.tolist(), strict=False
    ):
        remark = ""
        if value is None:
            remark = f"absent.{'zero' if curve.is_zero else 'flat' if curve.is_flat else key}"
        if key == "sll_db" and len(model.grating_lobes(plot)):
            remark = "metric.grating"
        if key == "peak_deg" and value is not None and over_ground and not curve.is_flat:
            remark = "metric.elevation"
        rays = [] if angles is None else [math.degrees(angle) for angle in angles]
        reading = _reading(words.language, key, value, remark)
        found.append(reading | {"rays": rays, "ring": None if field is None else ring})
    return found
