"""The real zeros, of any order, of p(ψ) = Σ w exp(jnψ), from its tabulated Taylor series.

Simple and double zeros are roots of the parabola that fits p beside them. A zero of higher order,
or a crowd of zeros, lies in a stretch where p is too flat or too faint to show it. But a zero of
order m is a simple pole of p′/p with residue m, and shapes that ratio far outside the stretch. So
a rational function is fitted to p′/p, and believed if its residues are whole numbers. Where none
is believed, a deep minimum is a zero, and so is the middle of a stretch under the noise floor.
"""

from collections.abc import Iterator
from typing import NamedTuple

import numpy as np
from numpy.typing import NDArray

from ...theory import Complexes, Floats
from .. import search
from ..numerics import NOISE, TAU, Integers

Flags = NDArray[np.bool_]

BLUR = 1e-8  # the most that weights rounded to 9 digits add to the field
_DEEP = 1e-4  # a minimum that is this fraction of the field two steps away is a zero
_SETTLED = 1e-4  # steps: after a move this small, the error is about its cube
_SPLIT = 4e-4  # radians: how far apart rounded weights leave the halves of a double zero
_ASIDE = 1e-3  # radians: how far they move a fitted zero off the real axis
_WHOLE = 0.02  # a residue this near to a whole number is the order of a zero
_LEVER = 1e3  # radians that a fitted zero may move, per unit of the fit's error
_EXACT = 1e-15  # a fit this close cannot be bettered
_MOST_POLES = 20  # more seldom help, and a fit's cost grows as their cube
_MOST_FITS = 24  # of the widest stretches; only large arrays have more, and theirs are narrow
_MOST_FAILURES = 4  # a fit that fails is the dearest, and the next is likely to fail too
_SAMPLES = 96  # for a fit: over twice its unknowns


class Zeros(NamedTuple):
    places: Floats  # ψ, from 0 to 2π
    slack: Floats  # how far each may be from the truth; 0 where that is not estimated


