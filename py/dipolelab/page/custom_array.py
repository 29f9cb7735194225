"""Convert any array to a custom array, and move, add or remove its elements.

A custom array is given by lists with one value for each element: `x`, `y`, `z`, `amp`, `phase` and
`lengths`. The list `off` numbers the elements that are not fed, from 1. The functions return
*edits*, which map each setting that is to change to its new text, or to None to remove it. `design`
holds what the student typed, and `model` what was computed from it. Positions are in wavelengths.

A *place* is a new position for one element. It maps each axis that changes (X, Y or Z) to the new
coordinate. An array is *scanned* if it is steered by the angles `theta0` and `phi0`.

The geometry gives the beam in two ways. `aim` is the direction cosines at which the steering puts
all the waves in phase. They are zero if the elements are fed in phase, and may lie outside the
visible region. `steered` is a unit vector along the beam, or in the nearest visible direction. The
excitation's `commanded` weights are the complex feeds before any element is switched off.
"""

import math

import numpy as np

from ..inputs.checking import CheckedLink
from ..inputs.errors import Edits, InputError
from ..inputs.kinds import List
from ..inputs.settings import MOST_PLACED, PER_ELEMENT_KEYS, POSITION, WEIGHT_RECIPE_KEYS
from ..model.geometry import AXES
from ..model.measurements import polar_weights
from ..model.results import Model
from ..theory import steering
from ..theory.space import UNIT, Floats, X, Y, Z
from ..views.scene import Place
from ..views.tabs.feed_tables import list_texts
from ..words import Phrase, typed

_NEW_SPACING = 0.5  # wavelengths from a lone element to one that is added


def as_custom(model: Model) -> Edits:
    """Return the edits that make any array a custom one, with the same pattern and beam."""
    settings, geometry = model.settings, model.geometry
    edits: dict[str, str | None] = {"array": "custom", "lengths": None}
    for key, values in zip(AXES, geometry.positions.T, strict=True):
        # A list of zeros can be left out. A lone element keeps its z, so that there is one list.
        is_z_of_lone_element = key == "z" and geometry.size == 1
        edits[key] = _listed(values) if values.any() or is_z_of_lone_element else None

    # A custom array can be scanned or fed in phase. Any other feed must be written out as lists.
    # Only a linear array has other ways of steering. Placed nulls, and a beam that is shaped to
    # fill a sector, both give weights that steering alone cannot reproduce.
    is_scanned = settings.array != "linear" or settings.steer == "scan"
    has_computed_weights = settings.nulls or settings.is_shaped
    is_fed_in_phase = not any(geometry.aim)
    needs_no_phase_list = not has_computed_weights and (is_scanned or is_fed_in_phase)
    if needs_no_phase_list:
        amplitudes = model.excitation.amplitudes
        edits["steer"] = "scan" if is_scanned else None
    else:
        amplitudes = np.abs(model.excitation.commanded).round(12)
        edits |= dict.fromkeys(WEIGHT_RECIPE_KEYS)  # remove the taper, the steering and the like
        edits |= _phases_as_custom(model)
    is_tapered = np.ptp(amplitudes) > 1e-9
    return edits | {"amp": _listed(amplitudes) if is_tapered else None}


def change(design: CheckedLink, model: Model, action: Place) -> Edits:
    """Return the edits that move, add or remove one element of a custom array.

    The action's `index` counts the elements from 0. If the action has a new position, `axes` names
    two axes, and `to` gives the coordinates along them.
    """
    index = action.get("index", 0)
    place = dict(zip(action.get("axes", ()), action.get("to", ()), strict=True))
    # The design may have changed between the student's click and this request.
    is_for_an_earlier_design = model.settings.array != "custom" or index >= model.geometry.size
    if is_for_an_earlier_design:
        return {}
    if action["do"] == "move":
        lists = _element_lists(design, model, *(AXES[axis] for axis in place))
        return _with_element_at(lists, model, index, place)
    if action["do"] == "remove":
        return _without_element(design, model, index)
    return _with_new_element(design, model, place)


def _listed(values: Floats) -> str:
    """Write numbers as the text of a list setting."""
    return ",".join(typed(value) for value in values.tolist())


