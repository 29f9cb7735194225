"""The Tables view: the textbook's formulas for a uniform linear array, beside the exact values.

The textbook is Balanis's *Antenna Theory*. It locates each *feature* of the pattern (a maximum, a
half-power point, a null or a minor lobe) by its *offset*: how far its cos θ is from that of the
beam. There is one table for each *kind* of steering, such as broadside. The exact values are
measured on a `Curve`, which is the array factor as a function of θ. Angles are in radians until
they are put in a cell.

The array has N elements at a spacing d, with a progressive phase shift β. θ is measured from the
array axis, and θ₀ is the direction of the beam. The kinds of steering are broadside (θ₀ = 90°),
ordinary end-fire (along the axis), Hansen-Woodyard (end-fire, with an extra phase shift of π/N that
narrows the beam), and a scan to any other θ₀. A direction is *visible* if |cos θ| ≤ 1.

The `context` holds the design's results and the language. In a linear array's `grid`, `columns`
gives the array's axis, its number of elements and their spacing.
"""

import math
from typing import NamedTuple

import numpy as np

from ...model import Model
from ...model.geometry import Grid
from ...solver import TAU, Curve, GridFactor, IntendedBeam, Isotropic, Line, Pattern, vector, wrap
from ...solver.cut import great_circles
from ...theory import Floats, estimates
from ...theory.space import X, Z
from ...words import fixed, short
from ..drawing import Context, axis, chart, edit_button, mark, number
from ..plots import polar
from ..scene import Axis, Button, Cell, Panel, Scene, Style, Table

_ORDERS = 4  # how many maxima, nulls and minor lobes are listed on each side of the beam
_HALF_POWER_OFFSET = 0.443  # in units of λ/Nd: this is the textbook's rounding of 1.391/π
_ROUNDING = 1e-6  # cosines or weights that differ by less than this are equal
_AS_HIGH_AS_THE_BEAM = 0.99  # a lobe above this fraction of the peak is not a minor lobe
_SPACING_TOLERANCE = 0.03  # wavelengths from the spacing that Hansen and Woodyard assume


class _Feature(NamedTuple):
    """A feature of the pattern whose directions the textbook's tables give, such as its nulls."""

    name: str
    order_symbol: str | None  # the letter for its order, such as n for the nth null, if any


_FEATURES = (
    _Feature("maxima", "m"),
    _Feature("half-power", None),
    _Feature("nulls", "n"),
    _Feature("minor-lobes", "s"),
)
#: Each beamwidth (half-power, first-null, first minor lobe), and the feature at its two ends.
_WIDTHS = {"hpbw": "half-power", "fnbw": "nulls", "fslbw": "minor-lobes"}
#: For each kind of steering, the text of its formulas: cos θ for each feature, and each beamwidth.
#: The end-fire formulas are for a beam towards θ = 0.
_FORMULAS = {
    "broadside": {
        "maxima": "±mλ/d",
        "half-power": "±1.391λ/πNd",
        "nulls": "±nλ/Nd",
        "minor-lobes": "±(2s+1)λ/2Nd",
        "hpbw": "2 asin(1.391λ/πNd)",
        "fnbw": "2 asin(λ/Nd)",
        "fslbw": "2 asin(3λ/2Nd)",
    },
    "endfire": {
        "maxima": "1 − mλ/d",
        "half-power": "1 − 1.391λ/πNd",
        "nulls": "1 − nλ/Nd",
        "minor-lobes": "1 − (2s+1)λ/2Nd",
        "hpbw": "2 acos(1 − 1.391λ/πNd)",
        "fnbw": "2 acos(1 − λ/Nd)",
        "fslbw": "2 acos(1 − 3λ/2Nd)",
    },
    "hansen-woodyard": {
        "maxima": "1",
        "half-power": "1 − 0.1398λ/Nd",
        "nulls": "1 + (1−2n)λ/2Nd",
        "minor-lobes": "1 − sλ/Nd",
        "hpbw": "2 acos(1 − 0.1398λ/Nd)",
        "fnbw": "2 acos(1 − λ/2Nd)",
        "fslbw": "2 acos(1 − λ/Nd)",
    },
    "scan": {
        "maxima": "cos θ₀ ± mλ/d",
        "half-power": "cos θ₀ ± 1.391λ/πNd",
        "nulls": "cos θ₀ ± nλ/Nd",
        "minor-lobes": "cos θ₀ ± (2s+1)λ/2Nd",
        "hpbw": "acos(cos θ₀ − 0.443λ/Nd) − acos(cos θ₀ + 0.443λ/Nd)",
        "fnbw": "acos(cos θ₀ − λ/Nd) − acos(cos θ₀ + λ/Nd)",
        "fslbw": "acos(cos θ₀ − 3λ/2Nd) − acos(cos θ₀ + 3λ/2Nd)",
    },
}
#: The colour of the chart's curve for each θ₀. Two curves that share one differ in their dashes.
_CHART_COLOURS = {90: "accent", 60: "pin1", 45: "pin2", 30: "accent", 15: "pin1", 0: "pin2"}
_CURVES_PER_DASH_STYLE = 3


