"""Arrays are built from chosen zeros, and their nulls must be those zeros and no others."""

from math import comb

import numpy as np
import pytest
from pytest import approx

from dipolelab import Design

PROMISED = 0.02  # degrees
ORDERS = range(1, 9)
SPACINGS = [0.25, 0.4, 0.5, 0.625, 0.9, 1.7]


def weights_of(zeros, orders, others=()):
    """Zeros of the given orders at ψ = `zeros` degrees, and `others` anywhere in the z plane."""
    return np.poly([*np.repeat(np.exp(1j * np.radians(zeros)), orders), *others])[::-1] + 0j


def fed(weights, digits=17, **settings):
    amp, phase = np.abs(weights) / np.abs(weights).max(), np.angle(weights, deg=True)
    amp, phase = ([f"{x:.{digits}g}" for x in column.ravel()] for column in (amp, phase))
    size = {"n": len(weights)} if weights.ndim == 1 else {"array": "planar"}
    return Design(element="isotropic", amp=amp, phase=phase, **size, **settings)


def angles_of(zeros, d, beta=0, axis=0):
    """Where ψ = 360° d cos(angle − axis) + β meets a zero."""
    cosines = ((np.subtract(zeros, beta) / 360 + np.arange(-25, 26)[:, None]) / d).ravel().round(13)
    spread = np.degrees(np.arccos(cosines[np.abs(cosines) <= 1]))
    return np.concatenate([axis + spread, axis - spread])


def check(design, expected):
    expected = np.unique((np.asarray(expected) % 360).round(6) % 360)
    found = design.measure()
    assert found.nulls_deg == approx(expected.tolist(), abs=PROMISED), design
    return found


def scattered(rng, count):
    """Values of ψ in degrees, at least 10 apart."""
    return 20 * rng.choice(18, count, replace=False) + rng.uniform(0, 10, count)


def off_circle(rng, count):
    radii = rng.uniform(0.3, 0.9, count) ** rng.choice([-1, 1], count)
    return radii * np.exp(2j * np.pi * rng.random(count))


def check_steered(rng, zeros, orders, others=(), digits=17):
    d = rng.choice(SPACINGS)
    if rng.random() < 0.5:
        beta = rng.uniform(-180, 180)
        steering = {"beta": beta}
    else:
        steering = {"steer": "scan", "theta0": rng.uniform(0, 180)}
        beta = -360 * d * np.cos(np.radians(steering["theta0"]))
    design = fed(weights_of(zeros, orders, others), digits, d=d, **steering)
    check(design, angles_of(zeros, d, beta))


def test_fourth_order_nulls():
    found = Design("n=5&d=5/8&taper=binomial&element=isotropic").measure()
    assert found.nulls_deg == approx([36.87, 143.13, 216.87, 323.13], abs=0.001)
    assert found.fnbw_deg == approx(143.13 - 36.87, abs=0.001)


@pytest.mark.parametrize("n", [*range(2, 11), 13, 24, 64, 301])
def test_binomial_arrays(n):
    for d, beta in (0.45, 0), (0.5, 0), (0.5001, 0), (0.625, 0), (0.75, 31), (1.5, 0), (2.2, -77):
        design = Design(n=n, d=d, beta=beta, taper="binomial", element="isotropic")
        found = check(design, angles_of([180], d, beta))
        if d >= 0.5:
            first = np.degrees(np.arccos((np.array([180, -180]) - beta) / (360 * d)))
            assert found.fnbw_deg == approx(first[1] - first[0], abs=PROMISED)


@pytest.mark.parametrize("order", ORDERS)
def test_one_zero(order, seed=0):
    rng = np.random.default_rng([order, seed])
    for others in range(4):
        check_steered(rng, scattered(rng, 1), [order], off_circle(rng, others))


@pytest.mark.parametrize("seed", range(30))
def test_zeros_of_different_orders(seed):
    rng = np.random.default_rng(seed)
    count = rng.integers(2, 5)
    orders = rng.choice(ORDERS, count, replace=False)
    check_steered(rng, scattered(rng, count), orders, off_circle(rng, seed % 3))


@pytest.mark.parametrize("seed", range(12))
def test_two_zeros_in_one_stretch_of_noise(seed):
    rng = np.random.default_rng(seed)
    zeros = rng.uniform(0, 360) + np.array([0, rng.uniform(0.5, 5)])
    check_steered(rng, zeros, rng.choice(ORDERS, 2))


@pytest.mark.parametrize("order", ORDERS)
def test_a_zero_among_those_of_a_uniform_array(order):
    zeros = [100, *range(30, 360, 30)]
    weights = np.convolve(weights_of([100], [order]), np.ones(12))
    check(fed(weights, d=0.7), angles_of(zeros, 0.7))


