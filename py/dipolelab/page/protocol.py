"""Everything that crosses the bridge, with the scenes of `views.scene`.

The build writes these types out for the page's scripts, as js/bridge/python.d.ts.
"""

from typing import Literal, NotRequired, TypedDict

from ..course.content import ExerciseRules, LessonRules, Reach, Side, StepRules, Task
from ..course.lms import Elements, Launch
from ..inputs import Edits
from ..views.scene import (
    Edit,
    Load,
    Panel,
    Place,
    Plot,
    Pointing,
    Scene,
    SetWeight,
    Streamed,
    Switch,
)

Translated = dict[str, str]  # one text, by language


class Open(Streamed):
    do: Literal["open"]
    address: str
    spare: NotRequired[str]


class Example(Streamed):
    do: Literal["example"]
    name: str


class Type(TypedDict):
    do: Literal["type"]
    key: str
    text: str


class Slide(TypedDict):
    do: Literal["slide"]
    key: str
    value: float


class Point(Streamed):
    """A click on a polar plot, or a drag of its beam."""

    do: Literal["pick", "steer"]
    angle: float


class Sweep(Streamed):
    do: Literal["sweep"]
    what: str
    start: str  # the link at which it began
    share: float  # of the way through


class Leave(Streamed):
    """Close the lessons, and go back to the student's own design."""

    do: Literal["leave"]


Action = (
    Open | Leave | Example | Type | Slide | Point | Sweep | Edit | Load | Switch | SetWeight | Place
)


class Guided(TypedDict):
    """A request whose reply depends on the open step or exercise."""

    task: NotRequired[Task]


class UpdateRequest(Guided):
    op: Literal["update"]
    link: str
    actions: list[Action]
    lang: str  # the browser's
    drawn: str | None  # the last design that could be drawn
    spare: NotRequired[str]  # values left behind in controls that no longer apply, as a link


class Message(TypedDict):
    code: str
    text: str
    remedy: str
    edits: Edits
    quiet: bool


class Field(TypedDict):
    text: str
    changed: bool
    shown: bool
    value: NotRequired[str | float]
    options: NotRequired[dict[str, str]]  # the labels of a menu's options, if only some apply
    unit: NotRequired[str]
    note: NotRequired[str]
    error: NotRequired[Message]


class Control(TypedDict):
    key: str
    group: str
    options: tuple[str, ...]
    slider: tuple[float, float, float] | None
    list: bool


class ConditionRow(TypedDict):
    name: str
    needed: str
    achieved: str
    met: bool


class Guidance(TypedDict):
    """How the design stands against the open step or exercise."""

    strayed: str  # how it differs from what the text describes, if it does
    reach: Reach
    rows: list[ConditionRow]


class Curves(TypedDict):
    """What goes ahead of a reply, to be painted while the rest is worked out."""

    plots: list[Plot]  # with no measurements
    pointing: Pointing | None


class Drawing(TypedDict, total=False):
    """Absent only after a fault of our own."""

    drawn: str
    plots: list[Plot]
    view: Scene
    pointing: Pointing | None  # the direction that was picked
    sweeps: list[str]
    caption: str
    guidance: Guidance


class Reply(Drawing):
    link: str
    spare: str
    lang: str
    keeps: bool  # whether a design of the student's own is waiting for the lessons to close
    ok: bool
    declined: dict[str, str]  # why an edit in the open view was not taken, by its key
    example: str
    fields: dict[str, Field]
    notices: list[Message]


class PointRequest(Guided):
    op: Literal["point"]
    angle: float
    link: str
    drawn: str
    lang: str


class Pointed(TypedDict):
    pointing: Pointing
    panels: list[Panel]  # the drawing of the array, if it is on show


class SaveRequest(Guided):
    op: Literal["save"]
    what: str  # a plot, "all" three, or the open view
    format: str
    link: str
    drawn: str
    lang: str


class Saved(TypedDict, total=False):
    file: bytes
    warnings: list[str]
    declined: str


