import json
from math import acos, asin, cos, degrees, log10, pi, radians, sin

import numpy as np
import pytest
from pytest import approx

from dipolelab import Design


def sources(**settings):
    return Design(element="isotropic", **settings)


def upper_half(angles):
    return [angle for angle in angles if angle <= 180]


@pytest.mark.parametrize(("n", "d"), [(4, 0.5), (10, 0.25), (11, 1), (200, 0.5), (1024, 10)])
def test_broadside_nulls_and_first_null_beamwidth(n, d):
    found = sources(n=n, d=d, steer="broadside").measure()
    orders = range(int(n * d), -int(n * d) - 1, -1)
    nulls = [degrees(acos(k / (n * d))) for k in orders if k % n]
    assert np.abs(np.subtract(upper_half(found.nulls_deg), nulls)).max() < 1e-3
    assert found.peak_deg == 90
    assert found.fnbw_deg == approx(2 * degrees(asin(1 / (n * d))), rel=1e-5)


@pytest.mark.parametrize("toward", [0, 180])
@pytest.mark.parametrize(("n", "d"), [(10, 0.25), (1024, 0.25), (40, 0.05)])
def test_end_fire(n, d, toward):
    ordinary = sources(n=n, d=d, steer=f"endfire-{toward}").measure()
    assert ordinary.peak_deg == toward
    assert ordinary.fnbw_deg == approx(2 * degrees(acos(1 - 1 / (n * d))), abs=1e-3)
    assert ordinary.hpbw_deg == approx(2 * degrees(acos(1 - 1.391 / (pi * n * d))), rel=0.005)
    increased = sources(n=n, d=d, steer=f"hansen-woodyard-{toward}").measure()
    assert increased.peak_deg == toward
    assert increased.fnbw_deg == approx(2 * degrees(acos(1 - 1 / (2 * n * d))), abs=1e-3)


@pytest.mark.parametrize("theta0", [30, 60, 135, -60])
def test_scanning(theta0):
    found = sources(n=100, d=0.4, steer="scan", theta0=theta0).measure()
    c = cos(radians(theta0))
    assert found.peak_deg == approx(theta0 % 360, abs=1e-4)
    assert found.hpbw_deg == approx(degrees(acos(c - 0.443 / 40) - acos(c + 0.443 / 40)), rel=1e-3)


@pytest.mark.parametrize(("n", "d"), [(1, 0.5), (7, 0.5), (1024, 0.5), (1024, 10)])
def test_directivity_is_n_at_multiples_of_half_a_wavelength(n, d):
    assert sources(n=n, d=d).directivity_dbi == approx(10 * log10(n), abs=1e-6)


def test_the_largest_array_has_the_side_lobe_of_a_line_source():
    assert sources(n=1024, d=10).measure().sll_db == approx(-13.2615, abs=0.002)


def test_the_largest_planar_array():
    design = sources(array="planar", nx=128, ny=128, dx=10, dy=10, theta0=20, phi0=90)
    edges = [asin(sin(radians(20)) + side / 1280) for side in (-1, 1)]
    assert design.measure().peak_deg == approx(20, abs=1e-4)
    assert design.measure().fnbw_deg == approx(degrees(edges[1] - edges[0]), rel=1e-5)


def test_two_elements():
    theta = np.arange(0, 360, 7.0)
    for beta in (0, 90, -90):
        design = Design(n=2, beta=beta, element="short", axis="y")
        psi = pi / 2 * np.cos(np.radians(theta)) + radians(beta)
        expected = np.abs(np.cos(np.radians(theta)) * np.cos(psi / 2))
        assert design.field(theta, 90) == approx(expected, abs=1e-9)


def test_a_curve_that_touches_half_power_ends_its_beam_there():
    assert sources(n=2, d=0.25).measure().hpbw_deg == approx(180, abs=0.001)


def test_removable_singularities():
    assert sources(n=11, d=1).field([0, 1e-7, 90, 180], 0) == approx(1, abs=1e-12)
    for axis, theta, phi in [("z", 0, 0), ("z", 180, 0), ("x", 90, 180), ("y", 270, 90)]:
        for length in (1e-9, 0.5, 1, 1.5, 5):
            assert Design(n=1, axis=axis, length=length).field(theta, phi) == 0


