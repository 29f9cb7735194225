"""The textbook's tables for a linear array, beside the exact values."""

import math
from typing import NamedTuple

import numpy as np

from ...solver import TAU, Curve, GridFactor, IntendedBeam, Isotropic, Line, Pattern, vector, wrap
from ...solver.cut import great_circles
from ...theory import Floats, estimates
from ...theory.space import X, Z
from ...words import fixed, short
from ..drawing import Context, axis, chart, edit_button, mark, number
from ..plots import polar
from ..scene import Axis, Cell, Panel, Scene, Style, Table

_ORDERS = 4


class _Feature(NamedTuple):
    """A kind of direction that the textbook's tables locate."""

    name: str
    order_symbol: str | None  # the letter that counts them, if there are several


_FEATURES = (
    _Feature("maxima", "m"),
    _Feature("half-power", None),
    _Feature("nulls", "n"),
    _Feature("minor-lobes", "s"),
)
_WIDTHS = {"hpbw": "half-power", "fnbw": "nulls", "fslbw": "minor-lobes"}
_STEPS = ("mλ/d", "1.391λ/πNd", "nλ/Nd", "(2s+1)λ/2Nd")
_HALVES = ("1.391λ/πNd", "λ/Nd", "3λ/2Nd")
#: cos θ of each feature, and then each width, for a beam towards θ = 0 where that matters.
_FORMULAS = {
    "broadside": [f"±{x}" for x in _STEPS] + [f"2 asin({x})" for x in _HALVES],
    "endfire": [f"1 − {x}" for x in _STEPS] + [f"2 acos(1 − {x})" for x in _HALVES],
    "hansen-woodyard": ["1", "1 − 0.1398λ/Nd", "1 + (1−2n)λ/2Nd", "1 − sλ/Nd"]
    + [f"2 acos(1 − {x})" for x in ("0.1398λ/Nd", "λ/2Nd", "λ/Nd")],
    "scan": [f"cos θ₀ ± {x}" for x in _STEPS]
    + [f"acos(cos θ₀ − {x}) − acos(cos θ₀ + {x})" for x in ("0.443λ/Nd", *_HALVES[1:])],
}
#: The colour of the chart's curve for each θ₀. Two curves that share one differ in their dashes.
_CHART = {90: "accent", 60: "pin1", 45: "pin2", 30: "accent", 15: "pin1", 0: "pin2"}


def _kind(line: Line, cosine: float) -> tuple[str, float]:
    """Which table applies, judged by β whatever set it, and the cosine of its beam."""
    extra = 0.5 / (line.size * line.spacing)
    for kind, at in (("broadside", 0), ("endfire", 1), ("hansen-woodyard", 1 + extra)):
        if abs(abs(cosine) - at) < 1e-6:
            return kind, math.copysign(min(at, 1), cosine)
    return "scan" if abs(cosine) < 1 else "", cosine


def _exact(curve: Curve, feature: str, theta: float) -> float | None:
    """The measured feature nearest to an estimate, as θ from 0 to π."""
    found: Floats | None = curve.half_power if feature == "half-power" else curve.nulls
    if curve.is_flat:
        return None
    if feature in ("maxima", "minor-lobes"):
        found, heights = curve.lobes_near(np.array([theta]))
        if feature == "minor-lobes" and heights[0] > 0.99 * curve.maximum:
            return None
    if found is None or not len(found):
        return None
    folded = np.abs(wrap(found))
    return float(folded[np.abs(folded - theta).argmin()])


def _cells(context: Context, estimate: float | None, exact: float | None) -> list[Cell]:
    """The formula's value, the exact one and their difference; or why there is none."""
    measured = number(None if exact is None else math.degrees(exact), 2, "°")
    if estimate is None:
        return [context.words("tables.invisible"), measured, "–"]
    difference = None if exact is None else math.degrees(estimate - exact)
    return [number(math.degrees(estimate), 2, "°"), measured, number(difference, 2, "°")]


def _rows(context: Context, curve: Curve, kind: str, cosine: float) -> list[list[Cell]]:
    words, line, formulas = (
        context.words,
        Line(Z, context.model.settings.n, context.model.settings.d),
        _FORMULAS[kind],
    )
    hansen = kind == "hansen-woodyard"
    offsets = estimates.features(line.size, line.spacing, hansen_woodyard=hansen, orders=_ORDERS)
    sides = [-cosine] if abs(cosine) == 1 else [1.0, -1.0]
    rows: list[list[Cell]] = []

    measured = {"hpbw": curve.half_power, "fnbw": curve.first_minima}
    for (name, feature), formula in zip(_WIDTHS.items(), formulas[4:], strict=True):
        offset = next(iter(offsets[feature].values()), None)
        if offset is None:
            rows.append([words(f"tables.{name}"), formula, words("tables.too-few"), "–", "–"])
            continue
        if (kind, name) == ("scan", "hpbw"):
            offset = 0.443 / (line.size * line.spacing)
        ends = measured.get(name)
        exact = None if ends is None else float(ends[1] - ends[0])
        if name == "fslbw":
            guesses = [estimates.angle(cosine + side * offset) for side in sides]
            lobes = [None if guess is None else _exact(curve, feature, guess) for guess in guesses]
            if None not in lobes:
                exact = sum(abs((lobe or 0) - math.acos(cosine)) for lobe in lobes) * 2 / len(lobes)
        cells = _cells(context, estimates.width(cosine, offset), exact)
        rows.append([words(f"tables.{name}"), formula, *cells])

    for (feature, symbol), formula in zip(_FEATURES, formulas[:4], strict=True):
        title = words(f"tables.{feature}")
        formula = f"{'−' if cosine == -1 else ''}cos θ = {formula}"
        places = {
            (theta, order)
            for order, offset in offsets[feature].items()
            for side in sides
            if (theta := estimates.angle(cosine + side * offset)) is not None
        }
        for index, (theta, order) in enumerate(sorted(places)):
            label = f"{title}, {symbol}\u00a0=\u00a0{order}" if symbol else title
            cells = _cells(context, theta, _exact(curve, feature, theta))
            rows.append([label, "" if index else formula, *cells])
        if not places:
            why = "tables.invisible" if offsets[feature] else "tables.too-few"
            rows.append([title, formula, words(why), "–", "–"])
    return rows