def _phases_as_custom(model: Model) -> dict[str, str | None]:
    """Return the edits that give a custom array the phases of a linear array.

    The phases are not wrapped to ±180°: they may be 0, −252, −504. Their slope then tells the main
    beam from its grating lobes.
    """
    geometry, edits = model.geometry, {}
    # Split each phase into the steering's part, which is not wrapped, and whatever remains.
    steering_phases = steering.phases_towards(geometry.positions, np.array(geometry.aim))
    _, remaining_degrees = polar_weights(model.excitation.commanded * np.exp(-1j * steering_phases))
    if model.settings.steer == "scan" or model.settings.steer.startswith("hansen-woodyard"):
        # A Hansen-Woodyard array is aimed just outside the visible region. From its phases alone,
        # the lab could mistake a visible grating lobe for the beam. So the custom array is scanned
        # towards the beam, and lists only the phases that scanning does not supply.
        theta = math.acos(geometry.steered[Z])
        phi = math.atan2(geometry.steered[Y], geometry.steered[X])
        angles = {"theta0": typed(math.degrees(theta)), "phi0": typed(math.degrees(phi))}
        edits = {"steer": "scan", **angles}
        steering_phases -= steering.phases_towards(geometry.positions, np.array(geometry.steered))
    return {**edits, "phase": _listed(np.degrees(steering_phases) + remaining_degrees)}


def _element_lists(design: CheckedLink, model: Model, *extra_keys: str) -> dict[str, list[str]]:
    """Return each element's text in every list that is in use, by the list's key.

    The lists named by `extra_keys` are included even if they are empty, filled with their default.
    """
    keys = (key for key in PER_ELEMENT_KEYS if design.settings[key] or key in extra_keys)
    return {key: list_texts(design, key, model.geometry.size) for key in keys}


def _joined(lists: dict[str, list[str]]) -> dict[str, str | None]:
    """Join the elements' texts in each list into the text of its setting."""
    return {key: List.joined(texts) for key, texts in lists.items()}


def _with_element_at(
    lists: dict[str, list[str]], model: Model, index: int, place: dict[int, float]
) -> Edits:
    """Return the edits that put the element `index` at a `place`. This changes `lists`.

    Over ground, the place's z is a height above the ground. The list `z` holds only relative
    heights, and the setting `h` is the height of the lowest element, so both may change.
    """
    settings, edits = model.settings, {}
    if Z in place and model.geometry.grounded:
        height = max(place[Z], 0)
        other_heights = np.delete(model.geometry.positions[:, Z], slice(index, index + 1))
        edits["h"] = typed(other_heights.min(initial=height))
        lowest_listed_z = min(settings.z, default=0)  # this z stands for the height h
        place = place | {Z: height - settings.h + lowest_listed_z}
    for axis, value in place.items():
        texts = lists[AXES[axis]]
        # The new value is written in the unit that the student typed for the old one.
        texts[index] = POSITION.retyped(value, texts[index], settings.wavelength)
    return _joined(lists) | edits


def _without_element(design: CheckedLink, model: Model, index: int) -> Edits:
    """Remove an element from every list, and renumber `off`. A lone element is not removed."""
    if model.geometry.size == 1:
        return {}
    lists = _element_lists(design, model)
    shorter = {key: texts[:index] + texts[index + 1 :] for key, texts in lists.items()}
    removed = index + 1  # `off` counts from 1
    off = (
        number - 1 if number > removed else number
        for number in model.settings.off
        if number != removed
    )
    return _joined(shorter) | {"off": ",".join(map(str, off))}


def _with_new_element(design: CheckedLink, model: Model, place: dict[int, float]) -> Edits:
    """Return the edits that add a copy of the last element, at a `place`.

    If no place is given, the offset between the last two elements is repeated. A lone element gets
    its new neighbour side by side with it.
    """
    size, positions = model.geometry.size, model.geometry.positions
    if size == MOST_PLACED:
        raise InputError(Phrase("error.full", limit=MOST_PLACED))
    if not place:
        perpendicular_axis = (model.geometry.element.axis + 1) % 3
        beside = UNIT[perpendicular_axis] * _NEW_SPACING
        step = positions[-1] - positions[-2] if size > 1 else beside
        place = {axis: positions[-1, axis] + step[axis] for axis in np.flatnonzero(step).tolist()}
    # At least one list of coordinates must grow, because their length is the number of elements.
    position_keys = [AXES[axis] for axis in place] or ["z"]
    lists = _element_lists(design, model, *position_keys)
    longer = {key: [*texts, texts[-1]] for key, texts in lists.items()}
    edits = dict(_with_element_at(longer, model, size, place))
    if size in model.settings.off:  # the last element is parasitic, so the new one is too
        edits["off"] = ",".join(map(str, (*model.settings.off, size + 1)))
    return edits