class Table:
    """`series` is [term, real or imaginary, node]. Places are counted in steps between nodes."""

    def __init__(self, series: Floats, elements: int) -> None:
        self._series, self._count = series, series.shape[2]
        self._step, self._lobe = TAU / self._count, self._count / elements

    def zeros(self) -> Zeros:
        count, head = self._count, self._series[:4]
        value, slope, bend, cubic = np.sqrt(np.einsum("tpn,tpn->tn", head, head))
        size = value + slope + bend
        # Beside any zero, Newton's method would move less than one step.
        places = self._plain(((value < slope) & (size > NOISE)).nonzero()[0].astype(float))
        # The cubic term is this large only within a step of a triple zero, or of a worse crowd.
        unclear = (size < BLUR) | (size < 6 * cubic)
        fitted: list[float] = []
        slack: list[float] = []
        runs, failures = self._runs(unclear, self._lobe), 0
        for first, last in runs[np.argsort(runs[:, 0] - runs[:, 1])[:_MOST_FITS]].tolist():
            # The margin is a little over two steps, since zeros often lie exactly on nodes.
            middle, half = (first + last) / 2, (last - first) / 2 + 2.3
            nodes = np.arange(first, last + 1) % count
            centre = nodes[len(nodes) // 2]
            # A triangular taper has a triple zero on a node. While p‴ is steady, it is alone.
            if size[centre] < _EXACT and np.ptp(cubic[nodes]) + NOISE < cubic[centre] / 2:
                fit: tuple[list[float], float] | None = [centre], 0.0
            else:
                fit = self._fitted(middle, half)
            if fit:
                places = places[(places - middle + half) % count > 2 * half]
                unclear[nodes] = False
                fitted += fit[0]
                slack += [fit[1]] * len(fit[0])
            elif (failures := failures + 1) == _MOST_FAILURES:
                break
        if unclear.any():
            places = self._with_floors(places, unclear & (size <= NOISE))
            places = self._with_dips(places, unclear & (size > NOISE), value)
        places = np.concatenate([places, fitted]) % count
        return Zeros(places * self._step, np.append(np.zeros(len(places) - len(slack)), slack))

    def _expand(self, places: Floats) -> Complexes:
        """p, p′ and p″/2 at each place, less a phase that the three share."""
        nodes = np.rint(places)
        parts = self._series.take(nodes.astype(np.intp) % self._count, axis=2)
        offset = places - nodes + 0j
        total = np.zeros((3, *places.shape), complex)
        for term in (parts[:, :1] + 1j * parts[:, 1:])[::-1]:
            total = total * offset + np.concatenate([term, total[:2]])
        return total

    def _field(self, places: Floats) -> Floats:
        field: Floats = np.abs(self._expand(places)[0])
        return field

    def _plain(self, places: Floats) -> Floats:
        """The simple and double zeros that lie within a step or two of the given places."""
        if not len(places):
            return places
        for _ in range(4):  # each pass cubes the error
            value, slope, bend = self._expand(places)
            root = np.sqrt(slope * slope - 4 * value * bend)
            root *= np.copysign(1, (root * slope.conj()).real)  # the sign for the nearer zero
            # The distance between the parabola's two zeros, and its height halfway between them.
            apart = np.abs(root) / (np.abs(bend) + 1e-100)
            height = np.abs(root) * apart / 4
            blurred = (apart < 1) & (height < BLUR)
            double = blurred & ((height < NOISE) | (apart * self._step < _SPLIT))
            top, bottom = np.where(double, [slope, 2 * bend], [2 * value, slope + root])
            move = (top / (bottom + 1e-100)).real
            places = places - np.minimum(np.maximum(move, -1), 1)
            settled = np.abs(move) < _SETTLED
            if settled.all():
                break
        deep = np.abs(value) <= NOISE + _DEEP * (2 * np.abs(slope) + 4 * np.abs(bend))
        places = np.sort(places[settled & (deep | blurred)] % self._count)
        return places[np.diff(places, prepend=places[-1:] - self._count) > _SETTLED]

    def _runs(self, chosen: Flags, gap: float) -> Integers:
        """[run, first or last] of the chosen nodes that are at most `gap` apart; it may pass 2π."""
        nodes = chosen.nonzero()[0]
        before = np.concatenate([nodes[-1:] - self._count, nodes[:-1]])
        starts = nodes - before > gap
        first, last = nodes[starts], before[starts]
        return np.array([first, np.concatenate([last[1:], last[:1] + self._count])]).T

    def _with_floors(self, places: Floats, lost: Flags) -> Floats:
        """The places, but with one at the middle of each run of nodes that are lost in noise."""
        ends = self._runs(lost, 1).astype(float)
        beyond = ends + np.array([-2, 2])
        edges = search.crossings(self._field, beyond.ravel(), ends.ravel(), NOISE)
        beside = (lost | np.roll(lost, -1))[places.astype(np.intp) % self._count]
        return np.append(places[~beside], edges.reshape(-1, 2).mean(axis=1))

    def _with_dips(self, places: Floats, unclear: Flags, value: Floats) -> Floats:
        """The places, and any deep minimum at the unclear nodes that is not beside one of them."""
        dips = search.summits(-value)
        taken = (np.rint(places) + np.array([[-1], [0], [1]])) % self._count
        free = unclear.copy()
        free[taken.astype(np.intp)] = False
        dips = dips[free[dips]]
        lowest, _ = search.extrema(self._field, dips - 1.0, dips + 1.0, sign=-1)
        deep = self._field(lowest) <= _DEEP * self._field(lowest + 2)
        return np.append(places, lowest[deep])

    def _fitted(self, middle: float, half: float) -> tuple[list[float], float] | None:
        """The zeros within `half` of `middle`, and their slack, if a fit is believed."""
        best, least = None, np.inf
        # Four half-widths out, the field is well clear of whatever blurred it.
        for error, poles, residues in self._fits(middle, 4 * half + self._lobe):
            near = np.abs(poles) <= half
            poles, orders = poles[near], residues[near].real.round()
            doubt = np.abs(residues[near] - orders).max(initial=0)
            real = np.abs(poles.imag) * self._step < _ASIDE
            # A close enough fit parts a rounded zero into a star of simple ones. So simple zeros
            # overrule a multiple one only if they lie in a row.
            simple = error < 100 * _EXACT and (best is None or real.all())
            if (simple or (orders > 1).any()) and doubt < _WHOLE and doubt * error < least:
                least = doubt * error / 100  # a fit only a little closer is fitting the noise
                slack = doubt * half * self._step + _LEVER * error
                best = (middle + poles.real[real & (orders > 0)]).tolist(), slack
        return best

    def _fits(self, middle: float, reach: float) -> Iterator[tuple[float, Complexes, Complexes]]:
        """The error, poles and residues of ever closer fits U/V to p′/p around `middle`.

        U and V are polynomials in t = tan(ψ/2), in which p′/p is exactly rational. They minimise
        |p′V − pU|, which gives no weight to samples that are lost in noise.
        """
        reach = min(reach, self._count / 2)
        offsets = np.linspace(-reach, reach, _SAMPLES)
        if 2 * reach > _SAMPLES:  # the series is best at its nodes
            offsets = (middle + offsets).round() - middle
        value, slope, _ = self._expand(middle + offsets)
        enough = min(BLUR, 1e-3 * np.abs(value).max())  # anything fits a field as faint as BLUR
        rate = np.pi / self._lobe  # the noise in p′ over that in p
        widest = np.sin(reach * self._step / 2)  # the unit of t, so that its powers do not vanish
        sin, cos = np.sin(offsets * self._step / 2) / widest, np.cos(offsets * self._step / 2)
        for terms in range(2, _MOST_POLES + 2):
            basis, to_powers = np.linalg.qr(np.vander(sin, terms) * np.vander(cos, terms, True))
            system = np.hstack([slope[:, None] / rate * basis, -value[:, None] * basis])
            _, errors, vectors = np.linalg.svd(system, full_matrices=False)
            if errors[-1] < enough:
                v, u = np.linalg.solve(to_powers, vectors[-1].conj().reshape(2, -1).T).T
                t = np.roots(v)
                with np.errstate(all="ignore"):  # zero weights at an end put a pole at infinity
                    per_step = (1 + (t * widest) ** 2) * self._step / (2 * widest)
                    residues = rate * np.polyval(u, t) / (np.polyval(np.polyder(v), t) * per_step)
                    poles = 2 * np.arctan(t * widest) / self._step
                yield errors[-1], poles, residues
            if errors[-1] < _EXACT:
                return
