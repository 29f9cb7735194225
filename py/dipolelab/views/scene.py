"""The vocabulary of a scene: plain data that the canvas and matplotlib both draw.

The build writes these types out for the page's scripts, as js/bridge/python.d.ts.
"""

from typing import Literal, NotRequired, TypedDict

import numpy as np
from numpy.typing import NDArray

from ..inputs import Edits
from ..solver import Vector

Points = NDArray[np.float32]
MarkKind = Literal["line", "dots", "arrows", "band", "text", "image"]


class Axis(TypedDict):
    low: float
    high: float
    label: str
    ticks: list[tuple[float, str]]


class Bar(Axis):
    """A colour bar."""

    ramp: str


class Style(TypedDict, total=False):
    """Sizes are in pixels. Colours, ramps and dashes are named in `palette`."""

    label: str  # in the legend
    fill: bool
    width: float
    dash: int
    hollow: bool
    size: float  # the radius of every dot
    sizes: Points  # or of each
    text: str
    align: Literal["left", "center", "right"]
    ramp: str
    values: Points  # shades from 0 to 1 on `ramp`: for each dot, or an image's rows from the bottom
    columns: int  # of an image
    quadrature: Points  # what an animated image shows, negated, a quarter of a cycle later


class Mark(Style):
    """Points in a panel's own coordinates. NaN lifts the pen."""

    kind: MarkKind
    x: Points
    y: Points
    colour: str


class Reading(TypedDict):
    """One measurement under a plot."""

    key: str
    label: str
    name: str
    value: float | None
    text: str
    note: str
    about: str  # what it means
    rays: list[float]  # the angles that it is measured between
    ring: float | None  # the level that it is measured at
    shown: bool  # whether it is on screen. If not, it is only a hook for scripts
    before: str  # in a lesson, its text before the step's change, if that differs


class Handles(TypedDict):
    """Elements that can be moved in a picture."""

    axes: tuple[int, int]  # that run across and up
    places: list[list[float]]
    step: float  # to which a move is rounded


class Switches(TypedDict):
    """What a picture of the array offers to the pointer."""

    numbers: list[int]  # of the elements, which a click switches off and on
    places: Points  # the x and y of each, in turn
    rim: Points  # the same for points on the cut, at even angles from 0


class Picks(TypedDict):
    """The values of a setting that a click on a chart can choose."""

    key: str
    x: list[float]  # where each is on the horizontal axis
    texts: list[str]  # each as it is typed


class Job(TypedDict):
    """The work behind a chart of a figure against a setting: one design for each value."""

    id: str
    link: str  # the design
    key: str  # the setting that is varied
    values: list[float]


class VariedRow(TypedDict):
    """The design's figures at one value of the setting, or why that value was rejected."""

    value: float
    figures: dict[str, float | None]  # by their names in CSV
    error: dict[str, str]  # in each language; empty if the value was accepted


class VariedResults(TypedDict):
    """The rows of a job that are ready."""

    id: str
    key: str
    rows: list[VariedRow]


class Placement(TypedDict, total=False):
    """Where a picture or a table goes, in a window that has room for several at once."""

    page: int  # lower numbers come first; 0 by default
    share: float  # of the width, or of the height if it is `under` another; 1 by default
    leads: bool  # whether it comes first. Otherwise the pictures come before the tables
    under: bool  # whether it goes under the one before, and not beside it


class Layout(Placement, total=False):
    equal: bool  # both axes have the same scale
    wide: bool  # in a saved figure, it takes a whole row
    bar: Bar
    handles: Handles
    switches: Switches
    picks: Picks
    name: str  # for the page's `data-picture` hook


class Panel(Layout):
    """One picture. A polar panel has `rays`; its `y` is the radius, and its `x` is not used.

    A figure is a chart that shows no axes.
    """

    kind: Literal["polar", "chart", "figure"]
    title: str
    subtitle: str  # it may have several lines
    description: str  # for a screen reader
    x: Axis
    y: Axis
    marks: list[Mark]
    rays: NotRequired[list[tuple[int, str, str]]]  # each one's angle, label and name
    clockwise: NotRequired[bool]  # from the top; otherwise anticlockwise from the right
    readings: NotRequired[list[Reading]]


class Pointing(TypedDict):
    """One direction on the cut."""

    angle: float
    vector: Vector
    levels: list[float]  # on each of the three plots
    text: str


class Plot(Panel):
    """One of the three polar plots."""

    plot: str
    heading: str  # the catalogue key of its title, with which the page can translate it
    beam: float | None  # the angle of the marker that steers it
    shown: bool  # a lesson may hide it


class Solid(TypedDict):
    """A pattern in 3-D: a mesh of `points` (x, y, z) with `columns` in each row."""

    title: str
    description: str
    columns: int
    mirrored: bool  # only the upper half is given
    grounded: bool
    points: Points
    levels: Points
    plane: tuple[Vector, Vector] | None  # of the cut; None if the cut is a cone
    curve: Points
    dipoles: Points
    bar: Bar


class Streamed(TypedDict):
    """An action. A newer one with the same `key`, as in a drag, replaces it while it waits."""

    key: NotRequired[str]


class Edit(Streamed):
    do: Literal["edit"]
    edits: Edits


class Load(Streamed):
    """Replace the design. A lesson's "setup" replaces the view and the pins too."""

    do: Literal["load", "setup"]
    link: str


class Switch(Streamed):
    do: Literal["switch"]
    number: int


class SetWeight(Streamed):
    do: Literal["weight"]
    column: str
    index: int
    text: str


class Place(Streamed):
    """Change a custom array's elements, or make one from another array."""

    do: Literal["move", "add", "remove", "customise"]
    index: NotRequired[int]
    axes: NotRequired[tuple[int, int]]
    to: NotRequired[tuple[float, float]]


class Button(TypedDict):
    text: str
    action: Edit | Load | Switch | Place


class Entry(TypedDict):
    """A cell that can be typed in."""

    text: str
    label: str
    entry: SetWeight


class Quantity(TypedDict):
    """A number in a table: rounded on the page, and whole in CSV."""

    text: str
    value: NotRequired[float]


Cell = str | Quantity | Button | Entry
Rows = list[list[str | float]]  # for CSV


class Table(Placement):
    title: str
    columns: list[str]
    rows: list[list[Cell]]
    buttons: NotRequired[list[Button]]
    cards: NotRequired[bool]  # whether each row is a card, which suits a narrow space


class Scene(TypedDict, total=False):
    """What a view shows."""

    name: str  # added by `tabs.open_scene`
    panels: list[Panel]
    tables: list[Table]
    notes: list[str]  # under the pictures: what the student needs to know about this design
    help: list[str]  # behind the Help button: how to read and use the view
    buttons: list[Button]
    answer: str  # a result, in a line under the pictures
    finding: str  # beside the view's own controls, which it answers
    solid: Solid
    job: Job  # what has to be computed, in the background, to complete the view
