"""Find the smallest linear array that meets a scan angle, a beamwidth and a side lobe level.

The array has a Dolph-Chebyshev taper. The scan angle `theta0` and the half-power beamwidth `hpbw`
are in degrees. `sll` is how far the side lobes must be below the beam, in positive dB.
"""

import math

import numpy as np

from ...inputs import InputError, Texts, check
from ...inputs.settings import MILDEST_SIDE_LOBES, MOST_IN_A_LINE
from ...model import ModelCache
from ...theory import synthesis
from ...words import Phrase, fixed, short, typed

_SIZES = np.arange(2.0, MOST_IN_A_LINE + 1)  # every number of elements that is allowed
_MOST_MEASURED = 4  # of the sizes that the formula accepts, only the smallest few are tried
_WIDTH_TOLERANCE = 1e-6  # as a fraction of the beamwidth
_LEVEL_TOLERANCE = 1e-4  # dB
#: `typed` rounds to six decimal places. Taking this many wavelengths off a spacing makes it round
#: down, because a wider spacing would let the edge of a grating lobe rise above the side lobes.
_ROUND_DOWN = 5e-7


def meet(theta0: float, hpbw: float, sll: float, models: ModelCache) -> Texts:
    """Return the design, as the text of each setting, or raise InputError if there is none.

    For each number of elements, a formula gives the widest spacing that keeps the grating lobe down
    at the side lobe level, and the beamwidth at that spacing. The smallest arrays whose beams are
    narrow enough are then built and measured. The first that really meets the limits is returned.
    """
    cosine = math.cos(math.radians(theta0))
    spacings, widths = synthesis.best_chebyshev(_SIZES, cosine, sll)
    widths = np.degrees(widths)
    narrow_enough = np.flatnonzero(widths <= hpbw * (1 + _WIDTH_TOLERANCE))
    for index in narrow_enough[:_MOST_MEASURED]:
        texts = {
            "n": typed(_SIZES[index]),
            "d": typed(spacings[index] - _ROUND_DOWN),
            "steer": "scan",
            "theta0": typed(theta0),
            "element": "isotropic",
            "taper": "chebyshev",
            "sll": typed(sll),
        }
        measured = check(texts).build(models.model).measure()
        has_low_side_lobes = measured.sll_db is None or measured.sll_db <= -sll + _LEVEL_TOLERANCE
        has_narrow_beam = (measured.hpbw_deg or 360) <= hpbw
        if has_low_side_lobes and has_narrow_beam and not measured.grating_lobes_deg:
            return texts
    raise InputError(_why_impossible(cosine, hpbw, sll, narrowest=widths[-1]))


def _why_impossible(cosine: float, hpbw: float, sll: float, narrowest: float) -> Phrase:
    """Write the error message for a specification that no array meets.

    Higher side lobes give a narrower beam. So the message offers the lowest side lobe level, in
    whole dB, at which the largest array would meet the beamwidth. If there is none, it says so.

    `cosine` is cos θ₀, and `narrowest` is the beamwidth of the largest array at the level `sll`.
    """
    details = {"limit": MOST_IN_A_LINE, "hpbw": short(hpbw), "best": short(narrowest, 3)}
    milder_levels = np.arange(math.ceil(sll) - 1, MILDEST_SIDE_LOBES - 1, -1.0)
    for level in milder_levels.tolist():
        _, (width_of_largest,) = synthesis.best_chebyshev(_SIZES[-1:], cosine, level)
        if math.degrees(width_of_largest) <= hpbw:
            return Phrase("error.spec.side-lobes", level=fixed(-level, 0), **details)
    return Phrase("error.spec.beamwidth", **details)
