"""What every view is drawn from, and short ways to write the parts of a scene."""

import math
from typing import NamedTuple, Unpack

import numpy as np
from numpy.typing import ArrayLike

from ..inputs import CheckedLink, Settings
from ..inputs.own_pattern import OwnPattern
from ..inputs.ranges import Range
from ..model import Model, ModelCache
from ..model.facts import Condition
from ..solver import Integers
from ..theory import Floats
from ..words import Words, fixed, short
from .scene import (
    Axis,
    Button,
    Cell,
    Layout,
    Mark,
    MarkKind,
    Panel,
    Quantity,
    Style,
    Switches,
    VariedResults,
)

Span = tuple[float, float]


class Context(NamedTuple):
    model: Model
    design: CheckedLink  # the link that the model was built from
    state: Settings  # the page's, with the keys that are not part of the design
    words: Words
    pins: dict[str, Model]
    models: ModelCache  # for any other design that a view needs
    target: Model | None = None  # the design whose pattern an exercise asks for
    conditions: tuple[Condition, ...] = ()  # that a design task sets
    own_pattern: OwnPattern | None = None  # the student's, already rotated and mirrored
    is_synthetic: bool = False  # whether a lesson made that pattern up
    varied: Range | None = None  # the values of the setting against which a figure is charted
    varied_results: VariedResults | None = None  # as many of that chart's rows as are ready
    picked: float | None = None  # the angle on the cut that the student has picked or points at
    before: Model | None = None  # the design from before a step's change
    # What a lesson shows. None means that no lesson has narrowed the page.
    figures: tuple[str, ...] | None = None
    plots: tuple[str, ...] | None = None
    readings: tuple[str, ...] | None = None
    absolute: float | None = None  # the least directivity at the rim, if the scale is absolute
    has_webgl: bool = True
    lets_steer: bool = True  # whether dragging on a plot may steer the beam
    estimates_peaks: bool = False  # whether a curve's peak may be estimated, with no search for it
    hides_numbers: bool = False  # whether numbers are held back until a question is answered


def mark(kind: MarkKind, x: ArrayLike, y: ArrayLike, colour: str, **style: Unpack[Style]) -> Mark:
    xs, ys = np.array(x, np.float32, ndmin=1), np.array(y, np.float32, ndmin=1)
    return {"kind": kind, "x": xs, "y": ys, "colour": colour, **style}


def mark_at(kind: MarkKind, points: ArrayLike, colour: str, **style: Unpack[Style]) -> Mark:
    """The same, from a row (x, y) for each point."""
    rows = np.asarray(points, np.float32).reshape(-1, 2)
    return {"kind": kind, "x": rows[:, 0], "y": rows[:, 1], "colour": colour, **style}


def switches(indexes: Integers, places: Floats, rim: ArrayLike = ()) -> Switches:
    """Say where a picture's elements are, and the rim of its cut. Each has a row (x, y)."""
    return Switches(
        numbers=(indexes + 1).tolist(),
        places=np.asarray(places, np.float32),
        rim=np.asarray(rim, np.float32),
    )


def axis(low: float, high: float, label: str = "", *, step: float | None = None) -> Axis:
    """An axis with ticks at the multiples of `step`, or of a round number that gives a few."""
    if step is None:
        decade = 10.0 ** math.floor(math.log10((high - low) / 7))
        step = next(k * decade for k in (1, 2, 5, 10, 20) if (high - low) / (k * decade) <= 7)
    multiples = range(math.ceil(low / step - 1e-9), math.floor(high / step + 1e-9) + 1)
    ticks = [(m * step, short(m * step)) for m in multiples]
    return {"low": low, "high": high, "label": label, "ticks": ticks}


def chart(
    title: str, x: Axis, y: Axis, marks: list[Mark], about: str, **more: Unpack[Layout]
) -> Panel:
    """A panel with rectangular axes. `about` is shown under the title, and read out."""
    panel = Panel(kind="chart", title=title, subtitle=about, description="", x=x, y=y, marks=marks)
    return {**panel, "description": f"{title}. {about}", **more}


def figure(title: str, x: Span, y: Span, marks: list[Mark], about: str) -> Panel:
    """A drawing to scale, with no axes."""
    across, up = (Axis(low=low, high=high, label="", ticks=[]) for low, high in (x, y))
    return {**chart(title, across, up, marks, about, equal=True), "kind": "figure"}


def number(value: float | None, places: int = 2, unit: str = "") -> Cell:
    return "–" if value is None else Quantity(text=fixed(value, places) + unit, value=float(value))


def edit_button(label: str, **edits: str | None) -> Button:
    return {"text": label, "action": {"do": "edit", "edits": edits}}
