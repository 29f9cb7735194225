"""The table of settings. Links, the form and the manual's list of keys all follow it.

A *link* is the lab's state as text, such as "n=8&d=0.5", and each of its *keys* is one setting. The
*form* is the page's controls. The *design* is the settings that describe the antenna and how it is
plotted. A *view* is one of the page's tabs. A setting's *kind* reads and checks its text.

An element's *weight* is the amplitude and phase with which it is fed. A *custom* array has its
elements at positions that the student lists. docs/links.md describes every key for users.
"""

import math
from typing import Generic, Literal, TypeVar

from ..solver.coupling.thin_wire import SEGMENTS
from ..solver.elements import ELEMENTS
from ..words import LANGUAGES
from .kinds import (
    DECIBELS,
    DEGREES,
    HERTZ,
    LENGTH,
    OHMS,
    PLAIN,
    Choice,
    Count,
    Kind,
    List,
    Number,
    Text,
)

T = TypeVar("T", covariant=True)

LIGHT = 299_792_458.0  # metres per second
#: The most elements in a linear array, and along one side of a planar array.
MOST_IN_A_LINE, MOST_ON_A_SIDE = 1024, 128
MOST_IN_A_PLANE = MOST_ON_A_SIDE**2
#: The most elements in a circular or custom array, or in a vertical array over ground.
MOST_PLACED = 256
WIDEST_SPACING, LONGEST_DIPOLE = 10, 5  # wavelengths
HIGHEST_FREQUENCY = 1e15  # hertz
MILDEST_SIDE_LOBES = 4  # dB down: any higher, and they would reach half power
#: The groups of the form. All but the first are folded away.
PANELS = ("main", "element", "ground", "weights", "hardware", "display")
VIEWS = ("3d", "array", "rectangular", "visible", "waves", "tables", "synthesis", "compare")
#: The keys that hold designs which the student has pinned for comparison, and their labels.
PINS = {"pin1": "A", "pin2": "B", "pin3": "C"}
#: Every setting, by its key. Each `Setting` in the class `Settings` adds itself.
TABLE: dict[str, "Setting[object]"] = {}


#: How a setting helps to work out the elements' weights. A "steering" setting aims the beam, and a
#: "weighting" setting, such as the taper, changes the weights in another way. Others have "".
Role = Literal["", "steering", "weighting"]


def _read_condition(text: str) -> dict[str, list[str]]:
    """Turn a condition such as "array=linear|planar" into the values that each key may have."""
    parts = (part.split("=") for part in text.split("&"))
    return {key: values.split("|") for key, values in parts}


