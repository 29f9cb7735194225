"""Actions on single weights and on nulls."""

from ..inputs import Edits, InputError
from ..inputs.settings import AMPLITUDE, PHASE, Settings
from ..model import Model
from ..views.scene import SetWeight
from ..words import Phrase, quoted, typed


def edit(model: Model, action: SetWeight) -> Edits:
    """Set one element's amplitude or extra phase."""
    column, index, text = action["column"], action["index"], action["text"]
    try:
        value = (AMPLITUDE if column == "amp" else PHASE).read(text, None)
    except InputError as error:
        raise InputError(Phrase("error.weight", value=quoted(text), cause=error.cause)) from None
    values = list(model.settings.phase or [0.0] * model.geometry.size)
    if column == "amp":
        values = model.excitation.amplitudes.tolist()
    if index >= len(values):
        return {}
    values[index] = value
    return {column: ",".join(f"{value:z.9g}" for value in values)}


def switch(settings: Settings, number: int) -> Edits:
    """Switch an element off, or on again."""
    return {"off": ",".join(map(str, sorted(set(settings.off) ^ {number})))}


def toggle_null(settings: Settings, angle: float) -> Edits:
    """Add a null at an angle on the elevation cut, or take away one that is already there."""
    theta = min(angle, 360 - angle)
    if (settings.array, settings.cut) != ("linear", "elevation"):
        return {}
    kept = [null for null in settings.nulls if abs(null - theta) > 1.5]
    nulls = kept if len(kept) < len(settings.nulls) else [*kept, theta]
    return {"nulls": ",".join(map(typed, nulls))}
