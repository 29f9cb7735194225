"""The types with which Python describes pictures and tables, as plain data.

The page's scripts paint this data on a canvas, and matplotlib can draw it too. A *view* is one tab
under the polar plots.

A *scene* is everything that one view of the page shows. It has *panels*, which are its pictures,
and tables. A panel is drawn from *marks*, such as a line or a set of dots. An *action* is what the
page sends back to Python when the student uses a button or a table.

A *design* is one antenna's settings, and a *link* writes them as text, such as "n=8&d=0.5". The
*cut* is the plane that the three polar plots show. Angles on it are in degrees. A *custom array*
is one in which the student chooses the position of every element.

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
    """The range of one axis of a panel, and its labelling."""

    low: float
    high: float
    label: str
    ticks: list[tuple[float, str]]  # the position and the text of each


class Bar(Axis):
    """A colour bar, which shows the value that each colour stands for."""

    ramp: str  # the name of its colour scale


class Style(TypedDict, total=False):
    """How a mark looks. Sizes are in pixels. `palette` defines the colours, ramps and dashes."""

    label: str  # in the legend
    fill: bool  # whether the area inside a line is shaded
    width: float  # of a line
    dash: int  # the number of a dash pattern; 0 is a solid line
    hollow: bool  # whether dots are drawn as outlines
    size: float  # the radius of every dot
    sizes: Points  # the radius of each dot, if they differ
    text: str
    align: Literal["left", "center", "right"]
    ramp: str  # the name of a colour scale
    values: Points  # shades from 0 to 1 on `ramp`: for each dot, or an image's rows from the bottom
    columns: int  # the number of pixels in each row of an image
    # An image with this field is an animated wave, in which each pixel is a phasor. The real parts
    # are `values` − 0.5, and these are the imaginary parts.
    quadrature: Points


class Mark(Style):
    """One thing that is drawn, as points in its panel's coordinates.

    A point that is NaN makes a gap in a line. A "band" or an "image" fills the rectangle between
    its two x and its two y.
    """

    kind: MarkKind
    x: Points
    y: Points
    colour: str  # the name of a colour in the palette, such as "ink"


class Reading(TypedDict):
    """One measurement under a plot."""

    key: str  # its name in the report, such as "hpbw_deg"
    label: str  # its short name
    name: str  # its full name
    value: float | None
    text: str  # the value as it is shown
    note: str
    about: str  # what it means
    rays: list[float]  # the angles that it is measured between
    ring: float | None  # the level that it is measured at
    shown: bool  # whether it is on screen. If not, only scripts can read it
    before: str  # in a lesson, its text before the step's change, if that differs


class Handles(TypedDict):
    """The elements that can be dragged in a picture of a custom array."""

    axes: tuple[int, int]  # which of x, y and z (0, 1 and 2) run across the picture and up it
    places: list[list[float]]  # each element's position on those two axes
    step: float  # a new position is rounded to a multiple of this


class Switches(TypedDict):
    """Where the student can point in a picture of the array: at an element, or at a direction."""

    numbers: list[int]  # of the elements, which a click switches off and on
    places: Points  # the x and y of each of those elements, in turn
    rim: Points  # the x and y of points around the cut, at evenly spaced angles from 0


class Picks(TypedDict):
    """The values of a setting that a click on a chart can choose."""

    key: str
    x: list[float]  # where each is on the horizontal axis
    texts: list[str]  # each as it is typed


class Job(TypedDict):
    """The work needed to chart a result, such as the directivity, against one setting.

    The design has to be computed once for each value, so the page has that done in the background.
    """

    id: str  # tells this job's results from those of an earlier job
    link: str  # the design
    key: str  # the setting that is varied
    values: list[float]


class VariedRow(TypedDict):
    """The design's results at one value of a job's setting, or why that value was rejected."""

    value: float
    figures: dict[str, float | None]  # results such as the directivity, by their names in CSV
    error: dict[str, str]  # in each language; empty if the value was accepted


class VariedResults(TypedDict):
    """The rows of a job that are ready."""

    id: str
    key: str
    rows: list[VariedRow]


class Placement(TypedDict, total=False):
    """Where a picture or a table goes in its view.

    A view is divided into pages, and shows one at a time. Pictures and tables with the same `page`
    are shown together, if the window has room for them.
    """

    page: int  # lower numbers come first; 0 by default
    share: float  # its relative width, or its relative height if it is `under`; 1 by default
    leads: bool  # whether it comes first. Otherwise the pictures come before the tables
    under: bool  # whether it goes under the one before, and not beside it


class Layout(Placement, total=False):
    """The optional parts of a panel: its shape, its colour bar and how it responds to a pointer."""

    equal: bool  # both axes have the same scale
    wide: bool  # in a saved figure, it takes a whole row
    bar: Bar
    handles: Handles
    switches: Switches
    picks: Picks
    name: str  # the page puts it in the attribute `data-picture`, by which scripts find it


class Panel(Layout):
    """One picture: a "polar" plot, a "chart" with rectangular axes, or a "figure" with no axes.

    In a polar panel, each mark's x is an angle and its y is a level. The axis `y` runs from the
    centre to the outer ring, and the axis `x` is not used. `rays` are the grid's lines of constant
    angle.
    """

    kind: Literal["polar", "chart", "figure"]
    title: str
    subtitle: str  # it may have several lines
    description: str  # for a screen reader
    x: Axis
    y: Axis
    marks: list[Mark]
    rays: NotRequired[list[tuple[int, str, str]]]  # angle, label and name: (90, "90°", "+x")
    clockwise: NotRequired[bool]  # angles run from the top; if False, anticlockwise from the right
    readings: NotRequired[list[Reading]]


class Pointing(TypedDict):
    """The direction on the cut that the student points at, and the patterns' levels there."""

    angle: float
    vector: Vector
    levels: list[float]  # on each of the three plots
    text: str


