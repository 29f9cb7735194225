"""What the plots, the drawing and the 3-D view say of one direction."""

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

_STEP = 1  # degrees: as finely as a pointer can be placed
_NO_FIELD = -300  # dB


def on_any_narrow_beam(model: Model, angle: float) -> float:
    """A beam narrower than the pointer's step could never be hit, so it draws the pointer in."""
    curve = model.curve("total")
    if curve.half_power is None or np.degrees(np.ptp(curve.half_power)) > 2 * _STEP:
        return angle
    peak = math.degrees(curve.nearest_maximum(radians(angle)))
    return peak if abs(math.remainder(peak - angle, 360)) <= _STEP / 2 + 1e-9 else angle


def _text(level: float, *, term: bool = False) -> str:
    text = f"{'−∞' if level <= _NO_FIELD else fixed(level, 2)} dB"
    return f"({text})" if term and text.startswith("−") else text


def _product(context: Context, fields: list[float]) -> str:
    """The multiplication, as a sum of decibels that adds up as it is written."""
    element, factor, total = decibels(np.array(fields)).round(2).tolist()
    both = max(element + factor, _NO_FIELD)
    text = f"{_text(element)} + {_text(factor, term=True)} = {_text(both)}"
    if abs(both - total) < 0.015:
        return text
    why = "coupled" if context.model.wires else "rescaled"
    return f"{text}; {context.words(f'readout.{why}', level=_text(total))}"


def pointing(context: Context, angle: float) -> Pointing:
    model = context.model
    at = np.array([radians(angle)])
    fields = [float(model.normalised(plot, model.curve(plot).field(at))[0]) for plot in PLOTS]
    rim, heights = directivity_at_rim(context), np.array(fields) * peak_height(context, model)
    degrees = fixed(angle, 1 if abs(angle - round(angle, 1)) < 1e-4 else 3)
    if context.hides_numbers:
        levels = context.words("guide.hidden")
    elif rim:
        levels = context.words("readout.absolute", times=fixed(rim * heights[-1] ** 2, 2))
    elif context.plots == ("total",):  # the two factors are not on show
        levels = _text(float(decibels(fields[-1])))
    else:
        levels = _product(context, fields)
    return {
        "angle": angle % 360,
        "vector": model.geometry.cut.vector(radians(angle)),
        "levels": drawn(heights, model.settings).tolist(),
        "text": f"{angle_symbol(model.settings)} = {degrees}°:  {levels}",
    }
