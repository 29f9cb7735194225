"""The view for designing weights, which a link calls "synthesis".

It compares the array's weights with uniform ones, and plots the zeros of the array polynomial. It
also finds an array that meets the student's specification. A *grid* is a linear or planar array. A
*panel* is one picture, and a *mark* is one thing drawn in it. The `context` holds the design's
results and the language.

The *array polynomial* is a linear array's factor, written as Σ aₙ zⁿ with z = exp(jψ). Here
ψ = kd cos γ + β is the phase difference between neighbours, at the angle γ from the array axis.
The visible region is an arc of the unit circle, and a zero on that arc is a null of the pattern.

A *specification* is a scan angle, a beamwidth and a side lobe level that the student asks for. In a
panel or a table, `share` is its size relative to its neighbours.
"""

import numpy as np

from ...inputs import TABLE, InputError, check
from ...inputs import link as links
from ...model import Model, headline
from ...solver import TAU, Polynomial
from ...theory import Complexes
from ...words import fixed
from ..drawing import Context, axis, chart, mark, number
from ..plots import overlays, polar
from ..plots.levels import trace
from ..scene import Button, Cell, Load, Panel, Scene, Style, Table
from .specification import meet

#: The most elements for which every root is sought. The time grows as the cube of their number.
_MOST_FOR_ALL_ROOTS = 128
_NEGLIGIBLE_WEIGHT = 1e-14  # a smaller weight is rounding error, and could add a huge false root
_HALF_WIDTH = 1.6  # of the picture of the z plane
_POINTS_ON_ARC = 121
_MANY_ZEROS = 64  # with this many, each is marked by a smaller dot
#: Each figure that is compared with uniform weights: its unit, and the unit of a change in it.
_UNITS = {"sll_db": (" dB", " dB"), "hpbw_deg": ("°", "°"), "directivity_dbi": (" dBi", " dB")}


def scene(context: Context) -> Scene:
    """Build the view: the comparison with uniform weights, the zeros and the specification."""
    words, zeros_panels = context.words, unit_circle(context)
    help_texts, notes = [words("synthesis.note")], []
    if zeros_panels:
        help_texts.append(words("synthesis.click"))
        notes = polar.array_axis_note(context)  # a note, if the array does not lie along z
    elif not context.model.geometry.grid:
        notes = [words("synthesis.no-grid")]
    return {
        "panels": [against_uniform(context) | {"share": 1.1}, *zeros_panels],
        "tables": [_comparison_table(context, is_under_zeros=bool(zeros_panels))],
        "notes": notes,
        "help": help_texts,
        **_answer_to_specification(context),
    }


def unit_circle(context: Context) -> list[Panel]:
    """Plot the zeros of a linear array's polynomial on the z plane. Other arrays get no panel."""
    model, words = context.model, context.words
    if not model.geometry.grid or model.settings.array != "linear":
        return []
    beta, kd = model.geometry.grid.phase_steps[0], TAU * model.settings.d
    zeros, found_all = _polynomial_zeros(model, beta)
    circle = np.exp(1j * np.linspace(0, TAU, _POINTS_ON_ARC))
    # The visible region is ψ = β ± kd. It covers the whole circle once kd reaches π.
    visible_psi = beta + min(kd, np.pi) * np.linspace(-1, 1, _POINTS_ON_ARC)
    arc = np.exp(1j * visible_psi)
    dot_style = Style(size=4.5 if len(zeros) < _MANY_ZEROS else 2, label=words("synthesis.zero"))
    marks = [
        mark("line", circle.real, circle.imag, "edge", width=1),
        mark("line", arc.real, arc.imag, "accent", width=3, label=words("view.visible")),
        mark("dots", zeros.real, zeros.imag, "array_factor", **dot_style),
    ]

    caption = words("synthesis.zeros.about" if found_all else "synthesis.zeros.some")
    is_outside_picture = np.maximum(np.abs(zeros.real), np.abs(zeros.imag)) > _HALF_WIDTH
    if is_outside_picture.any():
        caption += " " + words("synthesis.zeros.outside", count=int(is_outside_picture.sum()))
    x_axis = axis(-_HALF_WIDTH, _HALF_WIDTH, "Re z", step=1)
    y_axis = axis(-_HALF_WIDTH, _HALF_WIDTH, "Im z", step=1)
    return [chart(words("synthesis.zeros"), x_axis, y_axis, marks, caption, equal=True)]


