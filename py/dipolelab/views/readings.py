"""The measurements under a polar plot, as text."""

from functools import lru_cache

from ..model import Model, headline
from ..theory.space import Z
from ..words import Words, fixed, short
from .scene import Reading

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
    return {"key": key, "label": label, "name": name, "value": value, "text": text, "note": note}


def readings(model: Model, plot: str, words: Words) -> list[Reading]:
    curve = model.curve(plot)
    values = headline(curve)
    if plot == "total":
        values["directivity_dbi"] = model.directivity_dbi()
    over_ground = plot != "element" and model.geometry.grounded and model.geometry.cut.start[Z]
    found = []
    for key, value in values.items():
        remark = ""
        if value is None:
            remark = f"absent.{'zero' if curve.is_zero else 'flat' if curve.is_flat else key}"
        if key == "sll_db" and len(model.grating_lobes(plot)):
            remark = "metric.grating"
        if key == "peak_deg" and value is not None and over_ground and not curve.is_flat:
            remark = "metric.elevation"
        found.append(_reading(words.language, key, value, remark))
    return found