class Plot(Panel):
    """One of the three polar plots."""

    plot: str  # "element", "array_factor" or "total"
    heading: str  # the catalogue key of its title, with which the page can translate it
    beam: float | None  # the angle of the marker that steers the beam, if it can be dragged
    shown: bool  # a lesson may hide it


class Solid(TypedDict):
    """A pattern in 3-D: a mesh of `points` (x, y, z) with `columns` in each row."""

    title: str
    description: str
    columns: int
    mirrored: bool  # only the upper half is given
    grounded: bool  # whether there is a ground plane
    points: Points
    levels: Points  # each point's radius, from 0 to 1, which also chooses its colour
    # The cut's directions at 0° and 90°. It is None for an azimuth cut at a θ other than 90°, whose
    # directions form a cone and not a plane.
    plane: tuple[Vector, Vector] | None
    curve: Points  # the pattern around the cut
    dipoles: Points  # both ends of each element
    bar: Bar


class Streamed(TypedDict):
    """The base of the actions that may come in a rapid stream, as they do during a drag.

    The actions of one stream share a `key`. If one is still waiting to be sent to Python when the
    next arrives, the page sends only the newer one.
    """

    key: NotRequired[str]


class Edit(Streamed):
    """Give some keys of the link new texts, or remove them."""

    do: Literal["edit"]
    edits: Edits


class Load(Streamed):
    """Replace the design with the one in `link`.

    A lesson sends "setup", which also replaces the open view and the designs that the student has
    pinned (kept for comparison).
    """

    do: Literal["load", "setup"]
    link: str


class Switch(Streamed):
    """Switch an element off, or on again. Elements are numbered from 1."""

    do: Literal["switch"]
    number: int


class SetWeight(Streamed):
    """Set one element's value in a list setting, such as `amp`. `column` is that setting's key."""

    do: Literal["weight"]
    column: str
    index: int  # of the element, counted from 0
    text: str


class Place(Streamed):
    """Move, add or remove an element of a custom array. "customise" makes an array a custom one."""

    do: Literal["move", "add", "remove", "customise"]
    index: NotRequired[int]  # of the element to move or remove, counted from 0
    axes: NotRequired[tuple[int, int]]  # two of x, y and z (0, 1 and 2), as in `Handles`
    to: NotRequired[tuple[float, float]]  # the element's new position on those two axes


class Button(TypedDict):
    """A button's label, and the action that the page sends when it is pressed."""

    text: str
    action: Edit | Load | Switch | Place


class Entry(TypedDict):
    """A cell that can be typed in."""

    text: str
    label: str
    entry: SetWeight  # the action that the page sends, with the text that was typed


class Quantity(TypedDict):
    """A number in a table: the page shows its rounded `text`, and CSV has its exact `value`."""

    text: str
    value: NotRequired[float]


Cell = str | Quantity | Button | Entry
Rows = list[list[str | float]]  # for CSV


class Table(Placement):
    """A table in a view. `columns` holds its headings."""

    title: str
    columns: list[str]
    rows: list[list[Cell]]
    buttons: NotRequired[list[Button]]
    cards: NotRequired[bool]  # whether each row is a card, which suits a narrow space


class Scene(TypedDict, total=False):
    """What a view shows."""

    name: str  # of the view; `open_view.open_scene` adds it
    panels: list[Panel]
    tables: list[Table]
    notes: list[str]  # under the pictures: what the student needs to know about this design
    help: list[str]  # behind the Help button: how to read and use the view
    buttons: list[Button]
    answer: str  # a result, in a line under the pictures
    finding: str  # the result of the view's own controls, which is shown beside them
    solid: Solid  # the surface in the 3-D view
    job: Job  # what has to be computed, in the background, to complete the view
