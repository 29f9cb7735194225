"""Find zeros of the array polynomial p(ψ) that are hidden where p is too flat or too faint to see.

p(ψ) = Σ wₙ exp(jnψ) is the array factor for the weights wₙ, and its real zeros are the pattern's
nulls. Near a zero of high order, such as a binomial array's, p is smaller than its own rounding
error (the *noise*) over a whole range of ψ. That range is the *stretch*. The values of p inside it
cannot show where the zero is.

Near a zero of order m at ψ₀, the ratio p′/p is about m / (ψ − ψ₀). So the ratio has a *pole* at ψ₀,
and the numerator m is that pole's *residue*. This term is still large far outside the stretch,
where p is well above the noise. So a rational function (one polynomial divided by another) is
fitted to p′/p there. Its poles are trusted as zeros of p if their residues are whole numbers.

ψ is counted in *steps*, which are the spacing of the table from which p is evaluated.
"""

from collections.abc import Callable, Iterator
from typing import NamedTuple

import numpy as np

from ...theory import Complexes, Floats
from ..numerics import TAU

ROUNDED_WEIGHTS_FLOOR = 1e-8  # the most that weights rounded to 9 digits add to the field
EXACT = 1e-15  # an error this small cannot be improved on
_NEARLY_EXACT = 100 * EXACT
_OFF_THE_REAL_AXIS = 1e-3  # radians: how far rounded weights can move a real zero's pole
_WHOLE_NUMBER = 0.02  # a residue this near to a whole number is the order of a zero
_RADIANS_PER_ERROR = 1e3  # how far a pole may be from its zero, per unit of the fit's error
_CLEARLY_BETTER = 100  # a fit that is closer by less than this factor is only fitting the noise
_MOST_POLES = 20  # more seldom help, and a fit's cost grows as the cube of their number
_SAMPLES = 96  # for one fit: over twice its number of unknowns


class FittedZeros(NamedTuple):
    """The zeros that were found in one stretch, and how far from the truth they may be."""

    places: list[float]  # in steps
    uncertainty: float  # in radians


class _Fit(NamedTuple):
    """One rational function that approximates p′/p, and how closely it does so."""

    error: float
    poles: Complexes  # in steps from the middle of the stretch
    residues: Complexes


