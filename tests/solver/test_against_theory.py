"""Each fast path gives what the plain formula does, for seeded random arrays."""

import random

import numpy as np
import pytest
from pytest import approx

from dipolelab.solver import Curve, GridFactor, IntendedBeam, Line, Pattern, Polynomial
from dipolelab.solver.cut import great_circles
from dipolelab.solver.elements import Dipole, IdealDipole, Isotropic
from dipolelab.solver.factors.nonuniform_fft import NonuniformFFT
from dipolelab.solver.near_field import ripples
from dipolelab.solver.numerics import directions, gauss
from dipolelab.solver.sphere import maximum, radiated_power
from dipolelab.solver.sphere.lattice import Lattice, independent_steps
from dipolelab.theory import X, Y, Z, dipole, layouts, power, steering
from dipolelab.theory.array_factor import array_factor, phasors, uniform_factor
from dipolelab.theory.space import K, direction

pytestmark = pytest.mark.parametrize("seed", range(8))


class Sample:
    """A grid with random weights, which on even seeds are a column times a row."""

    def __init__(self, seed, most=7):
        self.rng = rng = random.Random(seed)
        self.columns, self.rows = (
            Line(a, rng.randint(2, most), rng.uniform(0.1, 1.3)) for a in (X, Y)
        )
        nx, ny = self.columns.size, self.rows.size
        weights = (
            self.complexes(nx * ny)
            if seed % 2
            else np.outer(self.complexes(ny), self.complexes(nx))
        )
        self.weights = weights.ravel() / np.abs(weights).sum()
        self.positions = layouts.grid(self.columns.points, self.rows.points)
        self.factor = GridFactor(self.weights, self.columns, self.rows)
        axis = rng.choice([X, Y, Z])
        wires = Dipole(axis, 0.5), Dipole(axis, rng.uniform(0.1, 3))
        self.element = rng.choice([Isotropic(), IdealDipole(axis), *wires])
        self.pattern = Pattern(self.element, self.factor)
        self.cut = great_circles.elevation(rng.uniform(0, 6)) if seed % 3 else great_circles.AZIMUTH

    def reals(self, count, low=-1, high=1):
        return np.array([self.rng.uniform(low, high) for _ in range(count)])

    def complexes(self, count):
        return self.reals(count) + 1j * self.reals(count)

    def plain(self, u):
        return array_factor(self.positions, self.weights, u)

    def total(self, u):
        return np.abs(self.plain(u)) * self.element.field(u[..., self.element.axis])

    def on_cut(self, angles):
        return np.transpose(self.cut.directions(angles))


def test_the_polynomial(seed):
    sample, n = Sample(seed), [1, 2, 3, 10, 63, 200, 513, 1024][seed]
    weights, cosines = sample.complexes(n) / n, sample.reals(50)
    u = np.column_stack([0 * cosines, np.sqrt(1 - cosines**2), cosines])
    expected = np.abs(array_factor(layouts.line(n, 0.7, Z), weights, u))
    assert Polynomial(weights)(K * 0.7 * cosines) == approx(expected, abs=1e-12)


def test_the_factor_anywhere_on_a_cut_and_on_a_grid(seed):
    sample = Sample(seed)
    theta, phi = sample.reals(40, 0, 7), sample.reals(40, 0, 7)
    assert (sample.factor.linear_factors is None) == bool(seed % 2)
    assert sample.factor(directions(theta, phi)) == approx(
        abs(sample.plain(direction(theta, phi))), abs=1e-12
    )
    assert sample.factor.along(sample.cut)(theta) == approx(
        abs(sample.plain(sample.on_cut(theta))), abs=1e-12
    )
    u, v = sample.reals(5), sample.reals(4)
    grid = np.stack([*np.meshgrid(u, v), np.zeros((4, 5))], axis=-1)
    assert np.abs(sample.factor.on_cosine_grid(u, v)[0] - sample.plain(grid)).max() < 1e-12


