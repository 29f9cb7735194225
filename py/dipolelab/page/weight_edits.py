"""Work out the edits to the link when the student changes one element, or places a null.

A *link* is the lab's state, such as "n=8&d=0.5". *Edits* map each of its keys that is to change to
the new text, or to None to remove the key. The *cut* is the plane that the polar plots show, and
angles on it are in degrees.
"""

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

_SAME_NULL = 1.5  # degrees: a click this close to a null removes it


def edit_element(design: CheckedLink, model: Model, action: SetWeight) -> Edits:
    """Set one element's amplitude, extra phase, position or length, as typed in a table's cell."""
    key, index, text = action["column"], action["index"], action["text"]
    kind = TABLE[key].kind
    assert isinstance(kind, List)
    try:
        value = kind.item.read(text, model.settings.wavelength)
    except InputError as error:
        raise InputError(Phrase("error.weight", value=quoted(text), cause=error.cause)) from None
    texts = list_texts(design, key, model.geometry.size)
    if key == "amp" and not model.settings.amp:
        # A list of amplitudes replaces the taper, so the list starts with the taper's values.
        texts = [f"{amplitude:z.9g}" for amplitude in model.excitation.amplitudes.tolist()]
    if index >= len(texts):  # the cell belonged to an earlier, larger array
        return {}
    is_length = kind.units is LENGTH  # such as "25cm", which must keep its unit
    texts[index] = text if is_length else f"{value:z.9g}"
    return {key: List.joined(texts)}


def toggle_element(settings: Settings, number: int) -> Edits:
    """Switch an element off, or on again. Elements are numbered from 1."""
    switched_off = set(settings.off).symmetric_difference({number})
    return {"off": ",".join(map(str, sorted(switched_off)))}


def toggle_null(settings: Settings, angle: float) -> Edits:
    """Add a null at an angle on the cut, or remove a null that is already there."""
    cut = cut_of(settings)
    array_axis = AXES.index(settings.line)
    if settings.array != "linear":  # only a linear array can have nulls placed
        return {}
    is_at_right_angles_to_axis = cut.reach(array_axis) == 0
    if is_at_right_angles_to_axis:  # the array factor is then the same all round the cut
        return {}
    cosine = cut.vector(radians(angle))[array_axis]
    angle_from_axis = round(math.degrees(math.acos(cosine)), 2)
    nulls = [null for null in settings.nulls if abs(null - angle_from_axis) > _SAME_NULL]
    removed_one = len(nulls) < len(settings.nulls)
    if not removed_one:
        nulls.append(angle_from_axis)
    return {"nulls": ",".join(map(typed, nulls))}
