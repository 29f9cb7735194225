"""Notices about grating lobes, whether all of one is visible or only its skirt."""

import math
from collections.abc import Iterator

import numpy as np

from ..inputs import TABLE, Remedy
from ..model import Model
from ..model.geometry import Geometry, spacing_key
from ..solver import lobes
from ..theory import Floats, Z, decibels, steering
from ..words import Phrase, fixed, listed, short, typed
from .notice import Notice

_LISTED = 3
_ABOVE = 1.01  # a skirt within 0.1 dB of the side lobes is level with them
_NO_SIDE_LOBES = 1e-8  # 160 dB down, and lower than any taper can ask for
_WORTH_TELLING = 0.1  # 20 dB down: what a skirt is held against if there are no side lobes


def _where(geometry: Geometry, places: Floats) -> str:
    if geometry.columns.axis == Z:
        angles = np.sort(np.degrees(np.arccos(np.clip(places[:, 0], -1, 1))))
        return listed((f"θ = {fixed(angle)}°" for angle in angles), _LISTED)
    u, v = places.T
    pairs = np.degrees([np.arcsin(np.minimum(np.hypot(u, v), 1)), np.arctan2(v, u)]).T
    return listed((f"(θ, φ) = ({fixed(theta)}°, {fixed(phi)}°)" for theta, phi in pairs), _LISTED)


def _closer(model: Model, beams: tuple[lobes.Beam, lobes.Beam]) -> tuple[str, dict[str, str]]:
    """The spacings that the design has passed, and edits that hide the whole grating lobe."""
    geometry, settings, (u, v) = model.geometry, model.settings, model.aim
    hansen = settings.array == "linear" and settings.steer.startswith("hansen")
    limits, edits = [], {}
    for line, beam, along, across in (
        (geometry.columns, beams[0], u, v if geometry.rows.size > 1 else 0),
        (geometry.rows, beams[1], v, u if geometry.columns.size > 1 else 0),
    ):
        limit = steering.widest_spacing(along, across)
        if hansen and (u, v) == geometry.aim:
            limit = (1 - 0.5 / line.size) / 2  # its extra π/N does not shrink with the spacing
        safe = math.floor(100 * limit * (1 - beam.reach) + 1e-6) / 100
        if line.size > 1 and line.spacing > safe:
            edits[spacing_key(line)] = typed(max(safe, 0.01))
            if line.spacing >= limit * (1 - 1e-8):
                limits.append(f"{spacing_key(line)} < {short(limit, 3)} λ")
    return ", ".join(limits), edits


def _notice(model: Model, code: str, text: Phrase, spacings: dict[str, str]) -> Notice:
    settings, edits = model.settings, dict(spacings)
    if TABLE["beta"].applies(settings) and settings.beta and edits:  # keep the beam in place
        edits["beta"] = typed(-360 * float(edits["d"]) * model.geometry.aim[0], 2)
    change = ", ".join(f"{key} = {spacing} λ" for key, spacing in spacings.items())
    return Notice(code, text, Remedy(Phrase("remedy.set", change=change), edits))


def grating_lobes(model: Model) -> Iterator[Notice]:
    geometry, visible = model.geometry, model.grating_lobes
    hidden = lobes.hidden_repeats(geometry.columns, geometry.rows, *model.aim)
    if not (len(visible) or hidden) or np.count_nonzero(model.weights) < 2:
        return
    beams = lobes.beams(model.patterns["array_factor"].factor, *model.aim)
    limits, spacings = _closer(model, beams)
    if len(visible):
        text = Phrase("notice.grating-lobes", where=_where(geometry, visible), limit=limits)
        yield _notice(model, "grating-lobes", text, spacings)
    elif spacings:
        field, place = lobes.highest(model.patterns["total"], hidden, beams)
        level = field / (model.maximum("total") or 1)
        side_lobe = max(beam.side_lobe for beam in beams)
        if level > _ABOVE * (side_lobe if side_lobe > _NO_SIDE_LOBES else _WORTH_TELLING):
            facts = {"where": _where(geometry, place[None]), "level": fixed(float(decibels(level)))}
            yield _notice(model, "grating-skirt", Phrase("notice.grating-skirt", **facts), spacings)
