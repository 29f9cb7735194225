"""Charts for the lessons, each of which shows one idea.

Each public function returns a list of one *panel* (a picture), or an empty list if its chart does
not suit the design. Every lesson figure is given the direction that the student has picked, but
these charts do not use it. A *mark* is one thing drawn, such as a line. The `context` holds the
design's results and the language. Its `hides_numbers` is set while a number would give away the
answer to a question. A *pinned* design is one that the student has kept for comparison.

As in the textbooks, N is the number of elements, d their spacing in wavelengths, and β the
progressive phase shift. ψ = kd cos θ + β is the phase between the waves from neighbouring elements.
"""

import math

import numpy as np

from ...model import comparison, polar_weights
from ...theory import HALF_POWER, Floats, power
from ...theory.array_factor import uniform_factor
from ...theory.estimates import HALF_POWER_ARGUMENT
from ...words import fixed, short
from ..drawing import Context, axis, chart, mark
from ..plots import mask, overlays, polar
from ..plots.levels import level_axis, level_below_peak, trace
from ..scene import Axis, Mark, Panel

_MOST_ELEMENTS = 64  # a larger array gets no chart of a value for each element
_MOST_LABELLED = 4  # in a larger array, the bars have no room for labels
_MOST_DELAY = 6  # radians over the whole array, at the right of the Hansen-Woodyard chart
_NEARLY_ZERO = 1e-9  # a curve starts here if its formula is 0/0 at zero
_LABEL_RISE = 0.04  # of a chart's height: how far a label stands above its line
_FNBW_FIELD = 0.02  # the first-null beamwidth is marked at this field, just above the nulls


def lobes(context: Context, _angle: float) -> list[Panel]:
    """Chart the total pattern against angle, and label its beamwidths and its side lobe level."""
    curve, words = context.model.curve("total"), context.words
    # The "ghosts" are the curves to compare with: pinned designs, and the one before a change.
    marks = [*overlays.ghosts(context, "total"), trace(context, "total", colour="total")]

    widths = {"HPBW": (curve.half_power, HALF_POWER), "FNBW": (curve.first_minima, _FNBW_FIELD)}
    for name, (ends, field) in widths.items():
        if ends is not None:
            left, right = np.degrees(ends)
            y = level_below_peak(context.model, field)
            marks.append(mark("line", [left, right], [y, y], "ink", width=2))
            marks.append(mark("text", right + 2, y, "ink", text=name, align="left"))
    if curve.side_lobe is not None:
        y = level_below_peak(context.model, 10 ** (curve.side_lobe / 20))
        marks.append(mark("line", [0, 180], [y, y], "ink", dash=2, width=1))
        levels = level_axis(context.model.settings, words)
        above_line = y + _LABEL_RISE * (levels["high"] - levels["low"])
        marks.append(mark("text", 3, above_line, "ink", text=words("metric.sll_db"), align="left"))
    return [polar.unrolled(context, "figure.lobes", marks, high=180)]


def unrolled(context: Context, _angle: float) -> list[Panel]:
    """Chart the total pattern against angle, beside an exercise's target, limits or measured data.

    Small differences are easier to read here than on a polar plot.
    """
    marks = [
        *mask.marks(context),  # shades the levels that the exercise forbids
        *overlays.target(context),  # the pattern that it asks for
        *overlays.ghosts(context, "total"),  # pinned designs, and the design before a change
        trace(context, "total", colour="total"),
        *overlays.own_points(context),  # a measured pattern
    ]
    panel = polar.unrolled(context, "figure.lobes", marks)
    # If there is a measured pattern, the subtitle gives its RMS difference from the computed one.
    if context.own_pattern and not context.hides_numbers:
        rms = comparison.compare(context.model, context.own_pattern).rms_db
        if rms is not None:
            panel["subtitle"] = context.words("figure.rms", rms=fixed(rms, 1))
    return [panel]


def sinc(context: Context, _angle: float) -> list[Panel]:
    """Chart a uniform array's factor against x = Nψ/2, beside its limit for large N, sin x / x."""
    n, x = context.model.geometry.size, np.linspace(_NEARLY_ZERO, 2.2 * np.pi, 181)
    psi = 2 * x / n
    marks = [
        mark("line", x, np.abs(uniform_factor(n, psi)), "array_factor", label=f"N = {n}"),
        mark("line", x, np.abs(power.sinc(x)), "ink", dash=1, width=1, label="|sin x / x|"),
        mark("dots", HALF_POWER_ARGUMENT, HALF_POWER, "ink"),
        mark("text", HALF_POWER_ARGUMENT + 0.2, HALF_POWER, "ink", text="x = 1.391", align="left"),
    ]
    x_axis, y_axis = axis(0, x[-1], "x = Nψ/2 (rad)"), axis(0, 1, "|AF| / N", step=0.25)
    return [chart(context.words("figure.sinc"), x_axis, y_axis, marks, "")]


