"""Edits to a custom array: making one from any other, and moving, adding and removing elements."""

import numpy as np

from ..inputs.checking import CheckedLink
from ..inputs.errors import Edits, InputError
from ..inputs.kinds import List
from ..inputs.settings import MOST_PLACED, PER_ELEMENT_KEYS, POSITION, WEIGHT_RECIPE_KEYS
from ..model.geometry import AXES
from ..model.measurements import polar_weights
from ..model.results import Model
from ..theory.space import Floats, Z
from ..views.scene import Place
from ..views.tabs.feed_tables import list_texts
from ..words import Phrase, typed

_NEW_SPACING = 0.5  # wavelengths from a lone element to one that is added


def _listed(values: Floats) -> str:
    return ",".join(typed(value) for value in values.tolist())


def as_custom(model: Model) -> Edits:
    """The same array and the same pattern, with each element free to move."""
    settings, geometry, fed = model.settings, model.geometry, model.excitation
    edits: dict[str, str | None] = {"array": "custom", "lengths": None}
    for key, values in zip(AXES, geometry.positions.T, strict=True):
        needed = values.any() or (key == "z" and geometry.size == 1)  # a list gives the count
        edits[key] = _listed(values) if needed else None
    linear, nulled = settings.array == "linear", settings.array == "linear" and settings.nulls
    if nulled or settings.is_shaped or (linear and settings.steer != "scan" and any(geometry.aim)):
        amplitudes, phases = polar_weights(fed.commanded)
        edits |= dict.fromkeys(WEIGHT_RECIPE_KEYS) | {"phase": _listed(phases)}
    else:  # it can still be steered by its angles
        amplitudes = fed.amplitudes
        edits["steer"] = "scan" if not linear or settings.steer == "scan" else None
    return edits | {"amp": _listed(amplitudes) if np.ptp(amplitudes) > 1e-9 else None}


def _lists(design: CheckedLink, model: Model, *also: str) -> dict[str, list[str]]:
    keys = (key for key in PER_ELEMENT_KEYS if model.settings[key] or key in also)
    return {key: list_texts(design, key, model.geometry.size) for key in keys}


def _joined(lists: dict[str, list[str]]) -> dict[str, str | None]:
    return {key: List.joined(texts) for key, texts in lists.items()}


def _placed(
    lists: dict[str, list[str]], model: Model, index: int, place: dict[int, float]
) -> Edits:
    """The lists with one element at a place as it is drawn: over ground, z is its height."""
    settings, edits = model.settings, {}
    if Z in place and model.geometry.grounded:
        heights, place[Z] = model.geometry.positions[:, Z], max(place[Z], 0)
        others = [height for i, height in enumerate(heights.tolist()) if i != index]
        edits["h"] = typed(min([*others, place[Z]]))
        place[Z] -= settings.h - min(settings.z, default=0)
    for axis, value in place.items():
        texts = lists[AXES[axis]]
        texts[index] = POSITION.retyped(value, texts[index], settings.wavelength)
    return _joined(lists) | edits


def change(design: CheckedLink, model: Model, action: Place) -> Edits:
    size, index = model.geometry.size, action.get("index", 0)
    place = dict(zip(action.get("axes", ()), action.get("to", ()), strict=True))
    if model.settings.array != "custom" or index >= size:  # it was asked of an earlier design
        return {}
    if action["do"] == "move":
        return _placed(_lists(design, model, *(AXES[axis] for axis in place)), model, index, place)
    if action["do"] == "remove":
        lists = {
            key: texts[:index] + texts[index + 1 :] for key, texts in _lists(design, model).items()
        }
        off = (str(n - 1 if n > index else n) for n in model.settings.off if n != index + 1)
        return _joined(lists) | {"off": ",".join(off)} if size > 1 else {}
    if size == MOST_PLACED:
        raise InputError(Phrase("error.full", limit=MOST_PLACED))
    # A new element is like the last, and continues the row unless it is told where to be.
    last = model.geometry.positions[-2:]
    step = (
        last[-1] - last[0]
        if size > 1
        else np.eye(3)[model.geometry.element.axis - 2] * _NEW_SPACING
    )
    place = place or {axis: last[-1, axis] + step[axis] for axis in np.flatnonzero(step).tolist()}
    lists = _lists(design, model, "z" if not place else "", *(AXES[axis] for axis in place))
    longer = {key: [*texts, texts[-1]] for key, texts in lists.items()}
    unfed = model.settings.off
    parasitic = {"off": ",".join(map(str, (*unfed, size + 1)))} if size in unfed else {}
    return {**_placed(longer, model, size, place), **parasitic}
