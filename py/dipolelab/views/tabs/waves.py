"""The Waves view: the moving waves around the array, and the phasors for one direction.

A *source* is an element or, over ground, an element's mirror image. The *cut* is the plane that the
polar plots show, and `angle` is a direction in that plane, in degrees. A *panel* is one picture,
and a *mark* is one thing drawn in it. The `context` holds the design's results and the language.
"""

from functools import lru_cache
from typing import NamedTuple

import numpy as np
from numpy.typing import NDArray

from ...model import polar_weights
from ...model.geometry import radians
from ...solver import CutPlane, Integers
from ...solver.near_field import ripples
from ...theory import Complexes, Floats
from ...theory.array_factor import phasors
from ...theory.space import Z
from ...words import fixed, short
from ..drawing import Context, axis, chart, mark, mark_at
from ..plots import polar
from ..scene import Mark, Panel, Rows, Scene, Style

_PIXELS = 112  # along each edge of the square picture of the waves
_HALF_WIDTH_LIMITS = 3, 8  # wavelengths from the centre of that picture to its edge
_MOST_SOURCES = 64  # a larger array is drawn from its central sources only
_UNSATURATED = 0.97  # the fraction of the pixels whose field fits within the colour scale
_ZERO_SHADE = np.float32(0.5)  # the colour scale runs from 0 to 1, and no field is its middle
_ARROW_LENGTH = 0.96  # of the arrow that shows the direction, as a fraction of the half-width
_MOST_PHASOR_ARROWS = 256  # with more sources, one arrow stands for several neighbours
#: The phasors' lengths add up to 1, so a picture a little over 1 wide always holds them all.
_PHASOR_HALF_WIDTH = 0.56


class _UnitWaves(NamedTuple):
    """The wave that each drawn source would make if its weight were 1."""

    source_indexes: Integers  # which sources are drawn
    coordinates: Floats  # of the pixels along either edge of the picture, in wavelengths
    waves: NDArray[np.complex64]  # indexed [towards 0° on the cut, towards 90°, source]


def scene(context: Context) -> Scene:
    """Build the view: the waves, and beside them the phasors for the direction that is picked."""
    angle = context.state.probe  # the setting `probe` is the direction that the student has picked
    waves_panel, phasor_panel = _waves_panel(context, angle), _phasor_panel(context, angle)
    # The waves get about twice the phasors' width. A panel of the kind "figure" shows no axes.
    panels = [waves_panel | {"share": 2.1}, phasor_panel | {"kind": "figure"}]
    return {"panels": panels, "help": [context.words("waves.note")]}


def rows(context: Context) -> Rows:
    """Return each source's phasor, and the sum of the phasors so far, for a CSV file."""
    terms = _source_phasors(context, context.state.probe)
    sums = terms.cumsum()
    values = np.column_stack([*polar_weights(terms), sums.real, sums.imag]).tolist()
    header: list[str | float] = ["element", "amplitude", "phase_deg", "sum_real", "sum_imaginary"]
    return [header, *([number, *row] for number, row in enumerate(values, 1))]


def bare_field(context: Context, angle: float) -> list[Panel]:
    """Draw the waves for a lesson, without axes or a caption."""
    return [_waves_panel(context, angle) | {"kind": "figure", "subtitle": ""}]


def bare_chain(context: Context, angle: float) -> list[Panel]:
    """Draw the phasors head to tail for a lesson, without axes.

    The caption gives the length of their sum. For a linear array it also gives ψ, the phase by
    which the second element's phasor leads the first's.
    """
    terms = _source_phasors(context, angle)
    element_count = context.model.geometry.size
    # The terms' magnitudes add up to 1. That divides the sum by N only if they are N equal ones.
    is_uniform = np.allclose(np.abs(terms), 1 / element_count)
    divisor = "N" if is_uniform else "Σ|wₙ|"
    caption = f"|AF| / {divisor} = {fixed(abs(terms.sum()), 3)}"
    first_two_have_phases = element_count > 1 and terms[0] != 0 and terms[1] != 0
    if context.model.settings.array == "linear" and first_two_have_phases:
        psi = np.angle(terms[1] / terms[0], deg=True)
        caption = f"ψ = {short(round(psi, 1))}°;  {caption}"
    return [_phasor_panel(context, angle) | {"kind": "figure", "subtitle": caption}]


@lru_cache(maxsize=1)  # steering changes only the weights, so it can reuse these waves
def _unit_waves(position_bytes: bytes, cut: CutPlane) -> _UnitWaves:
    """Choose the sources to draw and the picture's size, and compute each source's wave.

    The positions are measured from the array's centre. They come as bytes because an array cannot
    be the key of a cache.
    """
    positions = np.frombuffer(position_bytes).reshape(-1, 3)
    squared_distances = (positions**2).sum(axis=1)
    # Sort by distance from the centre. Ties are broken by |z|, |y| and |x|, which keeps an element
    # next to its mirror image, so that the limit on sources does not draw one without the other.
    nearest_first = np.lexsort((*np.abs(positions).T, squared_distances))
    drawn = nearest_first[:_MOST_SOURCES]
    array_length = np.ptp(positions, axis=0).max()
    half_width = np.clip(np.ceil(array_length), *_HALF_WIDTH_LIMITS)
    coordinates = np.linspace(-half_width, half_width, _PIXELS)
    return _UnitWaves(drawn, coordinates, ripples(positions[drawn], cut, coordinates))


