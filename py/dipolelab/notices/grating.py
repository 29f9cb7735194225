"""Notices about grating lobes, whether all of one is visible or only its skirt."""

import math
from collections.abc import Iterator

import numpy as np

from ..inputs.settings import TABLE
from ..model.geometry import Geometry, spacing_key
from ..model.results import Model
from ..solver import skirts
from ..solver.numerics import Floats, Z, decibels
from ..theory import steering
from ..words import Phrase, fixed, short, typed
from .notice import Notice

_LISTED = 3
_ABOVE = 1.01  # a skirt within 0.1 dB of the side lobes is level with them
_NO_SIDE_LOBES = 1e-8  # 160 dB down, and lower than any taper can ask for
_WORTH_TELLING = 0.1  # 20 dB down: what a skirt is held against if there are no side lobes


def _where(g: Geometry, lobes: Floats) -> str:
    if g.columns.axis == Z:
        angles = np.sort(np.degrees(np.arccos(np.clip(lobes[:, 0], -1, 1))))
        places = [f"θ = {fixed(angle)}°" for angle in angles[: _LISTED + 1]]
    else:
        sines = [(min(math.hypot(u, v), 1), math.atan2(v, u)) for u, v in lobes[: _LISTED + 1]]
        pairs = [(math.degrees(math.asin(sine)), math.degrees(phi)) for sine, phi in sines]
        places = [f"(θ, φ) = ({fixed(theta)}°, {fixed(phi)}°)" for theta, phi in pairs]
    return ", ".join(places[:_LISTED] + ["…"] * (len(places) > _LISTED))


def _closer(model: Model, beams: tuple[skirts.Beam, skirts.Beam]) -> tuple[str, dict[str, str]]:
    """The spacings that the design has passed, and edits that hide the whole grating lobe."""
    g, s, (u, v) = model.geometry, model.settings, model.aim
    limits, edits = [], {}
    for line, beam, along, across in (
        (g.columns, beams[0], u, v * (g.rows.size > 1)),
        (g.rows, beams[1], v, u * (g.columns.size > 1)),
    ):
        limit = steering.safe_spacing(along, across)
        if s.array == "linear" and s.steer.startswith("hansen") and (u, v) == g.aim:
            limit = (1 - 0.5 / line.size) / 2  # its extra π/N does not shrink with the spacing
        safe = math.floor(100 * limit * (1 - beam.reach) + 1e-6) / 100
        if line.size > 1 and line.spacing > safe:
            edits[spacing_key(line)] = typed(max(safe, 0.01))
            if line.spacing >= limit * (1 - 1e-8):
                limits.append(f"{spacing_key(line)} < {short(limit, 3)} λ")
    return ", ".join(limits), edits


def _notice(model: Model, code: str, text: Phrase, spacings: dict[str, str]) -> Notice:
    s, edits = model.settings, dict(spacings)
    if TABLE["beta"].applies(s) and s.beta and edits:  # keep the beam in place
        edits["beta"] = typed(-360 * float(edits["d"]) * model.geometry.aim[0], 2)
    change = ", ".join(f"{key} = {spacing} λ" for key, spacing in spacings.items())
    return Notice(code, text, Phrase("remedy.set", change=change), edits)


def grating_lobes(model: Model) -> Iterator[Notice]:
    g, visible = model.geometry, model.grating_lobes
    hidden = [] if len(visible) else skirts.hidden_repeats(g.columns, g.rows, *model.aim)
    if not (len(visible) or hidden) or np.count_nonzero(model.weights) < 2:
        return
    beams = skirts.beams(model.patterns["array_factor"].factor, *model.aim)
    limits, spacings = _closer(model, beams)
    if len(visible):
        text = Phrase("notice.grating-lobes", where=_where(g, visible), limit=limits)
        yield _notice(model, "grating-lobes", text, spacings)
    elif spacings:
        field, place = skirts.highest(model.patterns["total"], hidden, beams)
        level = field / (model.maximum("total") or 1)
        side_lobe = max(beam.side_lobe for beam in beams)
        if level > _ABOVE * (side_lobe if side_lobe > _NO_SIDE_LOBES else _WORTH_TELLING):
            facts = {"where": _where(g, place[None]), "level": fixed(float(decibels(level)))}
            yield _notice(model, "grating-skirt", Phrase("notice.grating-skirt", **facts), spacings)