class Setting(Generic[T]):
    """One row of the table: a link key, and the control that goes with it.

    `group` is where its control goes: the "header", one of `PANELS`, or the open "view". A key in
    the group "state" has no control. The header and the panels describe the design, and the other
    two groups describe the page.

    A setting affects the lab only while it is *active*. It is active if any one of the conditions
    `when` holds, or always if there are none. A condition is written as a link, with | for "or".
    For example, "array=linear&shape=fourier|woodward" holds for a linear array with either of those
    shapes. A key with no value, as in "amp=", means that this list must be empty.

    `default` is the text of its default, and `fallback` is the value of that text. The options are:

    - `role` marks a setting from which weights are worked out. Importing a table of weights removes
      such a setting from the link.
    - `per_element` marks a list that has one value for each element.
    - `always_quoted` puts it in a figure's caption even at its default value.
    - `between` marks a setting that has no effect on a single element, such as the spacing `d`. It
      lists the keys that count the elements, such as "n".
    - `by_element` gives a different default for some kinds of element.
    """

    def __init__(
        self,
        kind: Kind[T],
        default: str,
        group: str,
        *when: str,
        role: Role = "",
        per_element: bool = False,
        always_quoted: bool | None = None,
        between: tuple[str, ...] = (),
        by_element: dict[str, str] | None = None,
    ) -> None:
        assert group in ("header", *PANELS, "view", "state")
        self.kind, self.default, self.group = kind, default, group
        self.when = [_read_condition(condition) for condition in when]
        self.role, self.per_element, self.between = role, per_element, between
        describes_the_antenna = group in ("header", "main", "element") and not per_element
        self.always_quoted = describes_the_antenna if always_quoted is None else always_quoted
        self.is_design = group not in ("view", "state")
        self.fallback = kind.read(default, None)
        self.by_element = by_element or {}
        self._fallback_by_element = {
            name: kind.read(text, None) for name, text in self.by_element.items()
        }

    def __set_name__(self, owner: type, key: str) -> None:
        """Enter the setting in `TABLE`. Python calls this as it creates the class `Settings`."""
        TABLE[key] = self
        # A redraw reads hundreds of defaults, and a plain class attribute is much quicker than
        # `__get__`. So if the default never varies, it replaces this object in the class.
        if not self.by_element:
            setattr(owner, key, self.fallback)

    def __get__(self, settings: "Settings", owner: type) -> T:
        """Supply the default when `settings` has no value of its own for this key."""
        return self.fallback_for(settings)

    def default_for(self, settings: "Settings") -> str:
        """Return the text of its default, which may depend on the kind of element."""
        if not self.by_element:
            return self.default
        return self.by_element.get(settings.element, self.default)

    def fallback_for(self, settings: "Settings") -> T:
        """Return the value of its default, which may depend on the kind of element."""
        if not self.by_element:
            return self.fallback
        return self._fallback_by_element.get(settings.element, self.fallback)

    def applies(self, settings: "Settings") -> bool:
        """Tell whether this setting is active, given the others."""
        for condition in self.when:
            for key, values in condition.items():
                if (getattr(settings, key) or "") not in values:
                    break
            else:  # every part of this condition holds
                return True
        return not self.when

    def has_effect(self, settings: "Settings") -> bool:
        """Tell whether this setting can make a difference to the present design.

        It must be active, and a setting with `between` also needs more than one element. For
        example, the spacing `d` is active in any linear array, but has no effect if `n` is 1.
        """
        counts = [settings[key] for key in self.between if TABLE[key].applies(settings)]
        has_one_element = set(counts) == {1}
        return self.applies(settings) and not has_one_element

    def needs(self, settings: "Settings", only: str | None = None) -> dict[str, str]:
        """Return the fewest changes to other keys that would make this setting active.

        For example, `z0` needs {"coupling": "on"} while coupling is off. Changes that keep the kind
        of array are preferred. If `only` names a key, the conditions on all other keys are ignored.
        So with `only="array"`, the result is empty unless the setting is for another kind of array.
        """
        if self.applies(settings):
            return {}
        options = []
        for condition in self.when:
            unmet = {
                key: values[0]
                for key, values in condition.items()
                if only in (None, key) and (settings[key] or "") not in values
            }
            if not unmet:
                return {}
            options.append(unmet)
        return min(options, key=lambda unmet: ("array" in unmet, len(unmet)), default={})


def _tapered(names: str) -> list[str]:
    """Return the conditions for a setting that only some tapers use, such as "chebyshev|taylor"."""
    return [f"{condition}&taper={names}" for condition in _TAPERED]


def _angle(low: float, high: float) -> Number:
    """Return the kind of an angle that may have any value, but whose slider covers a range."""
    return Number(DEGREES, PHASE.low, PHASE.high, slider=(low, high, 1))


# Conditions under which settings are active. A tuple lists alternatives.
# - _SCANNED: the beam is steered by giving its direction.
# - _RAISABLE, _TURNABLE: the element's height, or its direction, can be chosen. A monopole always
#   stands vertically on the ground, so it allows neither.
# - _ONE_LENGTH: all the wires have the same length, because no list of `lengths` is in use.
# - _SHAPED: the weights are synthesised so that the beam fills a sector of angles.
# - _TAPERED: the amplitudes come from a taper, and not from a shaped beam or the list `amp`.
_LINEAR, _PLANAR, _CUSTOM = "array=linear", "array=planar", "array=custom"
_SCANNED = "array=planar|circular", f"{_CUSTOM}&steer=scan"
_WIRES = "element=" + "|".join(name for name, kind in ELEMENTS.items() if kind.is_wire)
_MONOPOLES = [name for name, kind in ELEMENTS.items() if kind.stands_on_ground]
_NOT_MONOPOLES = [name for name in ELEMENTS if name not in _MONOPOLES]
_RAISABLE = "element=" + "|".join(_NOT_MONOPOLES)
_TURNABLE = "element=" + "|".join(name for name in _NOT_MONOPOLES if ELEMENTS[name].has_axis)
_ONE_LENGTH = f"{_WIRES}&array=linear|planar|circular", f"{_WIRES}&lengths="
_UNSHAPED, _SHAPED = f"{_LINEAR}&shape=none", f"{_LINEAR}&shape=fourier|woodward"
_TAPERED = f"{_PLANAR}&amp=", f"{_UNSHAPED}&amp="

