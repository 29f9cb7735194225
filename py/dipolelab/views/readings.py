"""The measurements under a polar plot, as text."""

from functools import lru_cache

from ..model.measurements import headline
from ..model.results import Model
from ..words import Words, fixed, short
from .drawing import Scene

_UNITS = {"deg": "°", "db": " dB", "dbi": " dBi"}


@lru_cache(maxsize=32)
def _reading(language: str, key: str, value: float | None, remark: str) -> Scene:
    words, text = Words(language), "–"
    if value is not None:
        unit = _UNITS[key.rpartition("_")[2]]
        narrow = key in ("hpbw_deg", "fnbw_deg") and value < 1
        text = (short(value, 3) if narrow else fixed(value, 1 if unit == "°" else 2)) + unit
    label, name, note = (
        words(f"metric.{key}"),
        words(f"metric.{key}.name"),
        remark and words(remark),
    )
    return {"key": key, "label": label, "name": name, "value": value, "text": text, "note": note}


def readings(model: Model, plot: str, words: Words) -> list[Scene]:
    curve = model.curve(plot)
    values = headline(curve)
    if plot == "total":
        values["directivity_dbi"] = model.directivity_dbi()
    found = []
    for key, value in values.items():
        remark = ""
        if value is None:
            remark = f"absent.{'zero' if curve.is_zero else 'flat' if curve.is_flat else key}"
        if key == "sll_db" and len(model.grating_lobes) and len(curve.grating_lobes):
            remark = "metric.grating"
        found.append(_reading(words.language, key, value, remark))
    return found
