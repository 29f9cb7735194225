"""The table of settings. Parsing, the form and the link reference all come from it."""

from typing import Any, Generic, TypeVar

from ..words import LANGUAGES
from .kinds import DECIBELS, DEGREES, HERTZ, LENGTH, Choice, Count, Kind, Link, Number

T = TypeVar("T")

LIGHT = 299_792_458.0  # metres per second
PANELS = ("main", "element", "display")  # the groups of the form
VIEWS = ("3d", "array", "rectangular", "visible", "waves", "tables", "compare")
PINS = {"pin1": "A", "pin2": "B", "pin3": "C"}
TABLE: dict[str, "Setting[Any]"] = {}


class Setting(Generic[T]):
    """One row. It applies under any of `when`, each written as a link with | for "or"."""

    def __init__(self, kind: Kind[T], default: str, group: str, *when: str) -> None:
        self.kind, self.default, self.group = kind, default, group
        self.when = [
            {key: values.split("|") for key, values in (c.split("=") for c in w.split("&"))}
            for w in when
        ]
        self.is_design = group in ("header", *PANELS)
        self.fallback = kind.read(default, None)

    def __set_name__(self, owner: type, key: str) -> None:
        TABLE[key] = self

    def __get__(self, settings: object, owner: type) -> T:
        return self.fallback

    def applies(self, settings: "Settings", only: str | None = None) -> bool:
        """Whether the setting has an effect; with `only`, judged on that key alone."""
        return not self.when or any(
            all(getattr(settings, k) in values for k, values in case.items() if only in (None, k))
            for case in self.when
        )


def _angle(low: float, high: float) -> Number:
    return Number(DEGREES, -1e6, 1e6, slider=(low, high, 1))


_LINEAR, _PLANAR = "array=linear", "array=planar"
_SPACING = Number(LENGTH, None, 10, slider=(0.05, 2, 0.01))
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
    """Checked values: lengths in wavelengths, angles in degrees, frequency in hertz.

    Links are kept for years, so a released key's meaning and default never change.
    """

    array = Setting(Choice("linear", "planar"), "linear", "header")
    f = Setting(Number(HERTZ, 1, 1e15), "300MHz", "main")
    n = Setting(Count(1, 1024, slider=64), "10", "main", _LINEAR)
    d = Setting(_SPACING, "0.25", "main", _LINEAR)
    steer = Setting(_STEERING, "phase", "main", _LINEAR)
    beta = Setting(_angle(-180, 180), "0", "main", f"{_LINEAR}&steer=phase")
    nx = Setting(Count(1, 128, slider=32), "5", "main", _PLANAR)
    ny = Setting(Count(1, 128, slider=32), "5", "main", _PLANAR)
    dx = Setting(_SPACING, "0.5", "main", _PLANAR)
    dy = Setting(_SPACING, "0.5", "main", _PLANAR)
    theta0 = Setting(_angle(-90, 180), "0", "main", _PLANAR, f"{_LINEAR}&steer=scan")
    phi0 = Setting(_angle(-180, 180), "0", "main", _PLANAR)
    phi = Setting(_angle(-180, 180), "90", "main", "cut=elevation")

    element = Setting(Choice("dipole", "short", "isotropic"), "dipole", "element")
    length = Setting(
        Number(LENGTH, None, 5, slider=(0.05, 3, 0.01)), "0.5", "element", "element=dipole"
    )
    axis = Setting(Choice("x", "y", "z"), "z", "element", "element=dipole|short")

    cut = Setting(Choice("elevation", "azimuth"), "elevation", "display")
    norm = Setting(Choice("cut", "sphere"), "cut", "display")
    scale = Setting(Choice("db", "field", "power"), "db", "display")
    range = Setting(Number(DECIBELS, 3, 120, slider=(3, 120, 1)), "40", "display", "scale=db")

    show = Setting(Choice("element", "array_factor", "total"), "total", "view", "view=3d")
    probe = Setting(_angle(0, 360), "60", "view", "view=waves")
    page = Setting(Count(1, 512), "1", "state", "view=array")
    view = Setting(Choice("", *VIEWS), "", "state")
    pin1 = Setting(Link(), "", "state")
    pin2 = Setting(Link(), "", "state")
    pin3 = Setting(Link(), "", "state")
    lang = Setting(Choice("", *LANGUAGES), "", "state")

    @property
    def wavelength(self) -> float:
        """In metres."""
        return LIGHT / self.f
