"""The waves close to an array, for the animation in the Waves view.

The far-field sum does not hold this close, so each source's wave is taken at its true distance.
Single precision is enough for a picture, and halves the cost.

The picture lies in the plane of a *cut*, which is spanned by the unit vectors `start` (at 0°) and
`quarter` (at 90°). Distances are in wavelengths.
"""

import numpy as np
from numpy.typing import NDArray

from ..theory.space import Floats, K
from .cut.great_circles import CutPlane

#: This many wavelengths are added to a distance, to keep the amplitude finite at a source.
_SOFTENING = np.float32(0.1)


def ripples(positions: Floats, cut: CutPlane, coordinates: Floats) -> NDArray[np.complex64]:
    """Return each source's wave on a square of points in the plane of a cut.

    `coordinates` are the points' places along either side of the square. The result is indexed
    [along the cut's `start`, along its `quarter`, source]. The waves fade as 1/√r, and not as 1/r,
    so that they stay visible to the edge of the picture.
    """
    along_start, along_quarter = positions @ cut.start, positions @ cut.quarter
    from_origin_squared = (positions**2).sum(axis=1)
    off_plane_squared = np.maximum(from_origin_squared - along_start**2 - along_quarter**2, 0)
    # A squared distance is the sum of a part that depends only on the point's row, and a part that
    # depends only on its column. Each part is indexed [row or column, source].
    by_row = ((coordinates[:, None] - along_start) ** 2 + off_plane_squared).astype(np.float32)
    by_column = ((coordinates[:, None] - along_quarter) ** 2).astype(np.float32)
    distance = np.sqrt(by_row[:, None] + by_column)
    amplitude = (distance + _SOFTENING) ** np.float32(-0.5)
    phase = distance * np.float32(-K)
    waves = np.empty(distance.shape, np.complex64)
    waves.real, waves.imag = amplitude * np.cos(phase), amplitude * np.sin(phase)
    return waves
