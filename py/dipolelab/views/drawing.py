"""What every view is drawn from, and short ways to write the parts of a scene.

A *view* is one tab of the page. Its *scene* describes it as plain data, which JavaScript paints. A
scene holds tables and *panels*, which are pictures. A panel holds *marks*: lines, dots and labels.
A *design* is the settings that describe an antenna, and its *model* computes the results.

The *link* is the lab's whole state as text, such as "n=8&view=3d". The *cut* is the plane that the
three polar plots show. In a lesson's *step*, the student changes one setting and sees the effect.
"""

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

Span = tuple[float, float]  # the low and the high end of a coordinate

_MOST_TICK_STEPS = 7
_ROUNDING = 1e-9  # of a step: a tick that is this far past the end of its axis is still drawn


class Context(NamedTuple):
    """Everything that a view may draw from: the design, the page's state and any open lesson."""

    model: Model
    design: CheckedLink  # the link that the model was built from
    state: Settings  # all the page's settings, including those outside the design, such as `view`
    words: Words  # translates a message into the page's language
    pins: dict[str, Model]  # the designs that the student has kept for comparison, by link key
    models: ModelCache  # for any other design that a view needs
    target: Model | None = None  # the design whose pattern an exercise asks for
    conditions: tuple[Condition, ...] = ()  # what an exercise requires, such as "hpbw <= 10"
    # A pattern that the student has imported, such as a measurement, already rotated and mirrored.
    own_pattern: OwnPattern | None = None
    is_synthetic: bool = False  # whether `own_pattern` is instead a lesson's simulated measurement
    # The Compare tab can chart a result, such as the directivity, against one setting.
    varied: Range | None = None  # that setting and its values
    varied_results: VariedResults | None = None  # as many of that chart's rows as are ready
    picked: float | None = None  # the angle on the cut that the student has picked or points at
    before: Model | None = None  # the design from before a step's change
    # What a lesson shows. None means that no lesson has narrowed the page.
    figures: tuple[str, ...] | None = None  # the pictures other than the polar plots
    plots: tuple[str, ...] | None = None  # the polar plots, such as "total"
    readings: tuple[str, ...] | None = None  # the measurements under a plot, such as its beamwidth
    # If this is set, a power plot shows directivity, and is not scaled to its own peak. Its outer
    # ring stands for this directivity, or for a greater one if the design would not fit.
    absolute: float | None = None
    has_webgl: bool = True  # if it is False, the 3-D view is a line drawing
    lets_steer: bool = True  # whether dragging on a plot may steer the beam
    estimates_peaks: bool = False  # whether a curve's peak may be estimated, with no search for it
    hides_numbers: bool = False  # whether numbers are held back until a question is answered


def mark(kind: MarkKind, x: ArrayLike, y: ArrayLike, colour: str, **style: Unpack[Style]) -> Mark:
    """Make a mark through the points `x`, `y`. `colour` is a role in the palette, such as "ink"."""
    xs, ys = np.array(x, np.float32, ndmin=1), np.array(y, np.float32, ndmin=1)
    return {"kind": kind, "x": xs, "y": ys, "colour": colour, **style}


def mark_at(kind: MarkKind, points: ArrayLike, colour: str, **style: Unpack[Style]) -> Mark:
    """Make a mark from `points`, which has a row (x, y) for each point."""
    rows = np.asarray(points, np.float32).reshape(-1, 2)
    return {"kind": kind, "x": rows[:, 0], "y": rows[:, 1], "colour": colour, **style}


def switches(indexes: Integers, places: Floats, rim: ArrayLike = ()) -> Switches:
    """Say where the student can click in a picture to switch an element on or off.

    `places` has a row (x, y) for each element in `indexes`. If the picture also shows the cut as a
    ring, `rim` has the points (x, y) of that ring, at evenly spaced angles from 0. The student can
    point at the ring to choose a direction.
    """
    return Switches(
        numbers=(indexes + 1).tolist(),
        places=np.asarray(places, np.float32),
        rim=np.asarray(rim, np.float32),
    )


def axis(low: float, high: float, label: str = "", *, step: float | None = None) -> Axis:
    """Make an axis with a tick at each multiple of `step`. By default, a round step is chosen."""
    if step is None:
        step = _round_step(high - low)
    first, last = math.ceil(low / step - _ROUNDING), math.floor(high / step + _ROUNDING)
    ticks = [(multiple * step, short(multiple * step)) for multiple in range(first, last + 1)]
    return {"low": low, "high": high, "label": label, "ticks": ticks}


def _round_step(length: float) -> float:
    """Return the smallest of 1, 2 or 5 times a power of ten that gives an axis few enough ticks."""
    power_of_ten = 10.0 ** math.floor(math.log10(length / _MOST_TICK_STEPS))
    steps = (factor * power_of_ten for factor in (1, 2, 5, 10, 20))
    return next(step for step in steps if length / step <= _MOST_TICK_STEPS)


def chart(
    title: str, x: Axis, y: Axis, marks: list[Mark], about: str, **more: Unpack[Layout]
) -> Panel:
    """Make a panel with rectangular axes. `about` is shown under the title, and read out."""
    panel = Panel(kind="chart", title=title, subtitle=about, description="", x=x, y=y, marks=marks)
    return {**panel, "description": f"{title}. {about}", **more}


def figure(title: str, x: Span, y: Span, marks: list[Mark], about: str) -> Panel:
    """Make a panel that is a drawing to scale, with no axes. `about` is shown under the title."""
    across, up = (Axis(low=low, high=high, label="", ticks=[]) for low, high in (x, y))
    return {**chart(title, across, up, marks, about, equal=True), "kind": "figure"}


def number(value: float | None, places: int = 2, unit: str = "") -> Cell:
    """Make a table's cell for a number with `places` decimal places, or a dash if it is None."""
    return "–" if value is None else Quantity(text=fixed(value, places) + unit, value=float(value))


def edit_button(label: str, **edits: str | None) -> Button:
    """Make a button that sets each named setting to its text, or resets it if that is None."""
    return {"text": label, "action": {"do": "edit", "edits": edits}}
