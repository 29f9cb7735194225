"""The Visible region view: the periodic array factor, and the part of it that is radiated.

A linear array's factor is plotted against ψ = kd cos θ + β, of which only β − kd to β + kd is
visible. Any other horizontal array's factor is drawn as a map of the direction cosines u and v, of
which only the unit disc is visible. *Visible* values are those that belong to a real direction,
so that the array radiates them. Here u = sin θ cos φ and v = sin θ sin φ.

A *mark* is one thing drawn on a chart, such as a line. The `context` holds the design's results and
the language.
"""

import math

import numpy as np

from ...model import Model
from ...model.geometry import AXES
from ...solver import TAU
from ...theory import Floats
from ...theory.space import Z
from ...words import fixed
from ..drawing import Context, axis, chart, mark
from ..plots import polar
from ..plots.levels import drawn, level_axis, level_bar, share, thinned
from ..scene import Mark, Rows, Scene, Style

_SAMPLES_PER_LOBE = 16  # on the plot against ψ
_FEWEST_LOBES = 12  # a smaller array is sampled as if it had this many, so that its curve is smooth
_PIXELS_PER_LOBE = 3  # on the map
_PIXELS_TO_EDGE = 70, 160  # the fewest and the most, from the centre of the map
_MANY_LOBES = 200  # with this many on the map, each is marked by a smaller dot


def scene(context: Context) -> Scene:
    """Build the view's chart and notes, or only a note if the array has no such chart."""
    model = _without_ground(context)
    if model.settings.array == "linear":
        view = _psi_scene(context, model)
    elif np.ptp(model.geometry.positions[:, Z]):  # its factor depends on more than u and v
        return {"notes": [context.words("visible.not-level")]}
    else:
        view = _map_scene(context, model)
    if context.model.geometry.grounded:
        view["notes"].append(context.words("visible.ground"))
    return view


def rows(context: Context) -> Rows:
    """Return the chart's numbers for a CSV file, with a column that says which are visible."""
    model = _without_ground(context)
    if model.settings.array == "linear":
        beta, kd = _beta_and_kd(model)
        psi, values = _factor_against_psi(model)
        names, columns = ["psi_deg"], [psi, values, np.abs(psi - beta) <= kd]
    elif np.ptp(model.geometry.positions[:, Z]):  # it has no chart, and so no numbers
        return [[context.words("visible.not-level")]]
    else:
        cosines, field = _factor_on_map(model)
        u, v = (part.ravel() for part in np.meshgrid(cosines, cosines))
        names, columns = ["u", "v"], [u, v, field.ravel(), u * u + v * v <= 1]
    return [[*names, "array_factor", "visible"], *np.column_stack(columns).tolist()]


def _without_ground(context: Context) -> Model:
    """Return the design in free space, because with its images the factor would not be periodic."""
    if not context.model.geometry.grounded:
        return context.model
    return context.models.model(context.model.settings_without("ground"))


def _beta_and_kd(model: Model) -> tuple[float, float]:
    """Return a linear array's progressive phase shift β, and kd, both in degrees."""
    settings = model.settings
    kd = 360 * settings.d
    if settings.is_shaped:  # the weights are synthesised to fill a sector, with no separate β
        return 0, kd
    # `aim` holds the beam's direction cosines, and `line` names the array axis. ψ is 0 at the beam.
    beam_cosine = model.geometry.aim[AXES.index(settings.line)]
    return -kd * beam_cosine, kd


def _factor_against_psi(model: Model) -> tuple[Floats, Floats]:
    """Return ψ in degrees and the normalised factor, over periods that cover the visible region."""
    beta, kd = _beta_and_kd(model)
    periods_to_cover = (abs(beta) + kd) / 360
    periods_each_side = max(2, math.ceil(periods_to_cover + 0.1))  # with a margin for the labels
    count = _SAMPLES_PER_LOBE * max(model.geometry.size, _FEWEST_LOBES)
    # Compute one period, from ψ = 0 to 360°, and then repeat it. The factor takes a direction
    # cosine, which is (ψ − β) / kd. Outside the visible region, its magnitude exceeds 1.
    cosine = (np.arange(count) * (360 / count) - beta) / kd
    factor = model.patterns["array_factor"].factor
    period = factor((cosine, cosine, cosine))  # it reads only the cosine along the array axis
    values = np.append(np.tile(period, 2 * periods_each_side), period[0]) / period.max()
    limit = 360 * periods_each_side
    return np.linspace(-limit, limit, len(values)), values


