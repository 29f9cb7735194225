"""The smallest linear array that meets a scan angle, a beamwidth and a side lobe level."""

import math

import numpy as np

from ..inputs.errors import InputError
from ..inputs.link import Texts
from ..model.cache import model_of
from ..theory import synthesis
from ..words import Phrase, fixed, short, typed

MOST_ELEMENTS = 1024
_MILDEST = 4.0  # dB: any higher, and side lobes would reach half power


def meet(theta0: float, hpbw: float, sll: float) -> Texts:
    """A design that measurement confirms, or InputError that says which demand fails."""
    cosine = math.cos(math.radians(theta0))
    found = synthesis.narrowest(cosine, sll=sll, most=MOST_ELEMENTS)
    widths = np.degrees(found.beamwidths)
    for index in (widths <= hpbw * (1 + 1e-6)).nonzero()[0][:4]:
        texts = {"n": str(found.sizes[index]), "d": typed(found.spacings[index] - 5e-7)}
        texts |= {"steer": "scan", "theta0": typed(theta0), "element": "isotropic"}
        texts |= {"taper": "chebyshev", "sll": typed(sll)}
        result = model_of(texts).measure()
        low = result.sll_db is None or result.sll_db <= -sll + 1e-4
        if low and (result.hpbw_deg or 360) <= hpbw and not result.grating_lobes_deg:
            return texts

    def best(level: float) -> float:
        return math.degrees(
            synthesis.narrowest(cosine, sll=level, most=MOST_ELEMENTS).beamwidths[-1]
        )

    facts = {"limit": MOST_ELEMENTS, "hpbw": short(hpbw), "best": short(widths[-1], 3)}
    levels = np.arange(math.ceil(sll) - 1, _MILDEST - 1, -1.0).tolist()
    if (level := next((level for level in levels if best(level) <= hpbw), None)) is None:
        raise InputError(Phrase("error.spec.beamwidth", **facts))
    raise InputError(Phrase("error.spec.side-lobes", level=fixed(-level, 0), **facts))