_USUAL_LENGTHS = {name: f"{kind.usual_length:g}" for name, kind in ELEMENTS.items()}
_ANY_COUNT = "n", "nx", "ny"  # the keys that count elements

# Kinds of setting. A slider is given as (low, high, step).
AMPLITUDE, PHASE = Number(PLAIN, -1e9, 1e9), Number(DEGREES, -1e6, 1e6)
_THETA = Number(DEGREES, 0, 180, slider=(0, 180, 1))
_TAPER = Choice(
    "uniform",
    "binomial",
    "chebyshev",
    "taylor",
    "hamming",
    "triangular",
    "cosine",
)
_SLL = Number(DECIBELS, None, 150, slider=(10, 80, 1), unsigned=True)
_SPACING = Number(LENGTH, None, WIDEST_SPACING, slider=(0.05, 2, 0.01))
_LENGTH = Number(LENGTH, None, LONGEST_DIPOLE, slider=(0.05, 3, 0.01))
POSITION = Number(LENGTH, -1000, 1000)
_POSITIONS = List(POSITION, MOST_PLACED)
#: The settings that the Compare view can vary. It charts one result, called the *figure*, against
#: the varied setting: for example, the directivity against the spacing `d`.
VARIABLE_KEYS = (
    *("n", "d", "ring", "beta", "nx", "ny", "dx", "dy", "theta0", "phi0", "f", "length", "h"),
    *("sll", "nbar", "sector_from", "sector_to", "bits", "radius", "z0", "phi", "theta"),
)
_VARYING = f"view=compare&vary={'|'.join(VARIABLE_KEYS)}"
_FIGURE = Choice("directivity", "hpbw", "sll", "front-to-back", "impedance", "vswr")
_STEERING = Choice(
    "phase",
    "broadside",
    "endfire-0",
    "endfire-180",
    "hansen-woodyard-0",
    "hansen-woodyard-180",
    "scan",
)