def _waves_panel(context: Context, angle: float) -> Panel:
    """Draw the moving field in the plane of the cut, with the sources and an arrow at `angle`."""
    model, words = context.model, context.words
    settings, geometry, cut = model.settings, model.geometry, model.geometry.cut
    positions, weights = geometry.with_images(model.weights)
    centre = (positions.min(axis=0) + positions.max(axis=0)) / 2  # on the ground, if there is one
    positions = (positions - centre).round(12)
    drawn, coordinates, waves = _unit_waves(positions.tobytes(), cut)
    # The field at each pixel is the sum of the sources' waves, each multiplied by its weight.
    field = waves @ weights[drawn].astype(np.complex64)

    # The cut's `start` is the unit vector at 0°, and its `quarter` is the one at 90°.
    cosine, sine = np.cos(radians(angle)), np.sin(radians(angle))
    if settings.cut == "azimuth":  # 0° is +x, which is drawn to the right
        right, up, direction = cut.start, cut.quarter, (cosine, sine)
        x_label, y_label = "x / λ", "y / λ"
        field = field.T  # so that its rows go up the picture
    else:  # 0° is +z, which is drawn upwards
        right, up, direction = cut.quarter, cut.start, (sine, cosine)
        x_label, y_label = words("waves.across", phi=short(settings.phi)), "z / λ"

    low, high = coordinates[0], coordinates[-1]
    shows_ground = geometry.grounded and settings.cut == "elevation"
    marks = [_field_mark(field, [low, high], hides_lower_half=shows_ground)]
    if shows_ground:
        marks.append(mark("band", [low, high], [low, 0], "ground", label=words("plot.ground")))
    arrow = np.array([(0, 0), direction]) * _ARROW_LENGTH * high
    marks.append(mark_at("arrows", arrow, "ink", width=1.5))
    marks.append(mark_at("dots", positions[drawn] @ np.transpose([right, up]), "ink", size=3.5))

    caption_key = "waves.central" if len(drawn) < len(positions) else "waves.about"
    drawn_elements = np.count_nonzero(drawn < geometry.size)  # the later sources are images
    caption = f"{words('waves.point-sources')} {words(caption_key, count=drawn_elements)}"
    x_axis, y_axis = axis(low, high, x_label), axis(low, high, y_label)
    return chart(words("waves.field"), x_axis, y_axis, marks, caption, equal=True)


def _field_mark(
    field: NDArray[np.complex64], edges: list[float], *, hides_lower_half: bool
) -> Mark:
    """Turn a complex field into a square picture that the page animates as moving waves.

    The field's first row is the bottom of the picture. `edges` are the picture's least and greatest
    coordinates along either axis. `hides_lower_half` blanks the part that is under the ground.
    """
    # The field is very strong beside a source. Scaling to its maximum would leave the rest faint.
    magnitudes = np.sort(np.abs(field), axis=None)
    full_scale = magnitudes[int(_UNSATURATED * field.size)] or 1
    scaled = field / (2 * full_scale)
    if hides_lower_half:
        scaled[: _PIXELS // 2] = 0
    # Each pixel is a phasor, which the page rotates to make the frames of the animation. So the
    # page needs both the real part (`values`) and the imaginary part (`quadrature`).
    pixels = Style(
        values=scaled.real + _ZERO_SHADE, quadrature=scaled.imag, columns=_PIXELS, ramp="wave"
    )
    return mark("image", edges, edges, "ink", **pixels)


def _source_phasors(context: Context, angle: float) -> Complexes:
    """Return each source's term in the array factor, for the direction at `angle`.

    The elements come first, and then any mirror images. Path differences are measured from the
    first element. The terms are scaled so that their magnitudes add up to 1.
    """
    geometry = context.model.geometry
    positions, weights = geometry.with_images(context.model.weights)
    direction = np.array(geometry.cut.vector(radians(angle)))
    return phasors(positions - positions[0], weights / np.abs(weights).sum(), direction)


def _phasor_panel(context: Context, angle: float) -> Panel:
    """Draw the sources' phasors head to tail, and their sum, for the direction at `angle`."""
    model, words = context.model, context.words
    partial_sums = np.append(0, _source_phasors(context, angle).cumsum())
    corner_count = min(len(partial_sums), _MOST_PHASOR_ARROWS + 1)
    corners = partial_sums[np.linspace(0, len(partial_sums) - 1, corner_count).astype(int)]
    total = partial_sums[-1]
    marks = [
        mark("arrows", corners.real, corners.imag, "array_factor"),
        mark("arrows", [0, total.real], [0, total.imag], "ink", width=1),
    ]

    angle_text = f"{polar.angle_symbol(model.settings)} = {short(angle)}°"
    caption = words("waves.sum", angle=angle_text, size=fixed(abs(total), 3))
    if model.geometry.grounded:
        is_below_ground = model.geometry.cut.vector(radians(angle))[Z] < 0
        caption += " " + words("waves.below" if is_below_ground else "waves.images")

    centre_x = (corners.real.min() + corners.real.max()) / 2
    centre_y = (corners.imag.min() + corners.imag.max()) / 2
    x_axis = axis(centre_x - _PHASOR_HALF_WIDTH, centre_x + _PHASOR_HALF_WIDTH, "Re")
    y_axis = axis(centre_y - _PHASOR_HALF_WIDTH, centre_y + _PHASOR_HALF_WIDTH, "Im")
    return chart(words("waves.phasors"), x_axis, y_axis, marks, caption, equal=True)