def hansen(context: Context, _angle: float) -> list[Panel]:
    """Chart how an end-fire array's directivity changes with Hansen and Woodyard's extra delay.

    The progressive phase shift is β = −(kd + δ), so the extra delay over the whole array is Nδ. The
    curve is drawn only as far as the design's own Nδ.
    """
    settings, grid, words = context.model.settings, context.model.geometry.grid, context.words
    if settings.array != "linear" or not grid:
        return []
    beta, kd = grid.phase_steps[0], 2 * math.pi * settings.d
    design_delay = -settings.n * (beta + kd)
    last_delay = min(max(design_delay, _NEARLY_ZERO), _MOST_DELAY)
    delays = np.linspace(_NEARLY_ZERO, last_delay, 61)
    directivities = _end_fire_directivity(settings.n, settings.d, delays)
    ratios = directivities / directivities[0]  # to the directivity of ordinary end-fire
    marks = [
        mark("line", delays, ratios, "accent"),
        mark("dots", delays[-1], ratios[-1], "accent", size=4.5),
    ]
    x_axis, y_axis = axis(0, _MOST_DELAY, "Nδ (rad)"), axis(0, 2, "D / D(δ = 0)", step=0.5)
    # A negative Nδ means that β has not yet reached −kd, which is ordinary end-fire.
    has_reached_end_fire = design_delay > -0.01
    caption = f"Nδ = {fixed(design_delay, 2)} rad" if has_reached_end_fire else ""
    return [chart(words("figure.hansen"), x_axis, y_axis, marks, caption)]


def _end_fire_directivity(n: int, d: float, delays: Floats) -> Floats:
    """Return the directivity towards θ = 0 of a uniform linear array of isotropic sources.

    There is one result for each extra delay Nδ in `delays`, where β = −(kd + δ).
    """
    deltas = delays / n
    betas = -2 * np.pi * d - deltas[:, None]
    # The mean of |AF|² over the sphere is a sum over all pairs of elements. N − |m| of the pairs
    # are m spacings apart, and each of those adds cos(mβ) sin(mkd) / (mkd).
    m = np.arange(1 - n, n)
    pair_terms = (n - np.abs(m)) * np.cos(betas * m) * power.isotropic_coherence(d * m)
    mean_square = pair_terms.sum(axis=1)
    factor_on_axis = n * uniform_factor(n, deltas)  # there, ψ = kd + β = −δ
    directivities: Floats = factor_on_axis**2 / mean_square
    return directivities


def amplitudes(context: Context, _angle: float) -> list[Panel]:
    """Chart each element's current as a bar. In a small array, label each bar with its phasor."""
    magnitudes, phases_deg = polar_weights(context.model.weights[:_MOST_ELEMENTS])
    numbers = np.arange(1, len(magnitudes) + 1)
    # One line draws all the bars. Each has three points: its foot, its top, and NaN for a gap.
    bar_x, bar_y = np.repeat(numbers, 3), np.outer(magnitudes, [0, 1, np.nan]).ravel()
    marks = [mark("line", bar_x, bar_y, "accent"), mark("dots", numbers, magnitudes, "accent")]
    if len(magnitudes) <= _MOST_LABELLED:
        phase_of_strongest = phases_deg[magnitudes.argmax()]
        relative_phases = (phases_deg - phase_of_strongest + 180) % 360 - 180
        for number, magnitude, phase in zip(numbers, magnitudes, relative_phases, strict=True):
            text = f"{fixed(magnitude, 2)} ∠ {short(round(phase))}°"
            marks.append(mark("text", number, magnitude + 0.14, "ink", text=text))
    y_axis = axis(0, 1.3, "|I|", step=0.5)
    return _chart_by_element(context, "figure.amplitudes", y_axis, marks)


def phases(context: Context, _angle: float) -> list[Panel]:
    """Chart the phase that each element should have, and its phase after phase quantisation."""
    model, words = context.model, context.words
    unquantised = context.models.model(model.settings.replace("bits"))  # this resets `bits`
    # `commanded` holds the complex weights, including those of elements that are switched off.
    _, wanted = polar_weights(unquantised.excitation.commanded)
    _, given = polar_weights(model.excitation.commanded)
    # Near ±180°, add or remove 360° so that each given phase is drawn beside the wanted one.
    given = wanted + (given - wanted + 180) % 360 - 180
    numbers = np.arange(1, model.geometry.size + 1)
    marks = [
        mark("dots", numbers, wanted, "ink", hollow=True, size=4, label=words("figure.wanted")),
        mark("dots", numbers, given, "accent", size=3, label=words("figure.given")),
    ]
    return _chart_by_element(context, "figure.phases", axis(-200, 200, "°", step=45), marks)


def _chart_by_element(
    context: Context, title_key: str, y_axis: Axis, marks: list[Mark]
) -> list[Panel]:
    """Put marks on a chart whose x is the element's number, unless there are too many elements."""
    count, words = context.model.geometry.size, context.words
    if count > _MOST_ELEMENTS:
        return []
    x_axis = axis(0.5, count + 0.5, words("array.number"), step=1 if count <= 12 else 5)
    return [chart(words(title_key), x_axis, y_axis, marks, "")]