class _Steering(NamedTuple):
    """Which of the textbook's tables applies, and where its beam is."""

    kind: str  # a key of `_FORMULAS`, or "" if the beam is outside the visible region
    cosine: float  # cos θ of the beam

    @property
    def sides(self) -> list[float]:
        """The sides of the beam on which to look for features: 1 for a greater cos θ, −1 for less.

        An end-fire beam is at the edge of the visible region, so it has only the inward side.
        """
        is_endfire = abs(self.cosine) == 1
        return [-self.cosine] if is_endfire else [1.0, -1.0]


def scene(context: Context) -> Scene:
    """Build the view: the table, a chart of beamwidths, and buttons that choose the steering."""
    model, words = context.model, context.words
    grid = model.geometry.grid
    if model.settings.array != "linear" or not grid:
        switch = edit_button(words("option.array.linear"), array="linear")
        return {"notes": [words("tables.planar")], "buttons": [switch]}

    in_phase_cosine = model.geometry.aim[grid.columns.axis]  # −β/kd, from the steering
    curve = _curve_along_z(model, in_phase_cosine)
    steering = _classify_steering(grid.columns, in_phase_cosine)
    tables = []
    if model.geometry.size == 1:
        note_keys = ["tables.one"]
    elif not steering.kind:
        note_keys = ["tables.no-table"]
    else:
        tables.append(_table(context, curve, steering))
        note_keys = _unmet_assumptions(model, grid, steering)
    if model.geometry.grounded:
        note_keys.append("visible.ground")
    return Scene(
        tables=tables,
        notes=[*map(words, note_keys), *polar.array_axis_note(context)],
        buttons=_steering_buttons(context),
        panels=[_beamwidth_chart(context, curve)],
        help=[words("tables.note")],
    )


def _steering_buttons(context: Context) -> list[Button]:
    """Make a button for each kind of steering that has a table."""
    settings, words = context.model.settings, context.words
    modes = ("broadside", "endfire-0", "hansen-woodyard-0")  # -0 means towards θ = 0
    buttons = [edit_button(words(f"option.steer.{mode}"), steer=mode) for mode in modes]
    # A scan to θ₀ = 0 would only show the end-fire table again.
    needs_scan_angle = settings.steer != "scan" and not settings.theta0
    angle = {"theta0": "60"} if needs_scan_angle else {}
    return [*buttons, edit_button(words("option.steer.scan"), steer="scan", **angle)]


def _curve_along_z(model: Model, in_phase_cosine: float) -> Curve:
    """Return the array factor as the formulas assume it: for an array along z, in free space."""
    settings = model.settings
    if (settings.line, settings.cut, settings.ground) == ("z", "elevation", "none"):
        return model.curve("array_factor")
    single_row = Line(X)  # a linear array is a grid with one row
    factor = GridFactor(model.weights, Line(Z, settings.n, settings.d), single_row)
    beam = vector(math.acos(np.clip(in_phase_cosine, -1, 1)), 0)
    return Curve(Pattern(Isotropic(), factor), great_circles.elevation(0), IntendedBeam(beam))


def _classify_steering(line: Line, in_phase_cosine: float) -> _Steering:
    """Decide which of the textbook's tables applies, and find the direction of its beam.

    `in_phase_cosine` is the cos θ at which all the waves are in phase. Deciding by it means that a
    typed β gets the same table as the matching choice from the menu. It is beyond ±1 for a
    Hansen-Woodyard array, whose beam is still on the axis.
    """
    hansen_woodyard_cosine = 1 + 0.5 / (line.size * line.spacing)  # from its extra phase of π/N
    special_cases = {"broadside": 0, "endfire": 1, "hansen-woodyard": hansen_woodyard_cosine}
    for kind, cosine in special_cases.items():
        if abs(abs(in_phase_cosine) - cosine) < _ROUNDING:
            beam_cosine = math.copysign(min(cosine, 1), in_phase_cosine)
            return _Steering(kind, beam_cosine)
    is_visible = abs(in_phase_cosine) < 1
    return _Steering("scan" if is_visible else "", in_phase_cosine)


