"""Charts for the lessons, each of one idea."""

import math

import numpy as np

from ...model import comparison, polar_weights
from ...theory import HALF_POWER, Floats, power
from ...theory.array_factor import uniform_factor
from ...theory.estimates import HALF_POWER_ARGUMENT
from ...words import fixed, short
from ..drawing import Context, axis, chart, mark
from ..plots import mask, overlays, polar
from ..plots.levels import drawn, trace
from ..scene import Axis, Mark, Panel

_MOST_BARS = 64
_MOST_LABELLED = 4
_MOST_DELAY = 6  # radians, over the whole array


def lobes(context: Context, _: float) -> list[Panel]:
    """The total pattern unrolled, with its parts named."""
    curve, words = context.model.curve("total"), context.words
    marks = [*overlays.ghosts(context, "total"), trace(context, "total", "total")]

    def height(field: float) -> float:
        return float(drawn(np.array(field), context.model.settings))

    widths = {"HPBW": (curve.half_power, HALF_POWER), "FNBW": (curve.first_minima, 0.02)}
    for name, (ends, field) in widths.items():
        if ends is not None:
            x, y = np.degrees(ends), height(field)
            marks.append(mark("line", x, [y, y], "ink", width=2))
            marks.append(mark("text", x[1] + 2, y, "ink", text=name, align="left"))
    if curve.side_lobe is not None:
        y = height(10 ** (curve.side_lobe / 20))
        marks.append(mark("line", [0, 180], [y, y], "ink", dash=2, width=1))
        marks.append(mark("text", 3, y, "ink", text=words("metric.sll_db"), align="left"))
    return [polar.unrolled(context, "figure.lobes", marks, 180)]


def unrolled(context: Context, _: float) -> list[Panel]:
    """The total pattern against an exercise's target or mask, which are easier to read so."""
    marks = [*mask.marks(context), *overlays.target(context), *overlays.ghosts(context, "total")]
    marks.append(trace(context, "total", "total"))
    panel = polar.unrolled(context, "figure.lobes", marks + overlays.own_points(context))
    if context.own_pattern and not context.hides_numbers:
        rms = comparison.compare(context.model, context.own_pattern).rms_db
        if rms is not None:
            panel["subtitle"] = context.words("figure.rms", rms=fixed(rms, 1))
    return [panel]


def sinc(context: Context, _: float) -> list[Panel]:
    """A uniform array's factor against Nψ/2, beside the curve that it tends to."""
    n, x = context.model.geometry.size, np.linspace(1e-9, 2.2 * np.pi, 181)
    marks = [
        mark("line", x, np.abs(uniform_factor(n, 2 * x / n)), "array_factor", label=f"N = {n}"),
        mark("line", x, np.abs(power.sinc(x)), "ink", dash=1, width=1, label="|sin x / x|"),
        mark("dots", HALF_POWER_ARGUMENT, HALF_POWER, "ink"),
        mark("text", HALF_POWER_ARGUMENT + 0.2, HALF_POWER, "ink", text="x = 1.391", align="left"),
    ]
    across, up = axis(0, x[-1], "x = Nψ/2 (rad)"), axis(0, 1, "|AF| / N", step=0.25)
    return [chart(context.words("figure.sinc"), across, up, marks, "")]


def _end_fire_directivity(n: int, d: float, extra: Floats) -> Floats:
    """Towards θ = 0, for isotropic sources with β = −(kd + extra / N)."""
    apart, beta = np.arange(1 - n, n), -2 * np.pi * d - extra[:, None] / n
    pairs = (n - np.abs(apart)) * np.cos(beta * apart) * power.isotropic_coherence(d * apart)
    directivity: Floats = (n * uniform_factor(n, extra / n)) ** 2 / pairs.sum(axis=1)
    return directivity


def hansen(context: Context, _: float) -> list[Panel]:
    """Directivity against the delay beyond end-fire. It is drawn only as far as the design's."""
    settings, grid, words = context.model.settings, context.model.geometry.grid, context.words
    if settings.array != "linear" or not grid:
        return []
    extra = -settings.n * (grid.phase_steps[0] + 2 * math.pi * settings.d)
    x = np.linspace(1e-9, min(max(extra, 1e-9), _MOST_DELAY), 61)
    gain = _end_fire_directivity(settings.n, settings.d, x)
    gain /= gain[0]
    marks = [mark("line", x, gain, "accent"), mark("dots", x[-1], gain[-1], "accent", size=4.5)]
    across, up = axis(0, _MOST_DELAY, "Nδ (rad)"), axis(0, 2, "D / D(δ = 0)", step=0.5)
    about = f"Nδ = {fixed(extra, 2)} rad" if extra > -0.01 else ""
    return [chart(words("figure.hansen"), across, up, marks, about)]


def _by_element(context: Context, title: str, y: Axis, marks: list[Mark]) -> list[Panel]:
    count, words = context.model.geometry.size, context.words
    x = axis(0.5, count + 0.5, words("array.number"), step=1 if count <= 12 else 5)
    return [chart(words(title), x, y, marks, "")] if count <= _MOST_BARS else []


def amplitudes(context: Context, _: float) -> list[Panel]:
    """Each element's current as a bar. A few have room for their phases too."""
    sizes, turns = (part[:_MOST_BARS] for part in polar_weights(context.model.weights))
    numbers = np.arange(1, len(sizes) + 1)
    marks = [mark("line", np.repeat(numbers, 3), np.outer(sizes, [0, 1, np.nan]).ravel(), "accent")]
    marks.append(mark("dots", numbers, sizes, "accent"))
    if len(sizes) <= _MOST_LABELLED:
        lags = (turns - turns[sizes.argmax()] + 180) % 360 - 180
        for number, size, lag in zip(numbers, sizes, lags, strict=True):
            text = f"{fixed(size, 2)} ∠ {short(round(lag))}°"
            marks.append(mark("text", number, size + 0.14, "ink", text=text))
    return _by_element(context, "figure.amplitudes", axis(0, 1.3, "|I|", step=0.5), marks)


def phases(context: Context, _: float) -> list[Panel]:
    """The phase that each element should have, and the one that its phase shifter can give."""
    model, words = context.model, context.words
    ideal = context.models.model(model.settings.replace("bits"))
    numbers = np.arange(1, model.geometry.size + 1)
    wanted, given = (polar_weights(each.excitation.commanded)[1] for each in (ideal, model))
    given = wanted + (given - wanted + 180) % 360 - 180  # each stays beside its own ring
    marks = [
        mark("dots", numbers, wanted, "ink", hollow=True, size=4, label=words("figure.wanted")),
        mark("dots", numbers, given, "accent", size=3, label=words("figure.given")),
    ]
    return _by_element(context, "figure.phases", axis(-200, 200, "°", step=45), marks)