def test_the_nonuniform_fft(seed):
    sample = Sample(seed, most=60)
    u = direction(sample.reals(30, 0, 3), sample.reals(30, 0, 7))
    psi = (K * line.spacing * u[:, line.axis] for line in (sample.columns, sample.rows))
    assert np.abs(NonuniformFFT(sample.factor.weights[0])(*psi) - sample.plain(u)).max() < 1e-11


def test_the_element_and_its_nulls(seed):
    length, gamma = random.Random(seed).uniform(0.02, 5), np.linspace(0, np.pi, 20_001)
    plain = np.abs(dipole.field(gamma, length))
    assert np.abs(Dipole(Z, length).field(np.cos(gamma)) - plain / plain.max()).max() < 1e-6
    assert dipole.field(np.arccos(Dipole(Z, length).null_cosines()), length) == approx(0, abs=1e-7)
    assert np.abs(IdealDipole().field(np.cos(gamma)) - dipole.ideal_field(gamma)).max() < 1e-7


def test_radiated_power_and_the_peak(seed):
    sample, (nodes, shares) = Sample(seed, most=4), gauss(80)
    field = sample.total(direction(np.arccos(2 * nodes - 1)[:, None], np.arange(160) * np.pi / 80))
    assert radiated_power.mean_square(sample.pattern) == approx(
        (field**2).mean(axis=1) @ shares, rel=1e-6
    )
    peak = maximum.find_peak(sample.pattern, (0, 0, 1))
    assert peak.field == approx(sample.total(np.array(peak.direction)))
    assert field.max() <= peak.field * (1 + 1e-5)


def test_a_short_dipoles_coherence_is_the_ideal_ones(seed):
    along, across = Sample(seed).reals(20, 0, 3).reshape(2, -1)
    assert Dipole(Z, 0.011).coherence(along, across) == approx(
        power.ideal_coherence(along, across), abs=1e-3
    )


def test_a_curves_peak_half_power_points_and_nulls(seed):
    sample = Sample(seed)
    curve = Curve(sample.pattern, sample.cut, IntendedBeam((0, 0, 1)))
    assert sample.total(sample.on_cut(np.linspace(0, 7, 5000))).max() <= curve.maximum * (1 + 1e-9)
    levels = sample.total(sample.on_cut(np.array([curve.peak, *curve.half_power])))
    assert levels / curve.maximum == approx([1, 0.5**0.5, 0.5**0.5], abs=1e-4)
    assert sample.total(sample.on_cut(curve.nulls)).max(initial=0) < 1e-4 * curve.maximum


def test_grating_lobes_repeat_the_beam_from_the_widest_spacing_on(seed):
    sample = Sample(seed)
    u, v = sample.reals(2, -0.6, 0.6)
    widest = steering.widest_spacing(u, v)

    def repeats(spacing):
        positions = layouts.grid(Line(X, 4, spacing).points, Line(Y, 3, 0.2).points)
        lattice = Lattice(positions, independent_steps(positions))
        return positions, lattice.repeats(np.array([u, v, 0]))

    assert len(repeats(0.99 * widest)[1]) == 0
    positions, (lobe,) = repeats(1.01 * widest)
    weights = phasors(positions, np.ones(12), -np.array([u, v, 0]))
    assert abs(array_factor(positions, weights, lobe)) == approx(12)


def test_far_from_the_array_its_ripples_are_its_phasors(seed):
    sample = Sample(seed, most=2)
    waves = ripples(sample.positions, sample.cut, np.array([0.0, 1000.0]))[1, 0]
    expected = phasors(sample.positions, np.ones(4), np.array(sample.cut.start))
    assert waves / np.abs(waves) == approx(expected, abs=0.01)


def test_the_closed_form_of_a_uniform_row(seed):
    n, psi = seed + 1, Sample(seed).reals(20, 0.1, 6)
    assert Polynomial(np.ones(n) / n)(psi) == approx(np.abs(uniform_factor(n, psi)), abs=1e-12)
