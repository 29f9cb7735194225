"""The smallest linear array that meets a scan angle, a beamwidth and a side lobe level."""

import math

import numpy as np

from ...inputs import InputError, Texts, check
from ...inputs.settings import MILDEST_SIDE_LOBES, MOST_IN_A_LINE
from ...model import ModelCache
from ...theory import synthesis
from ...words import Phrase, fixed, short, typed

_SIZES = np.arange(2.0, MOST_IN_A_LINE + 1)


def meet(theta0: float, hpbw: float, sll: float, models: ModelCache) -> Texts:
    """A design that measurement confirms, or InputError that says which demand fails."""
    cosine = math.cos(math.radians(theta0))
    spacings, widths = synthesis.best_chebyshev(_SIZES, cosine, sll)
    widths = np.degrees(widths)
    for index in (widths <= hpbw * (1 + 1e-6)).nonzero()[0][:4]:
        texts = {"n": typed(_SIZES[index]), "d": typed(spacings[index] - 5e-7)}
        texts |= {"steer": "scan", "theta0": typed(theta0), "element": "isotropic"}
        texts |= {"taper": "chebyshev", "sll": typed(sll)}
        result = check(texts).build(models.model).measure()
        low = result.sll_db is None or result.sll_db <= -sll + 1e-4
        if low and (result.hpbw_deg or 360) <= hpbw and not result.grating_lobes_deg:
            return texts

    def best(level: float) -> float:
        return math.degrees(synthesis.best_chebyshev(_SIZES[-1:], cosine, level)[1][0])

    facts = {"limit": MOST_IN_A_LINE, "hpbw": short(hpbw), "best": short(widths[-1], 3)}
    levels = np.arange(math.ceil(sll) - 1, MILDEST_SIDE_LOBES - 1, -1.0).tolist()
    if (level := next((level for level in levels if best(level) <= hpbw), None)) is None:
        raise InputError(Phrase("error.spec.beamwidth", **facts))
    raise InputError(Phrase("error.spec.side-lobes", level=fixed(-level, 0), **facts))