def _psi_scene(context: Context, model: Model) -> Scene:
    """Plot a linear array's factor against ψ, and shade the visible region."""
    words, settings = context.words, model.settings
    angle = "θ" if settings.line == "z" else "γ"  # the symbol for the angle from the array axis
    beta, kd = _beta_and_kd(model)
    psi, values = _factor_against_psi(model)
    tick_step = 180 * math.ceil(psi[-1] / (5 * 180))  # at most five ticks on each side of zero
    x_axis = axis(psi[0], psi[-1], f"ψ = kd cos {angle} + β (°)", step=tick_step)
    y_axis = level_axis(settings, words)
    psi, values = thinned(psi, values, psi[0], psi[-1])

    visible_ends = [beta - kd, beta + kd]
    bottom, top = y_axis["low"], y_axis["high"]
    label_height = top + 0.05 * (top - bottom)  # above the curve's peaks
    y_axis["high"] = top = top + 0.1 * (top - bottom)
    marks = [
        mark("band", visible_ends, [bottom, top], "accent"),
        mark("line", psi, drawn(values, settings), "array_factor"),
    ]
    labels = (
        Style(text=f"{angle} = 180° ", align="right"),
        Style(text=f" {angle} = 0°", align="left"),
    )
    for end, label in zip(visible_ends, labels, strict=True):
        marks.append(mark("line", [end, end], [bottom, top], "accent", width=1))
        marks.append(mark("text", end, label_height, "ink", **label))
    description = words("visible.window", low=fixed(beta - kd), high=fixed(beta + kd))
    return {
        "panels": [chart(words("visible.linear"), x_axis, y_axis, marks, description, wide=True)],
        "notes": polar.array_axis_note(context),
        "help": [words("visible.linear.note")],
    }


def _factor_on_map(model: Model) -> tuple[Floats, Floats]:
    """Return the values that u and v both take, and the normalised factor, indexed [v, u]."""
    geometry = model.geometry
    spacings = [line.spacing for line in geometry.grid.lines] if geometry.grid else [np.inf]
    # The map runs from −reach to reach. The first grating lobes are λ/d from the beam, so closely
    # spaced elements need a larger map. An array that is not a grid gets the smaller map.
    is_widely_spaced = min(spacings, default=1) > 1
    reach = 1.5 if is_widely_spaced else 2.5
    aperture = np.ptp(geometry.positions, axis=0).max()
    pixels_to_edge = int(np.clip(_PIXELS_PER_LOBE * aperture * reach, *_PIXELS_TO_EDGE))
    cosines = np.linspace(-reach, reach, 2 * pixels_to_edge + 1)
    field = np.abs(model.patterns["array_factor"].factor.on_cosine_grid(cosines, cosines)[0])
    return cosines, field / max(field.max(), model.maximum("array_factor"), 1e-9)


def _map_scene(context: Context, model: Model) -> Scene:
    """Draw a horizontal array's factor as a map, and mark the beam and its grating lobes."""
    words, settings = context.words, model.settings
    cosines, field = _factor_on_map(model)
    reach = float(cosines[-1])
    half_pixel = (cosines[1] - cosines[0]) / 2
    edges = np.array([-1, 1]) * (reach + half_pixel)
    shades = share(field, settings).astype(np.float32)
    image = mark("image", edges, edges, "ink", ramp="level", values=shades, columns=len(cosines))
    marks = [image, *_rim_and_cut(model)]

    description, help_text = words("visible.no-lattice"), words("visible.level.note")
    # `lobes.beam` is the beam's place on the map. Its `repeats` are the grating lobes, visible or
    # not, within a given distance of the map's centre.
    lobes = model.grating
    if lobes and lobes.lattice.indexes is not None:  # the elements are regularly spaced
        to_corner = reach * math.sqrt(2)
        centres = np.vstack([lobes.beam, lobes.lattice.repeats(lobes.beam, to_corner)])
        is_on_map = np.abs(centres).max(axis=1) <= reach * (1 + 1e-9)
        u, v, _ = centres[is_on_map].T
        dot_size = 7 if len(u) < _MANY_LOBES else 2
        marks.append(mark("dots", u, v, "on_ramp", hollow=True, size=dot_size))
        description = words("visible.count", count=len(lobes.visible))
        help_text = words("visible.planar.note")

    u_axis = axis(-reach, reach, "u = sin θ cos φ", step=1)
    v_axis = axis(-reach, reach, "v = sin θ sin φ", step=1)
    title, bar = words("visible.planar"), level_bar(settings, words)
    panel = chart(title, u_axis, v_axis, marks, description, equal=True, bar=bar)
    return {"panels": [panel], "notes": [], "help": [help_text]}


def _rim_and_cut(model: Model) -> list[Mark]:
    """Draw the rim of the visible disc and, dashed, the plane that the polar plots show."""
    circle = np.linspace(0, TAU, 121)
    # A vertical plane is a straight line on the map, so it needs only a point at every 90°.
    cut_angles = circle if model.settings.cut == "azimuth" else np.linspace(0, TAU, 5)
    cut_u, cut_v, _ = model.geometry.cut.directions(cut_angles)
    return [
        mark("line", np.cos(circle), np.sin(circle), "on_ramp", width=2),
        mark("line", cut_u, cut_v, "on_ramp", width=1, dash=1),
    ]