class Settings:
    """The checked value of every setting, as an attribute that is named by its key.

    Lengths are in wavelengths, angles in degrees, and the frequency in hertz. Each row below gives
    a setting's kind, its default, its group, and then any conditions under which it is active.
    Links are kept for years, so a released key's meaning and default never change.
    """

    array = Setting(Choice("linear", "planar", "circular", "custom"), "linear", "header")
    n = Setting(Count(1, MOST_IN_A_LINE, slider=64), "10", "main", "array=linear|circular")
    d = Setting(_SPACING, "0.25", "main", _LINEAR, between=("n",))
    # The radius of a circular array. `radius` is that of a wire.
    ring = Setting(_SPACING, "0.5", "main", "array=circular", between=("n",))
    x = Setting(_POSITIONS, "", "main", _CUSTOM, per_element=True)
    y = Setting(_POSITIONS, "", "main", _CUSTOM, per_element=True)
    z = Setting(_POSITIONS, "", "main", _CUSTOM, per_element=True)
    steer = Setting(
        _STEERING,
        "phase",
        "main",
        _UNSHAPED,
        f"{_CUSTOM}&steer=scan|phase",
        role="steering",
        always_quoted=False,
        between=_ANY_COUNT,
    )
    # The progressive phase shift β, from each element to the next.
    beta = Setting(
        _angle(-180, 180),
        "0",
        "main",
        f"{_UNSHAPED}&steer=phase",
        role="steering",
        between=_ANY_COUNT,
    )
    nx = Setting(Count(1, MOST_ON_A_SIDE, slider=32), "5", "main", _PLANAR)
    ny = Setting(Count(1, MOST_ON_A_SIDE, slider=32), "5", "main", _PLANAR)
    dx = Setting(_SPACING, "0.5", "main", _PLANAR, between=("nx",))
    dy = Setting(_SPACING, "0.5", "main", _PLANAR, between=("ny",))
    # The direction (θ₀, φ₀) to which the beam is steered.
    theta0 = Setting(
        _angle(-90, 180),
        "0",
        "main",
        *_SCANNED,
        f"{_UNSHAPED}&steer=scan",
        role="steering",
        between=_ANY_COUNT,
    )
    phi0 = Setting(
        _angle(-180, 180),
        "0",
        "main",
        *_SCANNED,
        f"{_UNSHAPED}&steer=scan&line=x|y",
        role="steering",
        between=_ANY_COUNT,
    )
    # The axis of a linear array. `axis` is that of each element.
    line = Setting(Choice("x", "y", "z"), "z", "main", _LINEAR, always_quoted=False, between=("n",))
    f = Setting(Number(HERTZ, 1, HIGHEST_FREQUENCY), "300MHz", "main")

    element = Setting(Choice(*ELEMENTS), "dipole", "element")
    lengths = Setting(
        List(_LENGTH, MOST_PLACED), "", "element", f"{_CUSTOM}&{_WIRES}", per_element=True
    )
    length = Setting(_LENGTH, "0.5", "element", *_ONE_LENGTH, by_element=_USUAL_LENGTHS)
    axis = Setting(Choice("x", "y", "z"), "z", "element", _TURNABLE)

    ground = Setting(
        Choice("none", "perfect"), "none", "ground", by_element=dict.fromkeys(_MONOPOLES, "perfect")
    )
    # The height of the lowest element above the ground.
    h = Setting(
        Number(LENGTH, 0, WIDEST_SPACING, slider=(0, 2, 0.01)),
        "0.25",
        "ground",
        f"ground=perfect&{_RAISABLE}",
        always_quoted=True,
        by_element=dict.fromkeys(_MONOPOLES, "0"),
    )

    taper = Setting(_TAPER, "uniform", "weights", *_TAPERED, role="weighting", between=_ANY_COUNT)
    # How many dB the taper puts the side lobes below the main beam.
    sll = Setting(
        _SLL, "30", "weights", *_tapered("chebyshev|taylor"), role="weighting", always_quoted=True
    )
    # The parameter n̄ of a Taylor taper, which sets how many side lobes stay near that level.
    nbar = Setting(
        Count(1, 100, slider=12),
        "4",
        "weights",
        *_tapered("taylor"),
        role="weighting",
        always_quoted=True,
    )
    # The method that shapes the beam to fill the angles from `sector_from` to `sector_to`.
    shape = Setting(
        Choice("none", "fourier", "woodward"), "none", "weights", _LINEAR, role="weighting"
    )
    sector_from = Setting(_THETA, "45", "weights", _SHAPED, role="weighting", always_quoted=True)
    sector_to = Setting(_THETA, "135", "weights", _SHAPED, role="weighting", always_quoted=True)
    nulls = Setting(List(Number(DEGREES, -360, 360), 128), "", "weights", _LINEAR, role="weighting")
    # The student's own amplitude for each element, and a phase to add to each element's steering.
    amp = Setting(List(AMPLITUDE, MOST_IN_A_PLANE), "", "weights", per_element=True)
    phase = Setting(List(PHASE, MOST_IN_A_PLANE), "", "weights", per_element=True)

    # The bits of each phase shifter, where 0 means no phase quantisation.
    bits = Setting(Count(0, 32, slider=8), "0", "hardware", role="weighting")
    # The numbers of the elements that are switched off, counted from 1.
    off = Setting(List(Count(1, MOST_IN_A_PLANE), MOST_IN_A_PLANE), "", "hardware")
    coupling = Setting(Choice("off", "on"), "off", "hardware")
    # With mutual coupling, the weights are either the feeds' voltages or their currents.
    feed = Setting(Choice("voltage", "current"), "voltage", "hardware", "coupling=on")
    radius = Setting(Number(LENGTH, None, 10), "0.001", "hardware", "coupling=on", _WIRES)
    # The characteristic impedance of the feed lines, from which the VSWR is found.
    z0 = Setting(Number(OHMS, None, 1e6), "50", "hardware", "coupling=on")
    # How many sinusoidal pieces make up a coupled wire's current. With 0, the lab chooses.
    modes = Setting(Count(0, SEGMENTS), "0", "hardware", "coupling=on")

    # The slice of the pattern that the polar plots show. It is at a fixed `phi` or a fixed `theta`.
    cut = Setting(Choice("elevation", "azimuth"), "elevation", "display", always_quoted=True)
    phi = Setting(_angle(-180, 180), "90", "display", "cut=elevation", always_quoted=True)
    theta = Setting(_THETA, "90", "display", "cut=azimuth")
    scale = Setting(Choice("db", "field", "power"), "db", "display", always_quoted=True)
    # Whether a curve is scaled to its maximum on the cut, or to its maximum in any direction.
    norm = Setting(Choice("cut", "sphere"), "cut", "display")
    range = Setting(Number(DECIBELS, 3, 120, slider=(3, 120, 1)), "40", "display", "scale=db")

    show = Setting(Choice("element", "array_factor", "total"), "total", "view", "view=3d")
    # The direction that the student has picked on the plots.
    probe = Setting(_angle(0, 360), "60", "view", "view=waves")
    # The beam direction, beamwidth and side lobe level for which the Synthesis view finds an array.
    spec_theta = Setting(Number(DEGREES, 0, 180), "60", "view", "view=synthesis")
    spec_hpbw = Setting(Number(DEGREES, None, 180), "10", "view", "view=synthesis")
    spec_sll = Setting(
        Number(DECIBELS, MILDEST_SIDE_LOBES, _SLL.high, unsigned=True),
        "25",
        "view",
        "view=synthesis",
    )
    # These two align the student's imported `pattern` with the computed pattern.
    pattern_rotate = Setting(_angle(-180, 180), "0", "view")
    pattern_mirror = Setting(Choice("off", "on"), "off", "view")
    vary = Setting(Choice("none", *VARIABLE_KEYS), "none", "view", "view=compare")
    vary_figure = Setting(_FIGURE, "directivity", "view", _VARYING)
    vary_from = Setting(Text("range-end"), "", "view", _VARYING)
    vary_to = Setting(Text("range-end"), "", "view", _VARYING)
    vary_points = Setting(Count(2, 501), "61", "view", _VARYING)
    # Which page of a long table of weights is shown.
    page = Setting(Count(1, 512), "1", "state", "view=array")
    view = Setting(Choice("", *VIEWS), "", "state")
    pin1 = Setting(Text("link"), "", "state")
    pin2 = Setting(Text("link"), "", "state")
    pin3 = Setting(Text("link"), "", "state")
    # A pattern that the student has imported, such as a measurement.
    pattern = Setting(Text("pattern"), "", "state")
    # The lessons that are assigned. `lesson` and `step` say which one is open, and at which step.
    lessons = Setting(Text("lessons"), "", "state")
    lesson = Setting(Text("lesson"), "", "state")
    step = Setting(Text("step"), "", "state")
    # Whether a lesson's steps ask the student to predict a result before they show it.
    predict = Setting(Choice("on", "off"), "on", "state")
    # The student's own design, which is kept here while a lesson is open.
    mine = Setting(Text("link"), "", "state")
    lang = Setting(Choice("", *LANGUAGES), "", "state")

    def __getitem__(self, key: str) -> object:
        return getattr(self, key)

    def replace(self, *defaults: str, **values: object) -> "Settings":
        """Return a copy in which the keys in `defaults` are reset, and others get new `values`."""
        copy = Settings()
        kept = {key: value for key, value in vars(self).items() if key not in defaults}
        vars(copy).update(kept | values)
        return copy

    def without_inactive(self) -> "Settings":
        """Return a copy in which each inactive setting has its default, and so has no effect."""
        return self.replace(*(key for key in vars(self) if not TABLE[key].applies(self)))

    @property
    def wavelength(self) -> float:
        """The wavelength in metres."""
        return LIGHT / self.f

    @property
    def is_shaped(self) -> bool:
        """Whether the weights come from a sector to fill, and not from a taper and steering."""
        return self.array == "linear" and self.shape != "none"

    @property
    def sector_cosines(self) -> list[float]:
        """The cosines of the two ends of a shaped beam's sector, the lower first."""
        return sorted(math.cos(math.radians(end)) for end in (self.sector_from, self.sector_to))


#: The lists that have one value for each element.
PER_ELEMENT_KEYS = tuple(key for key, setting in TABLE.items() if setting.per_element)
#: The settings from which weights are worked out, and which given weights therefore replace.
WEIGHT_RECIPE_KEYS = tuple(key for key, setting in TABLE.items() if setting.role)