def _unmet_assumptions(model: Model, grid: Grid, steering: _Steering) -> list[str]:
    """Return the key of a note for each assumption of the formulas that the array breaks."""
    settings, note_keys = model.settings, []
    assumed_spacing = (1 - 1 / settings.n) / 4  # Hansen and Woodyard's d = (N − 1)λ/4N
    has_other_spacing = abs(settings.d - assumed_spacing) > _SPACING_TOLERANCE
    if steering.kind == "hansen-woodyard" and has_other_spacing:
        note_keys.append("tables.spacing")
    # The formulas also assume uniform amplitudes, and no phases but the progressive phase shift.
    beta = grid.phase_steps[0] % TAU
    uniform_weights = np.exp(1j * beta * np.arange(settings.n))
    if np.abs(model.weights - uniform_weights).max() > _ROUNDING:
        note_keys.append("tables.not-uniform")
    return note_keys


def _table(context: Context, curve: Curve, steering: _Steering) -> Table:
    """Tabulate the three beamwidths, and then the direction of each feature."""
    settings, words = context.model.settings, context.words
    is_hansen_woodyard = steering.kind == "hansen-woodyard"
    # For each feature, this maps an order to its offset, as in {"nulls": {1: 0.2, 2: 0.4}, …}.
    offsets = estimates.features(
        settings.n, settings.d, hansen_woodyard=is_hansen_woodyard, orders=_ORDERS
    )
    formulas = _FORMULAS[steering.kind]

    rows: list[list[Cell]] = []
    for width_name, feature_at_ends in _WIDTHS.items():
        nearest_offset = min(offsets[feature_at_ends].values(), default=None)
        cells = _width_cells(context, curve, steering, width_name, nearest_offset)
        rows.append([words(f"tables.{width_name}"), formulas[width_name], *cells])
    for feature in _FEATURES:
        formula = formulas[feature.name]
        rows += _feature_rows(context, curve, steering, feature, formula, offsets[feature.name])

    title = words(f"tables.{steering.kind}")
    names = "what", "formula", "value", "exact", "difference"
    columns = [words(f"tables.{name}") for name in names]
    # On the page, the table comes before the chart, and is 1.35 times as wide.
    return Table(title=title, columns=columns, rows=rows, share=1.35, leads=True)


def _width_cells(
    context: Context, curve: Curve, steering: _Steering, width_name: str, offset: float | None
) -> list[Cell]:
    """Return three cells for a beamwidth: the textbook's value, the exact one, and the difference.

    `offset` is the textbook's offset of the two features between which the width is measured.
    """
    if offset is None:  # the array has too few elements to have such a feature
        return [context.words("tables.too-few"), "–", "–"]
    if steering.kind == "scan" and width_name == "hpbw":
        # This formula is printed with the rounded constant, so a student's calculator will use it.
        settings = context.model.settings
        offset = _HALF_POWER_OFFSET / (settings.n * settings.d)
    if width_name == "fslbw":  # the first side lobe beamwidth
        exact = _width_between_minor_lobes(curve, steering, offset)
    else:
        ends = curve.half_power if width_name == "hpbw" else curve.first_minima
        exact = None if ends is None else float(ends[1] - ends[0])
    return _comparison_cells(context, estimates.width(steering.cosine, offset), exact)


def _width_between_minor_lobes(curve: Curve, steering: _Steering, offset: float) -> float | None:
    """Measure the exact angle between the first minor lobes, or return None if one is missing.

    The lobes are sought near the textbook's estimate of their `offset`.
    """
    distances_from_beam = []
    for side in steering.sides:
        estimate = estimates.angle(steering.cosine + side * offset)
        lobe = None if estimate is None else _exact_angle(curve, "minor-lobes", estimate)
        if lobe is None:
            return None
        distances_from_beam.append(abs(lobe - math.acos(steering.cosine)))
    if len(distances_from_beam) == 1:  # an end-fire beam is the same on both sides of the axis
        return 2 * distances_from_beam[0]
    return sum(distances_from_beam)


