"""Actions on single weights and on nulls."""

import math

from ..inputs import Edits, InputError
from ..inputs.checking import CheckedLink
from ..inputs.kinds import LENGTH, List
from ..inputs.settings import TABLE, Settings
from ..model import Model
from ..model.geometry import AXES, cut_of, radians
from ..views.scene import SetWeight
from ..views.tabs.feed_tables import list_texts
from ..words import Phrase, quoted, typed


def edit(design: CheckedLink, model: Model, action: SetWeight) -> Edits:
    """Set one element's amplitude, extra phase, position or length."""
    key, index, text = action["column"], action["index"], action["text"]
    kind = TABLE[key].kind
    assert isinstance(kind, List)
    try:
        value = kind.item.read(text, model.settings.wavelength)
    except InputError as error:
        raise InputError(Phrase("error.weight", value=quoted(text), cause=error.cause)) from None
    texts = list_texts(design, key, model.geometry.size)
    if key == "amp" and not model.settings.amp:
        texts = [f"{amplitude:z.9g}" for amplitude in model.excitation.amplitudes.tolist()]
    if index >= len(texts):
        return {}
    texts[index] = text if kind.units is LENGTH else f"{value:z.9g}"  # a length keeps its unit
    return {key: List.joined(texts)}


def switch(settings: Settings, number: int) -> Edits:
    """Switch an element off, or on again."""
    return {"off": ",".join(map(str, sorted(set(settings.off) ^ {number})))}


def toggle_null(settings: Settings, angle: float) -> Edits:
    """Add a null at an angle on the cut, or take away one that is already there."""
    cut, along = cut_of(settings), AXES.index(settings.line)
    if settings.array != "linear" or not cut.reach(along):
        return {}
    theta = round(math.degrees(math.acos(cut.vector(radians(angle))[along])), 2)  # from the row
    kept = [null for null in settings.nulls if abs(null - theta) > 1.5]
    nulls = kept if len(kept) < len(settings.nulls) else [*kept, theta]
    return {"nulls": ",".join(map(typed, nulls))}
