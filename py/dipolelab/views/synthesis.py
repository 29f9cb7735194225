"""Designing weights: a taper's cost, the array polynomial's zeros, and a specification."""

import numpy as np

from ..inputs import link as links
from ..inputs.errors import InputError
from ..inputs.settings import TABLE
from ..model.cache import model_of
from ..model.measurements import headline
from ..model.results import Model
from ..solver.numerics import TAU, Complexes
from ..solver.polynomial import Polynomial
from ..words import fixed
from . import overlays, polar, specification
from .drawing import Context, Scene, action, axis, chart, mark, number, table
from .levels import level_axis, trace

_MOST_ROOTS = 128  # an eigenvalue problem: its cost is the cube of this
_REACH = 1.6


def _zeros(model: Model) -> tuple[Complexes, bool]:
    """Zeros of Σ w zⁿ with z = exp(jψ), and whether those off the unit circle are among them."""
    g, s = model.geometry, model.settings
    weights = model.weights * np.exp(-1j * g.phase_steps[0] * np.arange(g.size))
    on_circle = np.exp(1j * Polynomial(weights / np.abs(weights).sum()).zeros)
    # A binomial's zero has order N − 1, and a root finder would scatter it.
    binomial = s.taper == "binomial" and len(on_circle) == 1 and np.abs(weights.imag).max() < 1e-9
    if len(on_circle) == g.size - 1 or (binomial and not (s.amp or s.off or s.nulls)):
        return on_circle, True
    if g.size > _MOST_ROOTS:
        return on_circle, False
    return np.roots(np.where(np.abs(weights) > 1e-14, weights, 0)[::-1]).astype(complex), True


def _unit_circle(context: Context) -> Scene:
    model, _, words, _ = context
    g, (zeros, complete) = model.geometry, _zeros(model)
    beta, kd = g.phase_steps[0], TAU * g.columns.spacing
    circle = np.exp(1j * np.linspace(0, TAU, 121))
    arc = np.exp(1j * (beta + min(kd, np.pi) * np.linspace(-1, 1, 121)))
    size = 4.5 if len(zeros) < 64 else 2
    marks = [
        mark("line", circle.real, circle.imag, "edge", width=1),
        mark("line", arc.real, arc.imag, "total", width=3, label=words("view.visible")),
        mark(
            "dots", zeros.real, zeros.imag, "array_factor", size=size, label=words("synthesis.zero")
        ),
    ]
    outside = int((np.maximum(np.abs(zeros.real), np.abs(zeros.imag)) > _REACH).sum())
    about = words("synthesis.zeros.about" if complete else "synthesis.zeros.some")
    about += f" {words('synthesis.zeros.outside', count=outside)}" * bool(outside)
    x, y = axis(-_REACH, _REACH, "Re z", step=1), axis(-_REACH, _REACH, "Im z", step=1)
    return chart(words("synthesis.zeros"), x, y, marks, about, equal=True)


def _uniform(model: Model) -> Model:
    texts, weighting = model.reading.texts, ("weights", "hardware")
    return model_of({k: text for k, text in texts.items() if TABLE[k].group not in weighting})


def _against_uniform(context: Context) -> Scene:
    model, _, words, _ = context
    s, plot = model.settings, "array_factor"
    style: Scene = {"dash": 2, "width": 1, "label": words("option.taper.uniform")}
    marks = [
        mark("line", *trace(_uniform(model), plot, s), "muted", **style),
        mark("line", *trace(model, plot, s), plot, label=words("compare.current")),
        *overlays.aims(context),
    ]
    x = polar.angle_axis(s, 180 if s.array == "linear" else 360)
    return chart(words(f"plot.{plot}"), x, level_axis(s, words), marks, words(polar.plane(s)))


def _cost(context: Context) -> Scene:
    model, _, words, _ = context
    s, rows = model.settings, []
    figures = []
    for each in (_uniform(model), model):
        found = headline(each.curve("array_factor"))
        figures.append((found["sll_db"], found["hpbw_deg"], each.directivity_dbi()))
    names = ("sll_db", "hpbw_deg", "directivity_dbi")
    for name, unit, before, after in zip(names, (" dB", "°", " dB"), *figures, strict=True):
        asked = -s.sll if name == "sll_db" and s.asks_sll else None
        change = None if before is None or after is None else after - before
        cells = [
            number(value, 2, unit + "i" * name.endswith("dbi")) for value in (asked, after, before)
        ]
        rows.append([words(f"metric.{name}.name"), *cells, number(change, 2, unit)])
    columns = ["tables.what", "synthesis.asked", "synthesis.achieved", "option.taper.uniform"]
    return table(words("synthesis.cost"), [*map(words, columns), words("tables.difference")], rows)


def _specified(context: Context) -> Scene:
    _, state, words, _ = context
    try:
        texts = specification.meet(state.spec_theta, state.spec_hpbw, state.spec_sll)
    except InputError as error:
        return {"answer": words(error.phrase)}
    found = model_of(texts).measure()
    level = "–" if found.sll_db is None else f"{fixed(found.sll_db, 2)} dB"
    facts = {"n": texts["n"], "d": f"{float(texts['d']):.3f}", "hpbw": f"{found.hpbw_deg:.3g}"}
    load = action(words("synthesis.load"), "load", link=links.join(texts))
    return {"answer": words("synthesis.found", sll=level, **facts), "buttons": [load]}


def scene(context: Context) -> Scene:
    linear = context.model.settings.array == "linear"
    panels = [_against_uniform(context), *([_unit_circle(context)] if linear else [])]
    notes = [context.words("synthesis.note")] + [context.words("synthesis.click")] * linear
    return {"panels": panels, "tables": [_cost(context)], "notes": notes} | _specified(context)