def _feature_rows(
    context: Context,
    curve: Curve,
    steering: _Steering,
    feature: _Feature,
    formula: str,
    offset_by_order: dict[int, float],
) -> list[list[Cell]]:
    """Make a row for each visible direction of a feature, or one row that says why it has none."""
    title = context.words(f"tables.{feature.name}")
    # The end-fire formulas are for a beam towards θ = 0. For one towards 180°, they give −cos θ.
    sign = "−" if steering.cosine == -1 else ""
    equation = f"{sign}cos θ = {formula}"
    visible = {
        (theta, order)
        for order, offset in offset_by_order.items()
        for side in steering.sides
        if (theta := estimates.angle(steering.cosine + side * offset)) is not None
    }
    if not visible:
        reason = "tables.invisible" if offset_by_order else "tables.too-few"
        return [[title, equation, context.words(reason), "–", "–"]]

    rows: list[list[Cell]] = []
    symbol = feature.order_symbol
    for theta, order in sorted(visible):
        label = f"{title}, {symbol}\u00a0=\u00a0{order}" if symbol else title
        cells = _comparison_cells(context, theta, _exact_angle(curve, feature.name, theta))
        is_first_row = not rows
        rows.append([label, equation if is_first_row else "", *cells])
    return rows


def _exact_angle(curve: Curve, feature: str, estimate: float) -> float | None:
    """Return θ, from 0 to π, of the measured feature nearest to an estimate, if there is one."""
    if curve.is_flat:
        return None
    angles: Floats | None
    if feature == "half-power":
        angles = curve.half_power
    elif feature == "nulls":
        angles = curve.nulls
    else:  # a maximum or a minor lobe. A grating lobe must not be mistaken for a minor lobe
        angles, heights = curve.lobes_near(np.array([estimate]))
        if feature == "minor-lobes" and heights[0] > _AS_HIGH_AS_THE_BEAM * curve.maximum:
            return None
    if angles is None or not len(angles):
        return None
    thetas = np.abs(wrap(angles))  # the curve goes round the whole circle
    return float(thetas[np.abs(thetas - estimate).argmin()])


def _comparison_cells(context: Context, estimate: float | None, exact: float | None) -> list[Cell]:
    """Write a formula's angle, the exact angle and their difference, all in degrees."""
    measured = number(None if exact is None else math.degrees(exact), 2, "°")
    if estimate is None:
        return [context.words("tables.invisible"), measured, "–"]
    difference = None if exact is None else math.degrees(estimate - exact)
    return [number(math.degrees(estimate), 2, "°"), measured, number(difference, 2, "°")]


def _beamwidth_chart(context: Context, curve: Curve) -> Panel:
    """Chart the half-power beamwidth against the length Nd for several θ₀, and mark this array."""
    words, settings = context.words, context.model.settings
    length = settings.n * settings.d
    # The chart spans 1 λ to 100 λ, and grows to keep this array away from its edges.
    shortest, longest = max(min(1, length / 1.5), 0.1), max(100, 1.5 * length)
    lengths = np.geomspace(shortest, longest, num=160)
    offsets = (_HALF_POWER_OFFSET / lengths).tolist()
    marks = []
    for index, (theta0, colour) in enumerate(_CHART_COLOURS.items()):
        cosine = vector(math.radians(theta0), 0)[Z]
        widths = np.array([estimates.width(cosine, offset) for offset in offsets], float)
        style = Style(label=f"θ₀ = {theta0}°", dash=index // _CURVES_PER_DASH_STYLE, width=1.4)
        marks.append(mark("line", np.log10(lengths), np.log10(np.degrees(widths)), colour, **style))

    description = words("tables.no-beam")
    if curve.half_power is not None:
        width = math.degrees(curve.half_power[1] - curve.half_power[0])
        description = words("tables.marked", length=short(length), width=fixed(width, 2))
        point = math.log10(length), math.log10(width)
        marks.append(mark("dots", *point, "ink", size=5, label=words("compare.current")))
    narrowest = 40 / longest  # degrees: a little below the broadside beamwidth, 51° λ/Nd
    x_axis = _logarithmic_axis(shortest, longest, "Nd / λ")
    y_axis = _logarithmic_axis(narrowest, 360, "HPBW (°)")
    return chart(words("tables.chart"), x_axis, y_axis, marks, description, wide=True)


def _logarithmic_axis(low: float, high: float, label: str) -> Axis:
    """Make an axis on which log₁₀ of a value is plotted, with ticks that show the value itself."""
    has_few_decades = high / low <= 1e4
    steps = (1, 2, 5) if has_few_decades else (1,)
    powers = range(math.floor(math.log10(low)), math.ceil(math.log10(high)) + 1)
    values = [step * 10.0**power for power in powers for step in steps]
    ticks = [(math.log10(value), short(value)) for value in values if low <= value <= high]
    return axis(math.log10(low), math.log10(high), label) | {"ticks": ticks}
