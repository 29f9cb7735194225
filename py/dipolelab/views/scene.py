"""The vocabulary of a scene. js/types.d.ts describes the same shapes to the page."""

import math
from typing import Any

import numpy as np
from numpy.typing import ArrayLike

from ..words import short

Scene = dict[str, Any]


def mark(kind: str, x: ArrayLike, y: ArrayLike, colour: str, **style: object) -> Scene:
    """Points in a panel's own coordinates; NaN lifts the pen. `colour` is a palette role."""
    xs, ys = np.array(x, np.float32, ndmin=1), np.array(y, np.float32, ndmin=1)
    return {"kind": kind, "x": xs, "y": ys, "colour": colour, **style}


def axis(low: float, high: float, label: str = "", *, step: float | None = None) -> Scene:
    """An axis with ticks at the multiples of `step`, or of a round number that gives a few."""
    if step is None:
        decade = 10.0 ** math.floor(math.log10((high - low) / 7))
        step = next(s * decade for s in (1, 2, 5, 10, 20) if (high - low) / (s * decade) <= 7)
    multiples = range(math.ceil(low / step - 1e-9), math.floor(high / step + 1e-9) + 1)
    ticks = [(m * step, short(m * step)) for m in multiples]
    return {"low": low, "high": high, "label": label, "ticks": ticks}
