"""Find the real zeros, of any order, of the array polynomial p(ψ) = Σ wₙ exp(jnψ).

p is the array factor of a linear array with the weights wₙ, so its real zeros give the nulls of the
pattern. It is tabulated at evenly spaced values of ψ, called *nodes*. A *step* is the distance
between two nodes, and a *stretch* is a run of consecutive nodes.

Two kinds of error can hide a zero. p is scaled to be at most about 1, and any value below `NOISE`
is only the rounding error of the arithmetic. Also, weights that were rounded to 9 digits can change
p by up to `ROUNDED_WEIGHTS_FLOOR`, which is larger. That can split a double zero into two.

The search has three stages:

1. A simple or double zero is found as a root of the parabola that fits p beside it.
2. A zero of higher order, or a crowd of zeros, lies in an *unclear stretch*, where p is too flat or
   too small for a parabola to show it. `rational_fit` finds such zeros from the shape of p around
   the stretch. Its result is called a *fit*.
3. Where no fit can be trusted, a deep minimum counts as a zero, and so does the middle of a stretch
   that is below `NOISE`.
"""

from typing import NamedTuple

import numpy as np

from ...theory import Complexes, Floats
from .. import search
from ..numerics import NOISE, TAU, Flags, Integers
from .rational_fit import EXACT, ROUNDED_WEIGHTS_FLOOR, FittedZeros, RationalFit

_DEEP = 1e-4  # a minimum that is this fraction of the field two steps away is a zero
_CONVERGED = 1e-4  # steps: after a move this small, the error is about its cube
_MOST_ITERATIONS = 4  # each cubes the error
_SPLIT_BY_ROUNDING = 4e-4  # radians: rounded weights can split a double zero by this much
_MOST_FITS = 24  # only large arrays have more unclear stretches, and theirs are narrow
_MOST_FAILED_FITS = 4  # a fit that fails costs the most, and the next is likely to fail too
_MARGIN = 2.3  # steps added to each end of a stretch: not whole, as zeros often lie on nodes
_TINY = 1e-100  # added to a divisor that may be zero


class Zeros(NamedTuple):
    """Where a polynomial vanishes."""

    psi: Floats  # from 0 to 2π
    uncertainty: Floats  # of each, in radians; 0 where it is not estimated


