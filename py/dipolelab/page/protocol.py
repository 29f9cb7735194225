"""The types of the messages between the web page and Python.

The types that describe pictures are in `views.scene`. The build writes both sets of types out
for the page's scripts, as js/bridge/python.d.ts.

The page sends a `Request`, and gets the reply that `Replies` lists for its `op`. A *link* is text
such as "n=8&d=0.5". A *design* is the part of a link that describes the antenna. `lang` is a
language's code, such as "th". Angles are in degrees, in the plane that the polar plots show.

A *view* is a tab under the polar plots, and a *panel* is one picture. `Edits` map each key of the
link that is to change to its new text. A lesson has *steps*, which demonstrate a change, and
*exercises*. A `Task` is what the open step or exercise asks of the lab. An *LMS* is a course site,
such as Moodle, and a *SCORM package* is a zip of the lab that a lecturer uploads to one.

A setting is *inactive* if it has no effect on the present design, as `nx` has none on a linear
array. A setting is *fixed* if the open step or exercise does not let the student change it.

The student's *progress* is their record of finished steps and exercises, as one text. Each student
gets their own numbers in an exercise, which are chosen by a random *seed*.
"""

from typing import Literal, NotRequired, TypedDict

from ..course.content import ExerciseRules, LessonRules, Part, Reach, Side, StepRules, Task
from ..course.launch import Elements, Launch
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
    VariedResults,
    VariedRow,
)

Translated = dict[str, str]  # one text, by language


# Actions: what the student did. In a stream of actions with one `key`, such as a drag, the page
# sends only the newest. `Streamed` gives an action that optional `key`.


class Open(Streamed):
    """Replace the whole link, because the page has loaded or its address has changed."""

    do: Literal["open"]
    address: str
    inactive: NotRequired[str]  # as in `Reply`, from the browser's history entry for this address


class Example(Streamed):
    """Load a design from the Examples menu."""

    do: Literal["example"]
    name: str


class Type(TypedDict):
    """Set a setting to the text that was typed or chosen in its control."""

    do: Literal["type"]
    key: str
    text: str


class Slide(TypedDict):
    """Set a setting to the position of its slider."""

    do: Literal["slide"]
    key: str
    value: float


class AtAngle(Streamed):
    """Pick a direction by a click on a polar plot, or steer the beam there by a drag."""

    do: Literal["pick", "steer"]
    angle: float


class Sweep(Streamed):
    """Show one frame of a sweep, which animates one quantity through its range."""

    do: Literal["sweep"]
    what: str  # the quantity: one of `Drawing.sweeps`
    start: str  # the link at which the sweep began
    share: float  # the position in the quantity's range, from 0 to 1


class Leave(Streamed):
    """Close the lessons, and go back to the student's own design."""

    do: Literal["leave"]


Action = (
    Open
    | Leave
    | Example
    | Type
    | Slide
    | AtAngle
    | Sweep
    | Edit
    | Load
    | Switch
    | SetWeight
    | Place
)


class WithTask(TypedDict):
    """A request whose reply depends on the open step or exercise, if there is one."""

    task: NotRequired[Task]


class UpdateRequest(WithTask):
    """Apply actions to the link, and return everything that the page shows."""

    op: Literal["update"]
    link: str  # from the last reply
    actions: list[Action]  # since that reply, oldest first
    lang: str  # the browser's language, used unless the link names one
    drawn: str | None  # the design on screen, which stays there if the new one is rejected
    inactive: NotRequired[str]  # from the last reply
    hasWebgl: NotRequired[bool]  # if not, the 3-D view is a line drawing
    varied: NotRequired[VariedResults]  # the points so far of a chart of a result against a setting


class Message(TypedDict):
    """A notice or an error, which may have a button that fixes its cause."""

    code: str  # the kind of notice, or "error"
    text: str
    remedy: str  # the button's label, or "" if there is no button
    edits: Edits  # what the button does to the link
    quiet: bool  # whether it is only information, and not a warning
    listedOnly: bool  # whether it stays out of sight until the student opens the list of notices