def _polynomial_zeros(model: Model, beta: float) -> tuple[Complexes, bool]:
    """Return the zeros of the array polynomial Σ aₙ zⁿ, and whether all of them were found.

    Here z = exp(jψ), and aₙ are the weights without the progressive phase shift `beta` (radians).
    For a large array, only the zeros on the unit circle are found.
    """
    size = model.geometry.size
    coefficients = model.weights * np.exp(-1j * beta * np.arange(size))
    # Find the zeros on the unit circle first. If there are N − 1 of them, no others can exist.
    on_circle = np.exp(1j * Polynomial(coefficients / np.abs(coefficients).sum()).zeros.psi)
    # A binomial array has one zero, of order N − 1. A general root finder would scatter it.
    is_only_tapered_and_steered = model.excitation.linear_factors and not model.wires
    is_binomial = model.settings.taper == "binomial" and is_only_tapered_and_steered
    if is_binomial or len(on_circle) == size - 1:
        return on_circle, True
    if size > _MOST_FOR_ALL_ROOTS:
        return on_circle, False
    coefficients = np.where(np.abs(coefficients) > _NEGLIGIBLE_WEIGHT, coefficients, 0)
    highest_power_first = coefficients[::-1]
    return np.roots(highest_power_first).astype(complex), True


def _uniform_model(context: Context) -> Model:
    """Return the same array with uniform amplitudes and ideal hardware, to compare with."""
    keys = (key for key, setting in TABLE.items() if setting.group in ("weights", "hardware"))
    return context.models.model(context.model.settings_without(*keys))


def against_uniform(context: Context) -> Panel:
    """Chart the array factor against angle, with the uniform array's factor behind it."""
    words, settings, plot = context.words, context.model.settings, "array_factor"
    if context.before:  # a lesson's step compares with the design from before its change instead
        reference = overlays.ghosts(context, plot)
    else:
        style = Style(dash=2, width=1, label=words("option.taper.uniform"))
        reference = [trace(context, plot, "muted", _uniform_model(context), **style)]
    marks = [
        *reference,
        trace(context, plot, colour=plot, label=words("compare.current")),
        *overlays.aims(context),  # the nulls and the sector that were asked for
    ]
    is_symmetric_about_z = settings.array == "linear" and settings.line == "z"
    last_angle = 180 if is_symmetric_about_z else 360
    return polar.unrolled(context, f"plot.{plot}", marks, last_angle)


def _compared_figures(model: Model) -> dict[str, float | None]:
    """Return the array factor's measurements, and the total pattern's directivity, by name."""
    return headline(model.curve("array_factor")) | {"directivity_dbi": model.directivity_dbi()}


def _comparison_table(context: Context, *, is_under_zeros: bool) -> Table:
    """Tabulate what the weights gain and lose, compared with uniform weights.

    If the view has a picture of the zeros, the table goes under that picture.
    """
    words, settings = context.words, context.model.settings
    uniform_figures = _compared_figures(_uniform_model(context))
    achieved_figures = _compared_figures(context.model)
    # Only some tapers are designed for a side lobe level, and nothing else can be asked for.
    asked_figures = {"sll_db": -settings.sll} if TABLE["sll"].applies(settings) else {}

    rows: list[list[Cell]] = []
    for name, (unit, unit_of_change) in _UNITS.items():
        achieved, uniform = achieved_figures[name], uniform_figures[name]
        change = None if uniform is None or achieved is None else achieved - uniform
        cells = [number(value, 2, unit) for value in (asked_figures.get(name), achieved, uniform)]
        rows.append([words(f"metric.{name}.name"), *cells, number(change, 2, unit_of_change)])
    heading_keys = (
        "tables.what",
        "synthesis.asked",
        "synthesis.achieved",
        "option.taper.uniform",
        "tables.difference",
    )
    return Table(
        title=words("synthesis.cost"),
        columns=[words(key) for key in heading_keys],
        rows=rows,
        under=is_under_zeros,
        share=0.72 if is_under_zeros else 1,
    )


def _answer_to_specification(context: Context) -> Scene:
    """Describe the smallest array that meets the student's specification, or say why none does.

    The result is a part of the scene. Its "finding" is the sentence that the page shows beside the
    specification's controls, and its button replaces the present design with the array found.
    """
    state, words = context.state, context.words
    try:
        texts = meet(state.spec_theta, state.spec_hpbw, state.spec_sll, context.models)
    except InputError as error:
        return {"finding": words(error.phrase)}
    measured = check(texts).build(context.models.model).measure()
    finding = words(
        "synthesis.found",
        n=texts["n"],
        d=f"{float(texts['d']):.3f}",
        hpbw=f"{measured.hpbw_deg:.3g}",
        sll="–" if measured.sll_db is None else f"{fixed(measured.sll_db, 2)} dB",
    )
    load = Button(text=words("synthesis.load"), action=Load(do="load", link=links.join(texts)))
    return {"finding": finding, "buttons": [load]}
