"""Notices about grating lobes, whether a lobe's peak is in the visible region or only its side.

A *notice* is a message about the student's design. It may offer a *remedy*: a button that applies
*edits*, which map each setting to its new text, or to None to remove it.

A *skirt* is the visible side of a grating lobe whose peak is outside the visible region. The
*lattice* is the regular spacing of the elements, and its *steps* are the offsets between
neighbours. A lobe is located by its *cosines*, the direction cosines along the array. The lobe is
visible if that vector's length is at most 1. A *grid* is a linear or planar array, and has a *line*
of elements along each of its axes.

The beam has a *shape* along each step, which is two numbers. Its `side_lobe` is the highest side
lobe, as a fraction of the peak. Its `half_width` runs from the peak to the first minimum, as a
fraction of the distance to the next grating lobe. A grating lobe is as wide as the beam, so the
half-width also says how far a skirt reaches.
"""

import math
from collections.abc import Iterator

import numpy as np

from ..inputs import Remedy
from ..model import Model
from ..model.beam import GratingLobes
from ..model.clearance import spacing_key
from ..model.geometry import AXES
from ..solver.factors.line import Line
from ..solver.sphere import skirts
from ..solver.sphere.lattice import Lattice
from ..theory import Floats, X, Y, Z, decibels, steering
from ..words import Phrase, fixed, listed, short, typed
from .notice import Notice

_MOST_LISTED = 3  # directions in one notice
_JUST_OUTSIDE = 1.5  # a lobe whose cosines reach further than this is not near the visible region
_SAME_AIM = 0.05  # direction cosines that differ by less than this are the same beam
_HIGHER = 1.01  # a skirt that is within 0.1 dB of the side lobes is no higher than they are
_NO_SIDE_LOBES = 1e-8  # 160 dB down, which is lower than any taper can ask for
_WORTH_TELLING = 0.1  # 20 dB down: a skirt is compared with this if there are no side lobes


def about_grating_lobes(model: Model) -> Iterator[Notice]:
    """Tell of any visible grating lobes, or else of a skirt that is higher than the side lobes."""
    lobes = model.grating
    if lobes and len(lobes.visible):
        yield from _about_visible_lobes(model, lobes)
    elif lobes:
        yield from _about_skirts(model, lobes)


def _about_visible_lobes(model: Model, lobes: GratingLobes) -> Iterator[Notice]:
    """Say where the visible grating lobes are, and which spacing would avoid them."""
    grounded = model.geometry.grounded
    places = _describe(lobes.lattice, lobes.visible, grounded=grounded)
    if grounded:  # the ground may reflect a lobe onto the beam itself
        (beam,) = _describe(lobes.lattice, lobes.beam[None], grounded=True)
        places = [place for place in places if place != beam]
    if not places:
        return
    where = listed(places, _MOST_LISTED)
    limits, remedy = _closer_spacing(model, lobes)
    if limits:
        text = Phrase("notice.grating-lobes", where=where, limit=limits)
        yield Notice("grating-lobes", text, remedy)
    else:  # there is no limit to quote, as for a circular array, so the advice is general
        yield Notice("grating-lobes", Phrase("notice.grating-lobes.placed", where=where), None)


def _about_skirts(model: Model, lobes: GratingLobes) -> Iterator[Notice]:
    """Tell of the highest skirt, if it rises above the side lobes."""
    invisible_lobes = lobes.lattice.repeats(lobes.beam, _JUST_OUTSIDE)
    shapes = _beam_shapes(lobes) if len(invisible_lobes) else None
    if not shapes:
        return
    skirt = skirts.highest_skirt(model.patterns["total"], lobes.lattice, invisible_lobes, shapes)
    if not skirt:
        return
    level = skirt.field / (model.maximum("total") or 1)
    side_lobe = max(shape.side_lobe for shape in shapes)
    reference = side_lobe if side_lobe > _NO_SIDE_LOBES else _WORTH_TELLING
    if level > _HIGHER * reference:
        (where,) = _describe(lobes.lattice, skirt.cosines[None], grounded=model.geometry.grounded)
        text = Phrase("notice.grating-skirt", where=where, level=fixed(float(decibels(level))))
        _, remedy = _closer_spacing(model, lobes)
        yield Notice("grating-skirt", text, remedy)


def _beam_shapes(lobes: GratingLobes) -> list[skirts.BeamShape] | None:
    """Measure the beam along each step of the lattice, if the elements are regularly spaced."""
    table = lobes.lattice.aimed_weights(lobes.weights, lobes.beam)
    return None if table is None else skirts.beam_shapes(table)