class Group(TypedDict):
    """The state of one group of controls in the form, which the student can collapse."""

    summary: str  # its settings in a few words
    matters: bool  # whether it holds a setting that this design is about, and so should be open


class Field(TypedDict):
    """The present state of one setting's control."""

    text: str  # as it was typed, even if it was rejected
    shown: bool  # whether the control is on screen
    value: NotRequired[str | float]  # for a menu or a slider; absent for a list or rejected text
    options: NotRequired[dict[str, str]]  # the labels of a menu's options, if only some apply
    unit: NotRequired[str]  # to show after a number that was typed without one
    note: NotRequired[str]  # small text beside the control, such as a length in metres
    error: NotRequired[Message]  # why the text was rejected


class Control(TypedDict):
    """What the page needs to build one setting's control. It never changes."""

    key: str
    group: str  # the part of the form that holds it
    options: tuple[str, ...]  # the values of a menu; a text box has none
    slider: tuple[float, float, float] | None  # the low end, the high end and the step
    list: bool  # whether it takes a list of values


class ConditionRow(TypedDict):
    """One condition of a design exercise, written out for a table."""

    name: str  # of the quantity that it limits
    needed: str  # such as "≥ 10 dBi"
    achieved: str  # such as "✓ 10.21 dBi"
    met: bool


class Guidance(TypedDict):
    """How the design compares with what the open step or exercise asks for."""

    changedFixedSetting: str  # a warning if the student has changed a fixed setting, or else ""
    reach: Reach  # how far a step's control has been moved towards its goal
    rows: list[ConditionRow]


class Curves(TypedDict):
    """The polar plots, sent before an update's reply so that the page can paint them sooner."""

    plots: list[Plot]  # with no measurements
    pointing: Pointing | None  # the direction that was picked


class Drawing(TypedDict, total=False):
    """The pictures in an update's reply. They are absent only after an internal error."""

    drawn: str  # the design that they show: the link's, unless that was rejected
    plots: list[Plot]  # the element pattern, the array factor and the total pattern
    view: Scene  # the open tab, or the drawing of the array if no tab is open
    pointing: Pointing | None  # the direction that was picked
    sweeps: list[str]  # the quantities that can be swept
    caption: str  # describes the design under a saved picture
    guidance: Guidance  # present if the request had a task


class Reply(Drawing):
    """The reply to an update."""

    link: str  # after the actions
    # A second link, which the page keeps but does not share. It holds the values of settings that
    # have become inactive and, under `mine`, the student's own design during a lesson.
    inactive: str
    lang: str  # the language to show the page in
    ok: bool  # False after an internal error, or if any input outside `rejectedCells` was rejected
    rejectedCells: dict[str, str]  # why an edit in a view's table was rejected, by its action's key
    example: str  # the name of the example that the design matches, or ""
    fields: dict[str, Field]  # by the setting's key
    groups: dict[str, Group]  # by the group's name
    notices: list[Message]  # the lines under the plots


class VaryRequest(TypedDict):
    """Ask for a design's results, such as its directivity, at several values of one setting."""

    op: Literal["vary"]
    link: str  # the design
    key: str  # the setting that is varied
    values: list[float]


class Varied(TypedDict):
    """The reply to a `VaryRequest`: a row of results for each of its first few values.

    The page asks again for the values that remain.
    """

    rows: list[VariedRow]


class PointRequest(WithTask):
    """Ask about the direction under the pointer. The other fields are from the last `Reply`."""

    op: Literal["point"]
    angle: float
    link: str
    drawn: str
    lang: str


class Pointed(TypedDict):
    """The levels in one direction, and the pictures that mark it."""

    pointing: Pointing
    panels: list[Panel]  # the drawing of the array, if it is on screen