@pytest.mark.parametrize("order", ORDERS)
@pytest.mark.parametrize("inside", [0, 0.01, -0.01])
def test_a_zero_on_the_axis_or_just_either_side(order, inside, seed=0):
    rng = np.random.default_rng([order, seed])
    d, beta, end = rng.choice(SPACINGS), rng.integers(-180, 180), rng.choice([-1, 1])
    zeros = beta + end * (360 * d - inside) + np.array([0, rng.uniform(40, 320)])
    weights = weights_of(zeros, [order, rng.choice(ORDERS)], off_circle(rng, 2))
    check(fed(weights, d=d, beta=beta), angles_of(zeros, d, beta))


@pytest.mark.parametrize("order", ORDERS)
@pytest.mark.parametrize("radius", [0.8, 0.95, 1.05])
def test_a_zero_off_the_circle_is_no_null(order, radius):
    check(fed(weights_of([40], [2], [radius * np.exp(2.5j)] * order), d=0.5), angles_of([40], 0.5))


@pytest.mark.parametrize("order", ORDERS)
def test_weights_rounded_as_in_an_imported_table(order, seed=0):
    rng = np.random.default_rng([order, seed])
    zeros = scattered(rng, 1)
    check_steered(rng, zeros, [order], digits=9)
    on_axis = fed(weights_of(zeros, [order]), 9, d=0.25, beta=zeros[0] - 90)
    check(on_axis, [0])


@pytest.mark.parametrize(("n", "sll"), [(3, 150), (4, 150), (9, 150), (64, 150), (300, 120)])
def test_faint_lobes_keep_their_nulls_apart(n, sll):
    x0 = np.cosh(np.arccosh(10 ** (sll / 20)) / (n - 1))
    zeros = 2 * np.degrees(np.arccos(np.cos((np.arange(n - 1) + 0.5) * np.pi / (n - 1)) / x0))
    check(Design(n=n, d=0.7, taper="chebyshev", sll=sll), [0, 180, *angles_of(zeros, 0.7)])


def planar(weights, d, phi):
    return fed(weights, ny=len(weights), nx=len(weights[0]), dx=d, dy=d, phi=phi)


@pytest.mark.parametrize("order", ORDERS)
def test_a_planar_array_that_factors(order, seed=0):
    rng = np.random.default_rng([order, seed])
    d, phi, (x, y) = rng.choice(SPACINGS), rng.uniform(10, 80), scattered(rng, 2)
    weights = np.outer(weights_of([y], [9 - order]), weights_of([x], [order]))
    dx, dy = d * np.cos(np.radians(phi)), d * np.sin(np.radians(phi))
    check(planar(weights, d, phi), [*angles_of([x], dx, axis=90), *angles_of([y], dy, axis=90)])


@pytest.mark.parametrize("order", ORDERS)
@pytest.mark.parametrize("theta", [None, 80, 90])
def test_a_planar_array_that_does_not_factor(order, theta, seed=0):
    # Weights on the diagonal alone are a polynomial in ψx + ψy.
    rng = np.random.default_rng([order, seed])
    d, phi = rng.choice(SPACINGS), rng.uniform(0, 90)
    seen = d * (np.cos(np.radians(phi)) + np.sin(np.radians(phi)))
    zeros = [360 * seen * np.sin(np.radians(theta or rng.uniform(0, 70)))]
    weights = np.diag(weights_of(zeros, [order], off_circle(rng, 1)))
    check(planar(weights, d, phi), angles_of(zeros, seen, axis=90))


@pytest.mark.parametrize(("size", "order"), [(8, 8), (16, 5), (40, 4), (100, 3)])
def test_many_zeros_of_one_order(size, order):
    weights = np.polynomial.polynomial.polypow(np.exp(0.7j * np.arange(size)), order)
    zeros = np.arange(1, size) * 360 / size - np.degrees(0.7)
    check(fed(weights, d=0.6), angles_of(zeros, 0.6))


@pytest.mark.parametrize("n", [6, 20, 64])
def test_a_triangular_taper(n):
    # An even triangle is two rows of n/2 and one of 2, convolved.
    zeros = [180, *np.arange(1, n // 2) * 720 / n]
    check(Design(n=n, d=0.7, taper="triangular"), [0, 180, *angles_of(zeros, 0.7)])


@pytest.mark.parametrize("order", ORDERS)
def test_the_first_nulls_bound_the_beam(order, seed=0):
    # With all its zeros on the circle, the field has no minimum but them.
    rng = np.random.default_rng([order, seed])
    zeros, beta = np.array([rng.uniform(140, 175), rng.uniform(185, 220)]), rng.uniform(-20, 20)
    found = fed(weights_of(zeros, [order, rng.choice(ORDERS)]), d=0.58, beta=beta).measure()
    near, far = np.degrees(np.arccos((zeros - [0, 360] - beta) / (360 * 0.58)))
    assert found.fnbw_deg == approx(far - near, abs=PROMISED)


@pytest.mark.parametrize("n", [6, 7, 9])
def test_rounded_weights_keep_their_first_null_beamwidth(n):
    amp = [f"{comb(n - 1, k) / 7:.9g}" for k in range(n)]
    found = Design(n=n, d=0.625, amp=amp, element="isotropic").measure()
    assert found.fnbw_deg == approx(2 * np.degrees(np.arcsin(0.8)), abs=0.05)