def test_nulls_of_a_long_dipole():
    nulls = [degrees(acos(c)) for c in (1, 1 / 3, -1 / 3, -1)]
    assert upper_half(Design(n=1, length=1.5).measure().nulls_deg) == approx(nulls, abs=1e-5)


def test_a_null_of_the_element_beside_one_of_the_factor():
    # The factor vanishes at cos θ = 1/(2d), 0.02° from the dipole's null at cos θ = 1/3.
    nulls = Design(n=2, d=1.4985, length=1.5).measure().nulls_deg
    close = [degrees(acos(1 / 2.997)), degrees(acos(1 / 3))]
    assert [a for a in nulls if 70 < a < 71] == approx(close, abs=1e-4)


@pytest.mark.parametrize("norm", ["cut", "sphere"])
def test_a_cut_in_a_null_is_zero(norm):
    design = Design(n=4, beta=90, cut="azimuth", norm=norm)
    assert not design.cut().total.any()
    assert design.measure() == (None, None, None, None, [], [])
    json.dumps(design.report(), allow_nan=False)


def test_the_h_plane_is_a_circle():
    design = Design(n=1, cut="azimuth")
    assert design.cut().total == approx(1)
    assert design.measure()[1:] == (None, None, None, [], [])


def test_scaling_to_the_sphere_shows_that_case_5_misses_the_beam():
    cut = Design("array=planar&theta0=30&phi0=45&norm=sphere").cut()
    assert 20 * log10(cut.array_factor.max()) == approx(-17.4, abs=0.05)


def test_grating_lobes_are_named_and_are_not_side_lobes():
    found = sources(d=1).measure()
    assert found.grating_lobes_deg == [0, 180]
    assert found.sll_db == approx(-12.966, abs=0.002)
    assert sources(d=0.5).measure().grating_lobes_deg == []


def test_a_tiny_opposed_pair_is_a_doublet():
    # Its field goes as cos θ, so D = 3, although the two sources all but cancel.
    assert sources(n=2, d=1e-7, beta=180).directivity_dbi == approx(10 * log10(3), abs=1e-4)


def test_frequency_matters_when_lengths_are_in_metres():
    design = sources(n=4, d="50 cm", f=299_792_458)
    assert design.directivity_dbi == approx(10 * log10(4))
    assert np.diff(design.replace(f=2 * 299_792_458).positions[:, 2]) == approx(1)


def test_equal_side_lobes_at_opposite_horizons_are_not_grating_lobes():
    assert Design("array=planar").measure().grating_lobes_deg == []


@pytest.mark.parametrize(
    ("link", "beam", "spacing"),
    [
        ("nx=2&ny=1&dx=1.5", 90, 1.5),
        ("nx=2&ny=1&dx=1", 90, 1),
        ("nx=2&ny=1&dx=3.2&theta0=20", degrees(acos(sin(radians(20)))), 3.2),
        ("nx=1&ny=2&dy=1.5&theta0=20&phi0=90", 20, 1.5),
    ],
)
def test_the_main_beam_comes_before_an_equal_grating_lobe(link, beam, spacing):
    found = Design(f"array=planar&cut=azimuth&{link}").measure()
    along = sin(radians(20)) if "theta0" in link else 0
    edges = [asin(along + side / (4 * spacing)) for side in (-1, 1)]  # ψ = ±90°
    assert found.peak_deg == approx(beam, abs=1e-4)
    assert found.hpbw_deg == approx(degrees(edges[1] - edges[0]), abs=1e-3)


def test_a_beam_steered_by_added_phases_is_not_listed_among_its_own_grating_lobes():
    # ψ = 540° cos θ − 90° is a whole number of turns at cos θ = 1/6, 5/6 and −1/2.
    design = sources(n=4, d=1.5, phase=[0, -90, -180, -270])
    assert design.measure().peak_deg == approx(degrees(acos(1 / 6)), abs=1e-4)
    assert "θ = 33.6°, θ = 120.0°;" in design.report()["notices"][0]["text"]