class SaveRequest(WithTask):
    """Ask for a file of what is on screen. `link`, `drawn` and `lang` are from the last `Reply`."""

    op: Literal["save"]
    what: str  # a plot's name, or "all" for the three plots; anything else means the open view
    format: str  # "csv", "nec", "svg" or "pdf"
    varied: NotRequired[VariedResults]  # as in an update
    link: str
    drawn: str
    lang: str


class Saved(TypedDict, total=False):
    """The reply to a save. It has the `file` and any `warnings` about it, or else the `error`."""

    file: bytes
    warnings: list[str]
    error: str


class PreviewRequest(TypedDict):
    """Ask how a table would be read, before it is imported."""

    op: Literal["preview"]
    subject: NotRequired[Literal["weights", "pattern"]]  # what it should hold; weights by default
    unit: NotRequired[str]  # for any positions and lengths that have no unit in the table
    text: str  # the table, if it was pasted
    file: str  # the table in base64, if it is a file
    columns: list[str] | None  # what the student says each column means; None leaves it to Python
    swap: bool  # whether to swap its rows and columns
    reverse: bool  # whether to reverse the sign of every phase
    place: bool | None  # whether to take the elements' positions too; None leaves it to Python
    link: str
    lang: str


class PreviewColumn(TypedDict):
    """One column of a table, with the menu that says what it means."""

    heading: str  # as the table has it
    meaning: str  # the option that is selected
    options: dict[str, str]  # the label of each possible meaning


class Preview(TypedDict, total=False):
    """How a table would be read. It has `edits` if the table can be used, or else the `error`."""

    columns: list[PreviewColumn]
    rows: list[list[str]]  # the first few, as the table has them
    results: list[str]  # the weight, or the point of a pattern, that each of those rows gives
    notes: list[str]  # how many elements were found, and what was assumed
    places: bool  # whether to offer to use the table's positions
    placed: bool  # whether those positions are used
    units: list[str]  # to choose from, if it has positions or lengths without a unit
    turns: bool  # whether its rows and columns can be swapped
    edits: Edits  # the changes to the link that import the table
    error: str


class Variant(TypedDict):
    """What chooses the numbers in one student's version of an exercise."""

    seed: int  # the student's own
    round: int  # how many times the student has moved on to new numbers
    # Some exercises ask for a calculation before their main question. This is the student's answer
    # to that calculation, and is present only once it is right.
    calculated: NotRequired[str]


class Question(TypedDict):
    """What the lessons panel asks Python to do.

    Depending on `do`, `text` is an answer, a prediction, the student's name, or a file in base64.
    """

    do: Literal[
        "show",  # open a page
        "refresh",  # only bring the progress up to date
        "predict",  # judge the number that the student predicts in a step
        "read",  # note that a step has been read to its end
        "check",  # mark an answer
        "reveal",  # show the solution
        "renew",  # pose the exercise with new numbers
        "import",  # add the progress in a file to the student's
        "export",  # write the progress as a file
        "clear",  # discard the progress, for the button "Start again"
    ]
    item: tuple[str, str]  # the names of the open lesson, and of its open step or exercise
    text: str
    variant: NotRequired[Variant]  # of the exercise in view


class StudyRequest(Question):
    """A `Question`, with the course and the student's progress, since Python stores neither."""

    op: Literal["study"]
    link: str  # its design is the answer to a design or match exercise
    exercises: dict[str, dict[str, ExerciseRules]]  # by lesson, and then by name
    step: NotRequired[StepRules]  # if the open item is a step
    assigned: str  # the names of the lessons that the lecturer has assigned
    progress: str  # as the last reply gave it, or "" at first
    stored: dict[str, str]  # the browser's copies of the progress, by each copy's name
    launch: Launch | None  # what the LMS supplied when it opened the lab; None outside an LMS
    seed: int  # to use if there is no progress yet


