"""Notices about grating lobes, whether all of one is visible or only its skirt."""

import math
from collections.abc import Iterator

import numpy as np

from ..inputs import TABLE, Remedy
from ..inputs.settings import Settings
from ..model import Model
from ..model.clearance import spacing_key
from ..model.geometry import AXES, Grid
from ..solver.numerics import Cosines
from ..solver.sphere import grating_lobes
from ..theory import Floats, Z, decibels, steering
from ..words import Phrase, fixed, listed, short, typed
from .notice import Notice

_LISTED = 3
_ABOVE = 1.01  # a skirt within 0.1 dB of the side lobes is level with them
_NO_SIDE_LOBES = 1e-8  # 160 dB down, and lower than any taper can ask for
_WORTH_TELLING = 0.1  # 20 dB down: what a skirt is held against if there are no side lobes


def _where(grid: Grid, places: Floats) -> str:
    if not grid.rows.spacing:  # a linear array's lobes are cones
        angles = np.sort(np.degrees(np.arccos(np.clip(places[:, 0], -1, 1))))
        form = "θ = {}°" if grid.columns.axis == Z else f"∠(+{AXES[grid.columns.axis]}) = {{}}°"
        return listed((form.format(fixed(angle)) for angle in angles), _LISTED)
    u, v = places.T
    pairs = np.degrees([np.arcsin(np.minimum(np.hypot(u, v), 1)), np.arctan2(v, u)]).T
    return listed((f"(θ, φ) = ({fixed(theta)}°, {fixed(phi)}°)" for theta, phi in pairs), _LISTED)


def _closer(
    settings: Settings,
    grid: Grid,
    aim: Cosines,
    beams: tuple[grating_lobes.Beam, grating_lobes.Beam],
) -> tuple[str, Remedy]:
    """The spacings that the design has passed, and those that hide the whole grating lobe."""
    u, v = aim
    hansen = settings.array == "linear" and settings.steer.startswith("hansen")
    limits, edits = [], {}
    for line, beam, along, across in (
        (grid.columns, beams[0], u, v if grid.rows.size > 1 else 0),
        (grid.rows, beams[1], v, u if grid.columns.size > 1 else 0),
    ):
        key, limit = spacing_key(settings, line), steering.widest_spacing(along, across)
        if hansen and aim == grid.aim:
            limit = (1 - 0.5 / line.size) / 2  # its extra π/N does not shrink with the spacing
        safe = math.floor(100 * limit * (1 - beam.reach) + 1e-6) / 100
        if line.size > 1 and line.spacing > safe:
            edits[key] = typed(max(safe, 0.01))
            if line.spacing >= limit * (1 - 1e-8):
                limits.append(f"{key} < {short(limit, 3)} λ")
    change = ", ".join(f"{key} = {spacing} λ" for key, spacing in edits.items())
    if TABLE["beta"].applies(settings) and settings.beta and edits:  # keep the beam in place
        edits["beta"] = typed(-360 * float(edits["d"]) * grid.aim[0], 2)
    return ", ".join(limits), Remedy(Phrase("remedy.set", change=change), edits)


def _on_the_cut(model: Model) -> Iterator[Notice]:
    """An array that is no grid has no lattice to consult, so only the cut is looked at."""
    if len(angles := model.grating_lobes("array_factor")):
        where = listed((f"{fixed(angle)}°" for angle in np.degrees(angles)), _LISTED)
        yield Notice("grating-lobes", Phrase("notice.grating-lobes.cut", where=where), None)


def about_grating_lobes(model: Model) -> Iterator[Notice]:
    grid, lattice = model.geometry.grid, model.lattice
    if not grid or not lattice:
        yield from _on_the_cut(model)
        return
    factor, aim, visible = lattice
    hidden = [] if len(visible) else grating_lobes.hidden_repeats(grid.columns, grid.rows, *aim)
    if not (len(visible) or hidden):
        return
    beams = grating_lobes.beams(factor, *aim)
    limits, closer = _closer(model.settings, grid, aim, beams)
    if len(visible):
        text = Phrase("notice.grating-lobes", where=_where(grid, visible), limit=limits)
        yield Notice("grating-lobes", text, closer)
    elif closer.edits:
        field, place = grating_lobes.highest(
            model.patterns["total"], (grid.columns, grid.rows), hidden, beams
        )
        level = field / (model.maximum("total") or 1)
        side_lobe = max(beam.side_lobe for beam in beams)
        if level > _ABOVE * (side_lobe if side_lobe > _NO_SIDE_LOBES else _WORTH_TELLING):
            facts = {"where": _where(grid, place[None]), "level": fixed(float(decibels(level)))}
            yield Notice("grating-skirt", Phrase("notice.grating-skirt", **facts), closer)
