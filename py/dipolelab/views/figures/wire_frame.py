"""The 3-D pattern as a line drawing, for paper and for a browser that has no WebGL.

A *panel* describes one picture as plain data, and its *marks* are the lines, dots and labels in it.
The *context* holds the design's computed results (its *model*) and the page's state. The *cut* is
the plane that the polar plots show. A *camera* projects points in space onto the flat picture.

`plot` names the pattern that is drawn: "element", "array_factor" or "total". It also names the
colour of that pattern's lines. A point that is NaN makes a gap in a line.
"""

import math

import numpy as np
from numpy.typing import NDArray

from ...solver import directions
from ...theory.space import Floats, direction
from ..drawing import Context, figure
from ..plots.levels import share
from ..scene import Panel
from .perspective import Camera, camera_for
from .whole_array import axes_and_cut, pattern_on_cut

_THETA, _PHI = np.radians(np.linspace(0, 180, 181)), np.radians(np.linspace(0, 360, 121))
#: A line is drawn at every 4th sample of θ and every 5th sample of φ. The samples between them keep
#: the lines smooth.
_THETA_STRIDE, _PHI_STRIDE = 4, 5


def picture(context: Context) -> Panel:
    """Draw lines of constant θ and φ on the pattern. Those that face away are faint."""
    model, plot, words = context.model, context.state.show, context.words
    geometry, camera = model.geometry, camera_for(model.geometry.cut)
    field = model.patterns[plot](directions(_THETA[:, None], _PHI)) / (model.maximum(plot) or 1)
    # `share` gives a radius from 0 to 1, on the dB, field or power scale that the student chose.
    radius = share(np.minimum(field, 1), model.settings)
    surface = radius[..., None] * direction(*np.meshgrid(_THETA, _PHI, indexing="ij"))
    faces_camera = _faces(surface, camera)[..., None]
    back = _grid_lines(np.where(faces_camera, np.nan, surface))
    front = _grid_lines(np.where(faces_camera, surface, np.nan))
    marks = [
        camera.mark("line", back, "grid", width=0.6),
        *axes_and_cut(camera, geometry.cut, grounded=geometry.grounded),
        camera.mark("line", front, plot, width=0.6),
    ]
    if plot == "total":  # outline where the cut meets the surface, as on the total's polar plot
        marks.append(pattern_on_cut(context, camera) | {"colour": "ink", "fill": False})
    title = words("solid.title", plot=words(f"plot.{plot}"))
    return figure(title, (-1.25, 1.25), (-1.1, 1.25), marks, "")


def _faces(surface: Floats, camera: Camera) -> NDArray[np.bool_]:
    """Say at each point of a surface, indexed [θ, φ], whether its outside faces the camera."""
    along_theta = np.diff(surface, axis=0, append=surface[-1:])
    along_phi = np.diff(surface, axis=1, append=surface[:, 1:2])
    facing: NDArray[np.bool_] = np.cross(along_theta, along_phi) @ camera.towards_viewer >= 0
    return facing


def _grid_lines(surface: Floats) -> Floats:
    """List the points of the lines that are drawn, with a row of NaN to lift the pen after each."""
    lines = [*surface[::_THETA_STRIDE], *surface.swapaxes(0, 1)[::_PHI_STRIDE]]
    gap = np.full((1, 3), math.nan)
    return np.concatenate([part for line in lines for part in (line, gap)])