class RationalFit:
    """Finds the hidden zeros of one polynomial. A *place* is a value of ψ, counted in steps.

    `derivatives` gives p, p′ and p″/2 at any places. There are `steps` steps in one cycle of ψ, and
    `steps_per_lobe` steps in the width of a lobe, which is 2π/N for N weights.
    """

    def __init__(
        self, derivatives: Callable[[Floats], Complexes], steps: int, steps_per_lobe: float
    ) -> None:
        self._derivatives = derivatives
        self._steps, self._steps_per_lobe = steps, steps_per_lobe
        self._radians_per_step = TAU / steps

    def zeros_near(self, middle: float, half_width: float) -> FittedZeros | None:
        """Return the zeros within `half_width` of `middle`, or None if no fit can be trusted.

        Both arguments are in steps. Fits with more and more poles are tried. A later fit replaces
        an earlier one only if its score, for which lower is better, improves by a large factor.
        """
        best, score_to_beat = None, np.inf
        # Four half-widths out, the field is well clear of whatever blurred it.
        for fit in self._ever_closer_fits(middle, 4 * half_width + self._steps_per_lobe):
            is_inside = np.abs(fit.poles) <= half_width
            poles, residues = fit.poles[is_inside], fit.residues[is_inside]
            orders = residues.real.round()
            order_error = np.abs(residues - orders).max(initial=0)
            is_real = np.abs(poles.imag) * self._radians_per_step < _OFF_THE_REAL_AXIS

            # A fit must find a multiple zero (of order 2 or more), or else be nearly exact.
            # Rounding the weights splits a multiple zero into simple zeros, which surround it in
            # the complex plane, and a nearly exact fit finds those. So simple zeros replace an
            # earlier result only if they all lie on the real axis.
            trusts_simple_zeros = fit.error < _NEARLY_EXACT and (best is None or is_real.all())
            explains_the_stretch = trusts_simple_zeros or (orders > 1).any()
            orders_are_whole = order_error < _WHOLE_NUMBER
            score = order_error * fit.error
            if explains_the_stretch and orders_are_whole and score < score_to_beat:
                score_to_beat = score / _CLEARLY_BETTER
                uncertainty = order_error * half_width * self._radians_per_step
                uncertainty += _RADIANS_PER_ERROR * fit.error
                places = middle + poles.real[is_real & (orders > 0)]
                best = FittedZeros(places.tolist(), uncertainty)
        return best

    def _ever_closer_fits(self, middle: float, reach: float) -> Iterator[_Fit]:
        """Fit U/V to p′/p within `reach` of `middle`, with one more pole each time.

        Only the fits whose error is small enough are yielded. U and V are polynomials in
        t = tan(ψ/2), with ψ measured from `middle`, because p′/p is exactly rational in t. They
        minimise |p′V − pU|, which gives no weight to the samples that are lost in noise.
        """
        reach = min(reach, self._steps / 2)
        offsets = np.linspace(-reach, reach, _SAMPLES)
        if 2 * reach > _SAMPLES:  # there is room to sample at whole steps, where p is most exact
            offsets = (middle + offsets).round() - middle
        value, slope, _ = self._derivatives(middle + offsets)
        # Anything would fit a very faint field, so there the error has to be smaller still.
        acceptable_error = min(ROUNDED_WEIGHTS_FLOOR, 1e-3 * np.abs(value).max())
        slope_scale = np.pi / self._steps_per_lobe  # the noise in p′, over the noise in p
        t_scale = np.sin(reach * self._radians_per_step / 2)  # keeps powers of t from vanishing
        half_angles = offsets * self._radians_per_step / 2
        sines, cosines = np.sin(half_angles) / t_scale, np.cos(half_angles)

        for terms in range(2, _MOST_POLES + 2):
            # These are the powers of t, all multiplied by one power of cos(ψ/2) to stay finite.
            powers = np.vander(sines, terms) * np.vander(cosines, terms, increasing=True)
            # The powers are nearly parallel, so the fit is made in an orthonormal basis for them.
            basis, to_powers = np.linalg.qr(powers)
            # `system` times the coefficients of V and U gives p′V − pU at each sample. Its last
            # singular vector makes that smallest, and its last singular value is what remains.
            system = np.hstack([slope[:, None] / slope_scale * basis, -value[:, None] * basis])
            _, singular_values, vectors = np.linalg.svd(system, full_matrices=False)
            error, solution = singular_values[-1], vectors[-1].conj()
            if error < acceptable_error:
                v, u = np.linalg.solve(to_powers, solution.reshape(2, -1).T).T
                yield _Fit(error, *self._poles_and_residues(slope_scale * u, v, t_scale))
            if error < EXACT:
                return

    def _poles_and_residues(
        self, u: Complexes, v: Complexes, t_scale: float
    ) -> tuple[Complexes, Complexes]:
        """Return the poles of U/V, in steps, and their residues.

        `u` and `v` are the coefficients of U and V, as polynomials in tan(ψ/2) / `t_scale`.
        """
        t = np.roots(v)
        # At a root of V, the residue is U / V′. `t_per_step` turns V′ into a derivative per step.
        with np.errstate(all="ignore"):  # a zero weight at an end puts a pole at infinity
            t_per_step = (1 + (t * t_scale) ** 2) * self._radians_per_step / (2 * t_scale)
            residues = np.polyval(u, t) / (np.polyval(np.polyder(v), t) * t_per_step)
            poles = 2 * np.arctan(t * t_scale) / self._radians_per_step
        return poles.astype(complex), residues