def _logarithmic(low: float, high: float, label: str) -> Axis:
    steps = (1, 2, 5) if high / low <= 1e4 else (1,)
    powers = range(math.floor(math.log10(low)), math.ceil(math.log10(high)) + 1)
    values = [step * 10.0**power for power in powers for step in steps]
    ticks = [(math.log10(value), short(value)) for value in values if low <= value <= high]
    return axis(math.log10(low), math.log10(high), label) | {"ticks": ticks}


def _chart(context: Context, curve: Curve) -> Panel:
    words, line = context.words, Line(Z, context.model.settings.n, context.model.settings.d)
    length = line.size * line.spacing
    low, high = max(min(1, length / 1.5), 0.1), max(100, 1.5 * length)
    lengths, marks = np.geomspace(low, high, 160), []
    for index, (theta0, colour) in enumerate(_CHART.items()):
        cosine = vector(math.radians(theta0), 0)[2]
        widths = np.array([estimates.width(cosine, 0.443 / x) for x in lengths.tolist()], float)
        style: Style = {"label": f"θ₀ = {theta0}°", "dash": index // 3, "width": 1.4}
        marks.append(mark("line", np.log10(lengths), np.log10(np.degrees(widths)), colour, **style))
    about = words("tables.no-beam")
    if curve.half_power is not None:
        width = math.degrees(curve.half_power[1] - curve.half_power[0])
        about = words("tables.marked", length=short(length), width=fixed(width, 2))
        point = math.log10(length), math.log10(width)
        marks.append(mark("dots", *point, "ink", size=5, label=words("compare.current")))
    x, y = _logarithmic(low, high, "Nd / λ"), _logarithmic(40 / high, 360, "HPBW (°)")
    return chart(words("tables.chart"), x, y, marks, about, wide=True)


def scene(context: Context) -> Scene:
    model, words = context.model, context.words
    settings, geometry = model.settings, model.geometry
    if settings.array != "linear" or not (grid := geometry.grid):
        switch = edit_button(words("option.array.linear"), array="linear")
        return {"notes": [words("tables.planar")], "buttons": [switch]}
    modes = ("broadside", "endfire-0", "hansen-woodyard-0", "scan")
    buttons = [edit_button(words(f"option.steer.{mode}"), steer=mode) for mode in modes]
    if settings.steer != "scan" and not settings.theta0:
        buttons[-1] = edit_button(buttons[-1]["text"], steer="scan", theta0="60")
    curve, aim = model.curve("array_factor"), geometry.aim[grid.columns.axis]
    if (settings.line, settings.cut, settings.ground) != ("z", "elevation", "none"):
        # The formulas' angles are from the row, so it is stood up on z, and in free space.
        upright = GridFactor(model.weights, Line(Z, settings.n, settings.d), Line(X))
        steered = vector(math.acos(np.clip(aim, -1, 1)), 0)
        curve = Curve(
            Pattern(Isotropic(), upright), great_circles.elevation(0), IntendedBeam(steered)
        )

    (kind, cosine), tables, notes = _kind(grid.columns, aim), [], []
    uniform = np.exp(1j * (grid.phase_steps[0] % TAU) * np.arange(geometry.size))
    if not kind or geometry.size == 1:
        notes = ["tables.one" if geometry.size == 1 else "tables.no-table"]
    else:
        names = kind, "what", "formula", "value", "exact", "difference"
        title, *columns = (words(f"tables.{name}") for name in names)
        rows = _rows(context, curve, kind, cosine)
        tables.append(Table(title=title, columns=columns, rows=rows, share=1.35, leads=True))
        if np.abs(model.weights - uniform).max() > 1e-6:
            notes.insert(0, "tables.not-uniform")
        if kind == "hansen-woodyard" and abs(settings.d - (1 - 1 / settings.n) / 4) > 0.03:
            notes.insert(0, "tables.spacing")
    if geometry.grounded:
        notes.append("visible.ground")
    panels, notes = [_chart(context, curve)], [*map(words, notes), *polar.row_angle(context)]
    return Scene(
        tables=tables, notes=notes, buttons=buttons, panels=panels, help=[words("tables.note")]
    )
