"""Designing weights: a taper's cost, the array polynomial's zeros, and a specification."""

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

_MOST_ROOTS = 128  # an eigenvalue problem: its cost is the cube of this
_REACH = 1.6


def _zeros(model: Model, beta: float) -> tuple[Complexes, bool]:
    """Zeros of Σ w zⁿ with z = exp(jψ), and whether those off the unit circle are among them."""
    geometry, settings = model.geometry, model.settings
    weights = model.weights * np.exp(-1j * beta * np.arange(geometry.size))
    on_circle = np.exp(1j * Polynomial(weights / np.abs(weights).sum()).zeros.psi)
    # A binomial's zero has order N − 1, and a root finder would scatter it.
    binomial = settings.taper == "binomial" and model.excitation.linear_factors and not model.wires
    if binomial or len(on_circle) == geometry.size - 1:
        return on_circle, True
    if geometry.size > _MOST_ROOTS:
        return on_circle, False
    return np.roots(np.where(np.abs(weights) > 1e-14, weights, 0)[::-1]).astype(complex), True


def unit_circle(context: Context) -> list[Panel]:
    """The zeros of a linear array's polynomial; nothing for other arrays."""
    model, words = context.model, context.words
    if not model.geometry.grid or model.settings.array != "linear":
        return []
    beta = model.geometry.grid.phase_steps[0]
    (zeros, complete), kd = _zeros(model, beta), TAU * model.settings.d
    circle = np.exp(1j * np.linspace(0, TAU, 121))
    arc = np.exp(1j * (beta + min(kd, np.pi) * np.linspace(-1, 1, 121)))
    dots = Style(size=4.5 if len(zeros) < 64 else 2, label=words("synthesis.zero"))
    marks = [
        mark("line", circle.real, circle.imag, "edge", width=1),
        mark("line", arc.real, arc.imag, "accent", width=3, label=words("view.visible")),
        mark("dots", zeros.real, zeros.imag, "array_factor", **dots),
    ]
    outside = int((np.maximum(np.abs(zeros.real), np.abs(zeros.imag)) > _REACH).sum())
    about = words("synthesis.zeros.about" if complete else "synthesis.zeros.some")
    if outside:
        about += f" {words('synthesis.zeros.outside', count=outside)}"
    x, y = axis(-_REACH, _REACH, "Re z", step=1), axis(-_REACH, _REACH, "Im z", step=1)
    return [chart(words("synthesis.zeros"), x, y, marks, about, equal=True)]


def _uniform(context: Context) -> Model:
    weighting = (key for key, row in TABLE.items() if row.group in ("weights", "hardware"))
    return context.models.model(context.model.settings_without(*weighting))


def against_uniform(context: Context) -> Panel:
    plot, plain = "array_factor", context.words("option.taper.uniform")
    marks = [
        trace(context, plot, "muted", _uniform(context), dash=2, width=1, label=plain),
        trace(context, plot, plot, label=context.words("compare.current")),
        *overlays.aims(context),
    ]
    if context.before:  # a lesson compares with its own start, which may itself be uniform
        marks[:1] = overlays.ghosts(context, plot)
    settings = context.model.settings
    high = 180 if (settings.array, settings.line) == ("linear", "z") else 360
    return polar.unrolled(context, f"plot.{plot}", marks, high)


def _cost(context: Context, *, under: bool) -> Table:
    """Compare the weights with uniform ones. The table may go `under` the picture of the zeros."""
    model, words = context.model, context.words
    settings, figures = model.settings, []
    rows: list[list[Cell]] = []
    for each in (_uniform(context), model):
        found = headline(each.curve("array_factor"))
        figures.append((found["sll_db"], found["hpbw_deg"], each.directivity_dbi()))
    names = ("sll_db", "hpbw_deg", "directivity_dbi")
    for name, unit, before, after in zip(names, (" dB", "°", " dBi"), *figures, strict=True):
        asked = -settings.sll if name == "sll_db" and TABLE["sll"].applies(settings) else None
        change = None if before is None or after is None else after - before
        cells = [number(value, 2, unit) for value in (asked, after, before)]
        cells.append(number(change, 2, unit.removesuffix("i")))
        rows.append([words(f"metric.{name}.name"), *cells])
    keys = "tables.what", "synthesis.asked", "synthesis.achieved", "option.taper.uniform"
    columns = [*map(words, keys), words("tables.difference")]
    return Table(
        title=words("synthesis.cost"),
        columns=columns,
        rows=rows,
        under=under,
        share=0.72 if under else 1,
    )


def _specified(context: Context) -> Scene:
    state, words = context.state, context.words
    try:
        texts = meet(state.spec_theta, state.spec_hpbw, state.spec_sll, context.models)
    except InputError as error:
        return {"finding": words(error.phrase)}
    found = check(texts).build(context.models.model).measure()
    level = "–" if found.sll_db is None else f"{fixed(found.sll_db, 2)} dB"
    facts = {"n": texts["n"], "d": f"{float(texts['d']):.3f}", "hpbw": f"{found.hpbw_deg:.3g}"}
    load = Button(text=words("synthesis.load"), action=Load(do="load", link=links.join(texts)))
    return {"finding": words("synthesis.found", sll=level, **facts), "buttons": [load]}


def scene(context: Context) -> Scene:
    words, zeros = context.words, unit_circle(context)
    help_texts, notes = [words("synthesis.note")], []
    if zeros:
        help_texts.append(words("synthesis.click"))
        notes = polar.row_angle(context)
    elif not context.model.geometry.grid:
        notes = [words("synthesis.no-grid")]
    return {
        "panels": [against_uniform(context) | {"share": 1.1}, *zeros],
        "tables": [_cost(context, under=bool(zeros))],
        "notes": notes,
        "help": help_texts,
        **_specified(context),
    }
