"""The vocabulary of a scene. js/types.d.ts describes the same shapes to the page."""

import math
from typing import Any, NamedTuple

import numpy as np
from numpy.typing import ArrayLike

from ..inputs.settings import Settings
from ..model.results import Model
from ..solver.elements import Element
from ..solver.numerics import Floats
from ..words import Words, fixed, short

Scene = dict[str, Any]
Rows = list[list[Any]]


class Context(NamedTuple):
    """What a view is drawn from. `state` holds the keys that are not part of the design."""

    model: Model
    state: Settings
    words: Words
    pins: dict[str, Model]


def mark(kind: str, x: ArrayLike, y: ArrayLike, colour: str, /, **style: object) -> Scene:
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


def chart(title: str, x: Scene, y: Scene, marks: list[Scene], about: str, **more: object) -> Scene:
    """A panel with rectangular axes. `about` is shown under the title, and read out."""
    panel = {"kind": "chart", "title": title, "subtitle": about, "x": x, "y": y, "marks": marks}
    return panel | {"description": f"{title}. {about}", **more}


def number(value: float | None, places: int = 2, unit: str = "") -> Scene | str:
    """A table's cell: rounded on the page, and whole in CSV."""
    return "–" if value is None else {"text": fixed(value, places) + unit, "value": float(value)}


def action(label: str, do: str, **arguments: object) -> Scene:
    """A button, in a table or on its own."""
    return {"text": label, "action": {"do": do, **arguments}}


def table(title: str, columns: list[str], rows: Rows) -> Scene:
    return {"title": title, "columns": columns, "rows": rows}


def half_wire(element: Element) -> Floats:
    """From an element's feed to its tip. An ideal dipole has no length, so it gets a token one."""
    length = 0 if element.length is None else element.length or 0.1
    half: Floats = np.eye(3)[element.axis] * length / 2
    return half
