"""Progressive phase on a linear array of N elements d apart, and where it puts the lobes.

Each element leads the one before it by β, so at θ from the array axis its wave leads by
ψ = kd cos θ + β. The beam is at ψ = 0, and it repeats wherever ψ is a multiple of 2π. Directions
are given as cos θ. The range from −1 to 1 is the visible region.
"""

import math

import numpy as np

from .space import Floats, K


def phase_step(d: float, cosine: float) -> float:
    """Return the progressive phase shift that steers the beam.

    β = −kd cos θ₀, which points the beam at θ₀.

    >>> math.degrees(phase_step(d=0.25, cosine=1))  # ordinary end-fire
    -90.0
    """
    return -K * d * cosine


def hansen_woodyard(n: int, d: float, cosine: float) -> float:
    """Return the progressive phase shift of a Hansen-Woodyard end-fire array.

    β = ∓(kd + π/N), for a beam at cos θ = ±1 that is narrower than ordinary end-fire's.

    >>> round(math.degrees(hansen_woodyard(n=10, d=0.25, cosine=1)))
    -108
    """
    return phase_step(d, cosine) - cosine * math.pi / n


def beam_cosine(d: float, beta: float) -> float:
    """Return where a progressive phase shift puts the beam.

    cos θ₀ = −β/kd. If that is not visible, β is first brought within ±π.

    >>> round(beam_cosine(d=0.5, beta=math.radians(-90)), 9)  # θ₀ = 60°
    0.5
    """
    if abs(beta) > K * d * (1 + 1e-12):
        beta -= 2 * math.pi * round(beta / (2 * math.pi))
    return -beta / (2 * math.pi) / d


def repeats(d: float, cosine: float, reach: float = 1.0) -> Floats:
    """Return the directions of the beam and of its grating lobes.

    cos θ = cos θ₀ + mλ/d, for each whole m that keeps it within ±`reach`.

    At a spacing of λ, a broadside beam has a grating lobe at each end of the array axis:

    >>> repeats(d=1, cosine=0).tolist()
    [-1.0, 0.0, 1.0]
    """
    reach *= 1 + 1e-9  # so that rounding does not lose a lobe that is just visible
    orders = np.arange(math.ceil(d * (-reach - cosine)), math.floor(d * (reach - cosine)) + 1)
    return cosine + orders / d


def widest_spacing(along: float, across: float = 0.0) -> float:
    """Return the widest spacing that has no grating lobe.

    d = λ / (|u₀| + √(1 − v₀²)): the spacing at which a grating lobe's peak becomes visible.

    u₀ and v₀ are the beam's cosines along the array axis, and across it in a planar array. For a
    linear array this is λ / (1 + |cos θ₀|).

    >>> widest_spacing(along=1), widest_spacing(along=0)  # end-fire, broadside
    (0.5, 1.0)
    """
    room = abs(along) + math.sqrt(max(1 - across**2, 0))
    return 1 / max(room, 1e-3)  # a beam along the other axis has no limit: 1000 λ will do


def phases_towards(positions: Floats, direction: Floats) -> Floats:
    """Return each element's steering phase.

    −k (rₙ − r₁)·u₀: the phases that point a beam at u₀, for elements at any positions rₙ.

    Each undoes its element's lead in that direction. In a linear array, they are the multiples of
    β.

    >>> pair = np.array([[0, 0, 0], [0.25, 0, 0]])
    >>> np.degrees(phases_towards(pair, np.array([1, 0, 0])))[1].item()
    -90.0
    """
    phases: Floats = -K * ((positions - positions[0]) @ direction)
    return phases