class ZeroFinder:
    """Finds the zeros of a polynomial of `order` weights, from its tabulated Taylor series.

    `series` is indexed [node, term]. At x steps from a node, p is Σ series[node, k] xᵏ.
    A *place* is a value of ψ, counted in steps: the place 2.5 is half way from node 2 to node 3.
    A *lobe* is a range of ψ that is 2π / `order` wide, as a uniform array's side lobes are.
    """

    def __init__(self, series: Complexes, order: int) -> None:
        self._series = series
        self._nodes = len(series)
        self._radians_per_step = TAU / self._nodes
        self._steps_per_lobe = self._nodes / order
        # The magnitudes of the first four terms at each node.
        self._value, self._slope, quadratic, self._cubic = np.abs(series[:, :4]).T
        #: About the greatest that |p| can be within one step of each node.
        self._local_size = self._value + self._slope + quadratic

    def find(self) -> Zeros:
        """Find the clear zeros first, then fit the unclear stretches, then estimate the rest."""
        # Beside any zero, Newton's method would move by less than one step.
        is_beside_a_zero = (self._value < self._slope) & (self._local_size > NOISE)
        places = self._simple_and_double_zeros(is_beside_a_zero.nonzero()[0].astype(float))

        is_faint = self._local_size < ROUNDED_WEIGHTS_FLOOR
        # The cubic term is this large only within a step of a triple zero, or of a worse crowd.
        is_flat = self._local_size < 6 * self._cubic
        is_unclear = is_faint | is_flat
        fitted: list[float] = []
        uncertainties: list[float] = []
        for nodes, fit in self._fit_stretches(is_unclear):
            places = places[~self._is_within_margin(places, nodes)]  # the fit overrules these
            is_unclear[nodes % self._nodes] = False
            fitted += fit.places
            uncertainties += [fit.uncertainty] * len(fit.places)

        if is_unclear.any():  # some stretches could not be fitted, so their zeros are estimated
            is_lost_in_noise = self._local_size <= NOISE
            places = self._add_middles(places, is_unclear & is_lost_in_noise)
            places = self._add_deep_minima(places, is_unclear & ~is_lost_in_noise)
        psi = np.concatenate([places, fitted]) % self._nodes * self._radians_per_step
        return Zeros(psi, np.append(np.zeros(len(places)), uncertainties))

    def _derivatives(self, places: Floats) -> Complexes:
        """Return p, p′ and p″/2 at each place, apart from a phase that the three share."""
        nodes = np.rint(places)
        terms = self._series.take(nodes.astype(np.intp) % self._nodes, axis=0)
        offset = places - nodes + 0j
        value = slope = quadratic = np.zeros(places.shape, complex)
        for coefficient in np.moveaxis(terms, -1, 0)[::-1]:  # Horner's rule, for the three at once
            quadratic = quadratic * offset + slope
            slope = slope * offset + value
            value = value * offset + coefficient
        return np.array([value, slope, quadratic])

    def _magnitude(self, places: Floats) -> Floats:
        """Return |p| at each place."""
        magnitude: Floats = np.abs(self._derivatives(places)[0])
        return magnitude

    def _simple_and_double_zeros(self, places: Floats) -> Floats:
        """Refine first guesses, `places`, and return the distinct zeros to which they lead.

        Near a place, p is about value + slope × x + quadratic × x², where x is in steps. Each
        iteration moves the place to the nearer root of that parabola, by at most one step.
        """
        if not len(places):
            return places
        for _ in range(_MOST_ITERATIONS):
            value, slope, quadratic = self._derivatives(places)
            # `root` is the square root in the quadratic formula, and is not a root of the parabola.
            root = np.sqrt(slope * slope - 4 * value * quadratic)
            root *= np.copysign(1, (root * slope.conj()).real)  # the sign that gives the nearer
            separation = np.abs(root) / (np.abs(quadratic) + _TINY)  # of the parabola's two roots
            # Decide whether the two roots are really one double zero. They are *blurred* if |p|
            # between them is so small that rounded weights could explain it. Blurred roots count as
            # one zero if that height is only noise, or if they are as close as a split double zero.
            height_between = np.abs(root) * separation / 4
            is_blurred_pair = (separation < 1) & (height_between < ROUNDED_WEIGHTS_FLOOR)
            is_close_pair = separation * self._radians_per_step < _SPLIT_BY_ROUNDING
            is_double = is_blurred_pair & ((height_between < NOISE) | is_close_pair)
            # A double zero is at the parabola's vertex, and a simple one at its nearer root.
            numerator, denominator = np.where(
                is_double, [slope, 2 * quadratic], [2 * value, slope + root]
            )
            move = (numerator / (denominator + _TINY)).real
            places = places - np.minimum(np.maximum(move, -1), 1)
            has_converged = np.abs(move) < _CONVERGED
            if has_converged.all():
                break
        # Only the real part of each move was made, so a place can also settle on a minimum that is
        # not a zero. Keep it only if |p| there is far below |p| two steps away, or it is blurred.
        two_steps_away = 2 * np.abs(slope) + 4 * np.abs(quadratic)
        is_deep = np.abs(value) <= NOISE + _DEEP * two_steps_away
        zeros = np.sort(places[has_converged & (is_deep | is_blurred_pair)] % self._nodes)
        # The nodes on either side of a zero both lead to it.
        is_new = np.diff(zeros, prepend=zeros[-1:] - self._nodes) > _CONVERGED
        return zeros[is_new]

    def _stretches(self, is_chosen: Flags, greatest_gap: float) -> Integers:
        """Group the chosen nodes into stretches, and return a row (first, last) for each stretch.

        Nodes that are at most `greatest_gap` steps apart share a stretch. A stretch may wrap round
        at ψ = 2π: with 256 nodes, the nodes 254, 255, 0 and 1 give the row (254, 257).
        """
        nodes = is_chosen.nonzero()[0]
        previous = np.concatenate([nodes[-1:] - self._nodes, nodes[:-1]])
        begins_a_stretch = nodes - previous > greatest_gap
        firsts, lasts_before = nodes[begins_a_stretch], previous[begins_a_stretch]
        lasts = np.concatenate([lasts_before[1:], lasts_before[:1] + self._nodes])
        return np.array([firsts, lasts]).T

    def _fit_stretches(self, is_unclear: Flags) -> list[tuple[Integers, FittedZeros]]:
        """Return the nodes and the zeros of each unclear stretch that can be fitted."""
        stretches = self._stretches(is_unclear, self._steps_per_lobe)
        widest_first = stretches[np.argsort(stretches[:, 0] - stretches[:, 1])]
        fits, failures = [], 0
        for first, last in widest_first[:_MOST_FITS].tolist():
            nodes = np.arange(first, last + 1)
            if fit := self._lone_triple_zero(nodes % self._nodes) or self._fit(first, last):
                fits.append((nodes, fit))
            else:
                failures += 1
            if failures == _MOST_FAILED_FITS:
                break
        return fits

    def _lone_triple_zero(self, nodes: Integers) -> FittedZeros | None:
        """Recognise a triple zero that lies exactly on a node, as a triangular taper's does.

        This shortcut saves the cost of a fit. The result is None for any other kind of stretch.
        """
        centre = nodes[len(nodes) // 2]
        vanishes_on_node = self._local_size[centre] < EXACT
        # While the third derivative is steady, the stretch can hold no other zero.
        is_alone = np.ptp(self._cubic[nodes]) + NOISE < self._cubic[centre] / 2
        return FittedZeros([centre], 0.0) if vanishes_on_node and is_alone else None

    def _fit(self, first: int, last: int) -> FittedZeros | None:
        """Fit the zeros between two nodes, or return None if no fit can be trusted."""
        fit = RationalFit(self._derivatives, self._nodes, self._steps_per_lobe)
        return fit.zeros_near((first + last) / 2, (last - first) / 2 + _MARGIN)

    def _is_within_margin(self, places: Floats, stretch: Integers) -> Flags:
        """Tell which places lie in a stretch of nodes, or in the margin around it."""
        from_start = (places - (stretch[0] - _MARGIN)) % self._nodes
        is_within: Flags = from_start <= stretch[-1] - stretch[0] + 2 * _MARGIN
        return is_within

    def _add_middles(self, places: Floats, is_lost: Flags) -> Floats:
        """Add one zero to `places` for each stretch in which |p| is below the noise floor.

        The zero is put half way between the two points at which |p| falls to that floor. Any zero
        that was already found in the stretch cannot be trusted, and is removed.
        """
        ends = self._stretches(is_lost, 1).astype(float)
        outside = ends + np.array([-2, 2])  # search inwards, from two steps beyond each end
        edges = search.crossings(self._magnitude, outside.ravel(), ends.ravel(), NOISE)
        touches_lost = (is_lost | np.roll(is_lost, -1))[places.astype(np.intp) % self._nodes]
        return np.append(places[~touches_lost], edges.reshape(-1, 2).mean(axis=1))

    def _add_deep_minima(self, places: Floats, is_unclear: Flags) -> Floats:
        """Add each deep minimum at an unclear node that is not already beside a known zero."""
        beside_known = (np.rint(places) + np.array([[-1], [0], [1]])) % self._nodes
        is_free = is_unclear.copy()
        is_free[beside_known.astype(np.intp)] = False
        minima = search.local_maxima(-self._value)
        minima = minima[is_free[minima]]
        lowest, _ = search.extrema(self._magnitude, minima - 1.0, minima + 1.0, sign=-1)
        is_deep = self._magnitude(lowest) <= _DEEP * self._magnitude(lowest + 2)
        return np.append(places, lowest[is_deep])