def _axis_of(step: Floats) -> int | None:
    """Return X, Y or Z if a step lies along that axis."""
    axis = int(np.abs(step).argmax())
    has_one_component = np.abs(step).sum() < abs(step[axis]) * (1 + 1e-6)
    return axis if has_one_component else None


def _describe(lattice: Lattice, lobes: Floats, *, grounded: bool) -> list[str]:
    """Write the direction of each lobe as text, such as "θ = 60.0°", and leave out repeats.

    `lobes` has the cosines of one lobe in each row. If the array is over a ground, a lobe that
    points downwards is given by the direction of its reflection.
    """
    axis = _axis_of(lattice.steps[0]) if lattice.dimensions == 1 else None
    directions = lattice.directions_of(lobes)[:, 0].round(6) + 0.0  # adding 0 removes any −0
    if grounded:
        directions[:, Z] = np.abs(directions[:, Z])
    if axis is not None:  # a linear array's lobes are cones, so one angle describes each
        name = "θ" if axis == Z else f"∠(+{AXES[axis]})"
        angles = np.sort(np.degrees(np.arccos(np.clip(directions[:, axis], -1, 1))))
        return list(dict.fromkeys(f"{name} = {fixed(angle)}°" for angle in angles))
    theta = np.degrees(np.arccos(np.clip(directions[:, Z], -1, 1))).round(1)
    phi = np.degrees(np.arctan2(directions[:, Y], directions[:, X])).round(1)
    pairs = sorted(set(zip(theta.tolist(), phi.tolist(), strict=True)))
    return [f"(θ, φ) = ({fixed(from_z)}°, {fixed(from_x)}°)" for from_z, from_x in pairs]


def _longest_step(beam: Floats, line: Line, steer: str) -> float:
    """Return the step, in wavelengths along one line of a grid, at which a grating lobe appears.

    `beam` gives the beam's cosines, and `steer` names the kind of steering.
    """
    if steer.startswith("hansen"):
        # Hansen-Woodyard end-fire adds a phase of π/N, which does not shrink with the spacing. Its
        # grating lobe appears, opposite the beam, when 2kd + π/N = 2π.
        return (1 - 0.5 / line.size) / 2
    cosine_along = beam[line.axis]
    cosine_across = math.sqrt(max(beam @ beam - cosine_along**2, 0))
    return steering.widest_spacing(cosine_along, cosine_across)


def _closer_spacing(model: Model, lobes: GratingLobes) -> tuple[str, Remedy | None]:
    """Return the limits that a grid's spacings break, as in "d < 0.667 λ", and a remedy.

    The remedy reduces the spacings until no grating lobe or skirt is visible. A custom or circular
    array has no single spacing, and so has neither limits nor a remedy.
    """
    settings, grid = model.settings, model.geometry.grid
    shapes = _beam_shapes(lobes)
    axes = [_axis_of(step) for step in lobes.lattice.steps]
    if not grid or not shapes or None in axes:
        return "", None

    if model.wires:
        # Mutual coupling is on, so the currents will change with the spacing. Allow for a beam that
        # is 50% wider. No half-width can exceed 0.5, which is half way to the next grating lobe.
        shapes = [skirts.BeamShape(min(1.5 * shape.half_width, 0.5), 0) for shape in shapes]

    limits, edits = [], {}
    lines = {line.axis: line for line in grid.lines}
    for axis, step, shape in zip(axes, lobes.lattice.steps, shapes, strict=True):
        assert axis is not None
        line = lines[axis]
        limit = _longest_step(lobes.beam, line, settings.steer)
        limit *= line.spacing / abs(step[line.axis])  # if elements are off, a step may skip some
        # Leave room for the skirt as well, and round down to a hundredth of a wavelength.
        safe = math.floor(100 * limit * (1 - shape.half_width) + 1e-6) / 100
        key = spacing_key(settings, line)
        if line.spacing > safe:
            edits[key] = typed(max(safe, 0.01))
        if line.spacing >= limit * (1 - 1e-4):
            limits.append(f"{key} < {short(limit, 3)} λ")

    # If the weights themselves aim the beam, a new spacing would move it, and might not help.
    steered_to = lobes.lattice.cosines_of(np.array(model.geometry.aim))
    is_aimed_by_steering = np.abs(steered_to - lobes.beam).max() < _SAME_AIM
    if not edits or not is_aimed_by_steering:
        return ", ".join(limits), None
    change = ", ".join(f"{key} = {spacing} λ" for key, spacing in edits.items())
    if settings.beta:  # β has to shrink with the spacing, to keep the beam in place
        edits["beta"] = typed(-360 * float(edits["d"]) * steered_to[grid.columns.axis], 2)
    return ", ".join(limits), Remedy(Phrase("remedy.set", change=change), edits)