class PreviewRequest(TypedDict):
    op: Literal["preview"]
    text: str  # pasted
    file: str  # or chosen, in base64
    columns: list[str] | None
    swap: bool
    reverse: bool
    place: bool | None  # None leaves it to the table
    link: str
    lang: str


class PreviewColumn(TypedDict):
    heading: str
    meaning: str
    options: dict[str, str]


class Preview(TypedDict, total=False):
    """It has `edits` if the table can be used, and otherwise the `error`."""

    columns: list[PreviewColumn]
    rows: list[list[str]]
    results: list[str]
    notes: list[str]
    places: bool  # whether it has positions to take
    placed: bool  # whether they are taken
    turns: bool  # whether its rows and columns can be swapped
    edits: Edits
    error: str


class Variant(TypedDict):
    """What chooses the numbers in one student's version of an exercise."""

    seed: int
    round: int


class Question(TypedDict):
    """What the lessons panel wants. `text` is an answer, a name, or a file in base64."""

    do: Literal[
        "show",  # open a page
        "refresh",  # only bring the progress up to date
        "predict",
        "read",  # note that a step has been read to its end
        "check",
        "reveal",  # show the solution
        "renew",  # pose the exercise with new numbers
        "import",
        "export",
        "clear",  # "Start again"
    ]
    item: tuple[str, str]  # the lesson and the step in view
    text: str
    variant: NotRequired[Variant]  # of the exercise in view


class StudyRequest(Question):
    op: Literal["study"]
    link: str
    exercises: dict[str, dict[str, ExerciseRules]]
    step: NotRequired[StepRules]  # if the item is one
    assigned: str  # the names of the lessons that are set
    progress: str  # as the last reply gave it, or "" at first
    stored: dict[str, str]  # the browser's copies of the progress, by their place
    launch: Launch | None  # None outside an LMS
    seed: int  # to use if there is no progress yet


class Posed(TypedDict):
    """One student's version of an exercise."""

    slots: list[str]
    order: list[int]  # of its choices
    unit: str
    terms: Translated  # how it is judged
    solution: str


class Outcome(TypedDict, total=False):
    comment: Translated
    right: bool
    task: Task
    posed: Posed
    variant: Variant  # the one that is posed
    unit: str  # of a step's prediction
    side: Side  # on which it fell
    file: str
    changes: Elements  # to set on the LMS


class Study(Outcome):
    asked: str
    progress: str
    seed: int
    name: str
    unreadable: list[str]  # the places whose copies must not be written over
    warnings: list[Translated]
    lessons: list[str]  # those that are set
    done: list[str]
    answered: bool  # whether any exercise has been, rightly or not
    solved: int
    total: int


class PrintRequest(Guided):
    op: Literal["print"]
    what: Literal["handout", "worksheet", "key", "report"]
    lesson: LessonRules
    seed: int
    link: str
    lang: str


class Printed(TypedDict):
    """What Python adds to one section of a printed lesson."""

    name: str
    panels: list[Panel]
    caption: str
    posed: NotRequired[Posed]
    rows: NotRequired[list[ConditionRow]]
    strayed: NotRequired[str]
    weights: NotRequired[list[list[str]]]


class PackageRequest(TypedDict):
    """A lecturer's request for a SCORM package. The lab's files come as `site`, or in a `zip`."""

    op: Literal["package"]
    lessons: list[str]  # the names of those to set
    titles: dict[str, str]  # of every lesson, by its name
    title: str  # of the package
    paths: list[str]  # of the lab's files
    site: dict[str, str]  # their texts, by path
    zip: str  # in base64
    lang: str


class Packaged(TypedDict, total=False):
    """It has the `file` and its `name`, or else the `error`."""

    file: bytes
    name: str
    error: str


Request = (
    UpdateRequest
    | PointRequest
    | SaveRequest
    | PreviewRequest
    | StudyRequest
    | PrintRequest
    | PackageRequest
)


class Replies(TypedDict):
    """The reply to each `op`."""

    update: Reply
    point: Pointed
    save: Saved
    preview: Preview
    study: Study
    print: list[Printed]
    package: Packaged