class Posed(TypedDict):
    """One student's version of one of an exercise's questions."""

    # Which question this is: the "main" one, a calculation that comes "first", or a "retry" that
    # replaces the main one after a wrong choice.
    part: Part
    slots: list[str]  # the numbers that fill the gaps in its text
    order: list[int]  # the order in which its choices are shown
    unit: str  # the unit of the answer, if that is a number
    terms: Translated  # how it is marked, such as "Answer to the nearest 1°."
    solvedTask: Task  # what the lab shows beside the worked solution


class Outcome(TypedDict, total=False):
    """The part of a `Study` that depends on what was asked."""

    comment: Translated  # feedback on an answer or an imported file
    right: bool  # absent if no answer was marked, as when it could not be read
    # Whether the question on screen can no longer earn the mark, because the student has had the
    # feedback on a wrong answer, or has seen the solution.
    spent: bool
    showing: str  # the link of a design in which the student can see what their wrong number does
    task: Task  # what the open step or exercise asks of the lab
    posed: Posed
    variant: Variant  # the one that is posed
    unit: str  # of a step's prediction
    side: Side  # whether the prediction was too low, close enough or too high
    file: str  # the exported progress
    changes: Elements  # the values that the page is to send to the LMS
    grade: int  # as a percentage, in an attempt that an LMS grades or has graded


class Study(Outcome):
    """The reply to a question from the lessons panel."""

    asked: str  # the question's `do`
    progress: str  # for the page to store, and to send with its next question
    seed: int  # the student's
    name: str  # the student's
    unreadable: list[str]  # stored copies that could not be read, and must not be overwritten
    warnings: list[Translated]  # about the progress, the marks or the assigned lessons
    lessons: list[str]  # the names of the assigned lessons
    done: list[str]  # each finished step or exercise, as "lesson/name"
    answered: bool  # whether any exercise has been answered, rightly or not
    solved: int  # how many exercises have been solved, in the assigned lessons
    total: int  # how many exercises those lessons have


class PrintRequest(WithTask):
    """Ask for the numbers and pictures of a sheet to print. A "key" has a worksheet's answers."""

    op: Literal["print"]
    what: Literal["handout", "worksheet", "key", "report"]
    lesson: LessonRules
    seed: int  # chooses the numbers in a worksheet and its key
    link: str  # the design that a report is about
    lang: str


class PrintedFigure(TypedDict):
    """A row of pictures on a printed sheet."""

    panels: list[Panel]
    caption: str  # describes the design under the panels


class Printed(PrintedFigure):
    """What Python adds to one section of a printed lesson."""

    name: str  # of the step or exercise; "" in a report
    before: NotRequired[PrintedFigure]  # for a step, whose own panels show it after its change
    posed: NotRequired[Posed]  # for an exercise
    first: NotRequired[Posed]  # for an exercise that begins with a calculation
    rows: NotRequired[list[ConditionRow]]  # for a design or match exercise, or a report
    changedFixedSetting: NotRequired[str]  # for a report, as in `Guidance`
    weights: NotRequired[list[list[str]]]  # a report's table, with its headings in the first row


class PackageRequest(TypedDict):
    """A lecturer's request for a SCORM package. The lab's files come as `site`, or in a `zip`."""

    op: Literal["package"]
    lessons: list[str]  # the names of the lessons to assign
    titles: dict[str, str]  # of every lesson, by its name
    title: str  # of the package
    paths: list[str]  # of the lab's files
    site: dict[str, str]  # their texts, by path
    zip: str  # in base64
    lang: str


class Packaged(TypedDict, total=False):
    """A SCORM package. It has the `file` and its `name`, or else the `error`."""

    file: bytes
    name: str
    error: str


Request = (
    UpdateRequest
    | PointRequest
    | VaryRequest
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
    vary: Varied
    save: Saved
    preview: Preview
    study: Study
    print: list[Printed]
    package: Packaged
