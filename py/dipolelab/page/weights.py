"""Actions on single weights and on nulls."""

from ..inputs.checking import read
from ..inputs.errors import InputError
from ..inputs.link import Edits, Texts
from ..inputs.settings import AMPLITUDE, PHASE
from ..model.cache import model_of
from ..words import Phrase, quoted, typed


def edit(texts: Texts, column: str, index: int, text: str) -> Edits:
    """Set one element's amplitude or extra phase."""
    model = model_of(texts)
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


def switch(texts: Texts, number: int) -> Edits:
    """Switch an element off, or on again."""
    return {"off": ",".join(map(str, sorted(set(read(texts).settings.off) ^ {number})))}


def toggle_null(texts: Texts, angle: float) -> Edits:
    """Add a null at an angle on the elevation cut, or take away one that is already there."""
    s, theta = read(texts).settings, min(angle, 360 - angle)
    if (s.array, s.cut) != ("linear", "elevation"):
        return {}
    kept = [null for null in s.nulls if abs(null - theta) > 1.5]
    return {"nulls": ",".join(map(typed, kept + [theta] * (len(kept) == len(s.nulls))))}
