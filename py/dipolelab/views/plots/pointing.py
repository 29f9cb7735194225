"""Describe the direction that the student points at: its level on each plot, and a line of text.

The three *plots* show the element's pattern, the array factor and the total pattern, in that order.
The *cut* is the plane that they show, and `angle` is a direction in it, in degrees. The `context`
holds the design's results, the language, and what a lesson shows or hides.
"""

import math

import numpy as np

from ...model.geometry import radians
from ...model.results import PLOTS, Model
from ...theory.space import decibels
from ...words import fixed
from ..drawing import Context
from ..scene import Pointing
from .levels import directivity_at_rim, drawn, peak_height
from .polar import angle_symbol

_POINTER_STEP = 1  # degrees: a pointer cannot be placed more finely than this
_NO_FIELD = -300  # dB: this level, or a lower one, is written as −∞
_ROUNDING_DB = 0.015  # rounding three levels to 0.01 dB can upset their sum by less than this


def on_any_narrow_beam(model: Model, angle: float) -> float:
    """Snap the pointer's angle to the peak of a narrow beam, which it could otherwise never hit.

    This happens if the beam is at most 2° wide, and the pointer is within 0.5° of its peak. Any
    other angle is returned as it is.
    """
    curve = model.curve("total")
    if curve.half_power is None or np.degrees(np.ptp(curve.half_power)) > 2 * _POINTER_STEP:
        return angle
    peak = math.degrees(curve.nearest_maximum(radians(angle)))
    distance = abs(math.remainder(peak - angle, 360))
    return peak if distance <= _POINTER_STEP / 2 + 1e-9 else angle


def pointing(context: Context, angle: float) -> Pointing:
    """Return what the page needs to mark one direction on the plots, and to write its readout.

    The *readout* is a line of text about that direction. It usually shows pattern multiplication.
    In a lesson it may instead withhold the numbers, give the directivity in that direction, or give
    only the total pattern's level.
    """
    model = context.model
    angles = np.array([radians(angle)])
    fields = [float(model.normalised(plot, model.curve(plot).field(angles))[0]) for plot in PLOTS]
    # A lesson may ask for an absolute scale. The plot's rim (its outer ring) then stands for a
    # directivity, and the peak may not reach it. On the usual scale, `rim_directivity` is None.
    rim_directivity = directivity_at_rim(context)
    drawn_fields = np.array(fields) * peak_height(context, model)

    if context.hides_numbers:
        readout = context.words("guide.hidden.level")
    elif rim_directivity:
        directivity = rim_directivity * drawn_fields[-1] ** 2
        readout = context.words("readout.absolute", times=fixed(directivity, 2))
    elif context.plots == ("total",):  # the other two plots are hidden
        readout = _level_text(float(decibels(fields[-1])))
    else:
        readout = _multiplication_text(context, fields)
    needs_only_tenths = abs(angle - round(angle, 1)) < 1e-4
    angle_text = fixed(angle, 1 if needs_only_tenths else 3)
    return {
        "angle": angle % 360,
        "vector": model.geometry.cut.vector(radians(angle)),
        "levels": drawn(drawn_fields, model.settings).tolist(),
        "text": f"{angle_symbol(model.settings)} = {angle_text}°:  {readout}",
    }


def _multiplication_text(context: Context, fields: list[float]) -> str:
    """Write pattern multiplication as a sum in dB, as in "−1.76 dB + (−3.00 dB) = −4.76 dB".

    `fields` has the normalised field on each plot. If the total plot's level differs from the sum,
    the text says why. Either the wires are coupled, so that pattern multiplication does not hold,
    or the total plot has been scaled to its own peak.
    """
    # The terms are rounded before they are added, so that the sum is right as it is written.
    element_db, factor_db, total_db = decibels(np.array(fields)).round(2).tolist()
    sum_db = max(element_db + factor_db, _NO_FIELD)
    second_term = _level_text(factor_db, brackets_if_negative=True)
    text = f"{_level_text(element_db)} + {second_term} = {_level_text(sum_db)}"
    if abs(sum_db - total_db) < _ROUNDING_DB:
        return text
    reason_key = "readout.coupled" if context.model.wires else "readout.rescaled"
    return f"{text}; {context.words(reason_key, level=_level_text(total_db))}"


def _level_text(level: float, *, brackets_if_negative: bool = False) -> str:
    """Write a level in dB, to two decimal places."""
    text = "−∞ dB" if level <= _NO_FIELD else f"{fixed(level, 2)} dB"
    return f"({text})" if brackets_if_negative and text.startswith("−") else text
