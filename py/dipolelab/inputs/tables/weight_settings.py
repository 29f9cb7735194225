"""Write the elements' weights as edits to a link, so that the array is fed with exactly those.

A *link* is the lab's state, such as "n=8&d=0.5". *Edits* map each of its keys that is to change to
the new text, or to None to remove the key.
"""

import math
from collections.abc import Sequence
from typing import NamedTuple

from ...words import Phrase
from ..errors import Edits, InputError
from ..settings import MOST_IN_A_LINE, MOST_PLACED, WEIGHT_RECIPE_KEYS, Settings

#: The kinds of array that take their size from the number of weights, and the limit of each.
_LARGEST_RESIZABLE = {"linear": MOST_IN_A_LINE, "circular": MOST_PLACED}
#: Rounding the weights would split a null of high order into several. So the weights are written
#: with every digit, unless there are so many that the link would become too long.
_MOST_WITH_EVERY_DIGIT = 4096  # elements


class ElementWeight(NamedTuple):
    """How one element is excited."""

    amplitude: float
    phase: float  # degrees
    is_on: bool = True


def edits_for_array(weights: Sequence[ElementWeight], settings: Settings) -> Edits:
    """Return the edits that give the array these weights, and resize a linear or circular array."""
    check_element_count(len(weights), settings)
    new_size = {"n": str(len(weights))} if settings.array in _LARGEST_RESIZABLE else {}
    return {**new_size, **edits_for_weights(weights)}


def check_element_count(count: int, settings: Settings) -> None:
    """Reject a number of weights that does not suit the array.

    A linear or circular array can be resized, up to a limit. A planar or custom array must
    already have one element for each weight.
    """
    if settings.array in _LARGEST_RESIZABLE:
        limit = _LARGEST_RESIZABLE[settings.array]
        fits = count <= limit
    elif settings.array == "planar":
        limit = settings.nx * settings.ny
        fits = count == limit
    else:
        limit = max(1, len(settings.x), len(settings.y), len(settings.z))
        fits = count == limit
    if not fits:
        message = f"error.rows.{settings.array}"
        raise InputError(Phrase(message, given=count, limit=limit, nx=settings.nx, ny=settings.ny))


def edits_for_weights(weights: Sequence[ElementWeight]) -> Edits:
    """Return the edits that list the weights, and that remove any steering, taper or the like."""
    if not any(weight.amplitude and weight.is_on for weight in weights):
        raise InputError(Phrase("error.silent"))  # nothing would radiate
    switched_off = [number for number, weight in enumerate(weights, 1) if not weight.is_on]
    return {
        **dict.fromkeys(WEIGHT_RECIPE_KEYS, None),  # the settings from which weights are computed
        "amp": _list_text([weight.amplitude for weight in weights]),
        "phase": _list_text([math.fmod(weight.phase, 360) for weight in weights]),
        "off": ",".join(map(str, switched_off)),
    }


def edits_without_weights(
    elements: Sequence[ElementWeight], settings: Settings, *, has_on_column: bool
) -> Edits:
    """Return the edits for a table that gives positions but no weights, so the steering stays.

    Listed amplitudes or phases stay too, unless they are for another number of elements.
    `has_on_column` says that the table has a column that switches elements on and off.
    """
    listed = {"amp": settings.amp, "phase": settings.phase}
    edits: dict[str, str | None] = {
        key: None for key, values in listed.items() if values and len(values) != len(elements)
    }
    if has_on_column:
        edits["off"] = edits_for_weights(elements)["off"]
    return edits


def _list_text(values: list[float]) -> str:
    """Write one value for each element as the text of a setting."""
    if len(values) > _MOST_WITH_EVERY_DIGIT:
        return ",".join(f"{value:z.8g}" for value in values)
    return ",".join(f"{value:z}".removesuffix(".0") for value in values)
