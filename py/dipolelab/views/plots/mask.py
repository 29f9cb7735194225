"""Draw the conditions of a design exercise on the plot of the total pattern.

A *condition* holds one measurement, its "fact", between a "low" and a "high" limit. For example,
the side lobes must be below −20 dB. Some facts are measured at given "angles". The *mask* shades
the levels that the pattern must stay out of, and dots mark where the beam is wanted. Angles are in
degrees, in the plane of the plot. The `context` holds the design's results and the conditions.

The plot is polar, and its *rim* is the outer ring. The mask is the area between the rim and the
*ceiling*, which is the greatest field that the conditions allow at each angle. `drawn` converts a
field to its level on the plot's scale, which may be in dB.
"""

import numpy as np

from ...model import Model
from ...model.facts import Condition, fact
from ...solver import wrap
from ...theory import HALF_POWER, Floats
from ..drawing import Context, mark
from ..scene import Mark
from .levels import drawn

_ANGLES = np.linspace(0, 360, 721)
_NOTCH = 1.5  # degrees on each side of one direction, so that a limit there can be seen
_BACK_NOTCH = 6.0  # degrees on each side of the back direction of a front-to-back ratio


def _near(centres: Floats, reach: float) -> Floats:
    """Return 1 for each of `_ANGLES` that is within `reach` of any centre, and 0 for the rest."""
    distances = np.abs(wrap(_ANGLES[:, None] - centres, 360))
    return np.where((distances <= reach).any(axis=1), 1.0, 0.0)


def _ceiling(condition: Condition, model: Model) -> Floats:
    """Return the greatest field that a condition allows at each angle, where the peak is 1."""
    curve, angles = model.curve("total"), np.array(condition["angles"])
    low, high = condition["low"], condition["high"]
    # A mirror image of the beam counts as the beam, but a grating lobe does not.
    beams = np.degrees([at for at in curve.maxima if at not in model.grating_lobes("total")])
    # In each `np.maximum`, the first argument is 1 at the angles that have no limit, and 0 at the
    # others. The second argument is the limit at those others.
    match condition["fact"]:
        case "hpbw" if high is not None:  # outside the allowed beamwidth, stay below half power
            return np.maximum(_near(beams, high / 2), HALF_POWER)
        case "sidelobe" if high is not None and curve.first_minima is not None:
            # The limit applies outside the main lobe, which ends at its first minima.
            half_width = np.degrees(np.abs(curve.first_minima - (curve.peak or 0))).max()
            return np.maximum(_near(beams, half_width), 10 ** (high / 20))
        case "level" if high is not None:  # a limit in dB in given directions, as for a null
            return np.maximum(1 - _near(angles, _NOTCH), 10 ** (high / 20))
        case "ratio" if low is not None:  # front-to-back, and the angles are in that order
            back_level = fact("level", model, angles[0]) - low
            return np.maximum(1 - _near(angles[1:], _BACK_NOTCH), 10 ** (back_level / 20))
    return np.ones(len(_ANGLES))  # other conditions, such as one on directivity, shade nothing


def _wanted_directions(condition: Condition) -> list[float]:
    """Return the directions in which a condition wants the beam, if it has any."""
    if condition["fact"] == "gain":  # the directivity towards given angles
        return condition["angles"]
    if condition["fact"] == "peak":  # its limits are angles, so mark the middle of them
        limits = [limit for limit in (condition["low"], condition["high"]) if limit is not None]
        return [sum(limits) / len(limits)]
    return []


def marks(context: Context) -> list[Mark]:
    """Return the shapes to add to the plot: the shaded mask, and the dots on its rim."""
    if not context.conditions:
        return []
    model, settings = context.model, context.model.settings
    ceiling = np.min([_ceiling(condition, model) for condition in context.conditions], axis=0)
    rim = drawn(np.ones(len(_ANGLES)), settings)

    shapes = []
    if ceiling.min() < 1:
        # The ceiling is relative to the curve's own peak, but the plot may be normalised to the
        # maximum in all directions. So it is scaled in the same way as the curve.
        greatest_field = model.normalised("total", ceiling * model.curve("total").maximum)
        inner_edge = np.where(ceiling < 1, drawn(greatest_field, settings), rim)
        # The outline goes round the inner edge, and back along the rim. The rim takes fewer points,
        # because the page does not fill a line that has very many.
        angles, levels = np.append(_ANGLES, _ANGLES[::-4]), np.append(inner_edge, rim[::-4])
        label = context.words("plot.mask")
        shapes.append(mark("line", angles, levels, "error", fill=True, width=0.75, label=label))
    wanted = [angle for condition in context.conditions for angle in _wanted_directions(condition)]
    if wanted:
        label = context.words("plot.wanted")
        shapes.append(mark("dots", wanted, rim[: len(wanted)], "error", size=6.5, label=label))
    return shapes
