from math import acos, asin, degrees

import numpy as np
import pytest
from pytest import approx

from dipolelab import Design, InputError
from dipolelab.model.cache import ModelCache
from dipolelab.views.tabs import specification
from support.direct import widths


def sources(link="", **settings):
    return Design(f"element=isotropic&d=0.5&{link}", **settings)


@pytest.mark.parametrize(("n", "sll"), [(3, 100), (4, 60), (11, 26), (64, 120), (1024, 40)])
def test_chebyshev_side_lobes_are_at_the_level_asked_for(n, sll):
    assert sources(n=n, taper="chebyshev", sll=sll).measure().sll_db == approx(-sll, abs=0.005)


@pytest.mark.parametrize("n", [10, 100, 1024])
def test_rounding_noise_is_not_a_binomials_side_lobe(n):
    found = sources(n=n, taper="binomial").measure()
    assert (found.sll_db, found.nulls_deg) == (None, [0, 180])
    assert found.hpbw_deg == approx(2 * degrees(asin(acos(2 ** (-0.5 / (n - 1))) * 2 / np.pi)))
    wider = sources(n=n, taper="binomial", d=0.8, beta=-30).measure()
    ends = [degrees(acos((30 + side) / 288)) for side in (180, -180)]
    assert wider.fnbw_deg == approx(ends[1] - ends[0], abs=0.005)


def test_nulls_are_exact_and_the_change_is_least():
    plain = sources("n=12&taper=hamming&steer=scan&theta0=80")
    angles = [30, 55.5, 55.7, 140]
    design = plain.replace(nulls=angles)
    assert design.field(angles, 0).max() == 0
    for angle in angles:
        assert np.abs(np.subtract(design.measure().nulls_deg, angle)).min() < 0.002
    rows = np.exp(1j * np.pi * np.outer(np.cos(np.radians(angles)), np.arange(12)))
    least = plain.weights - np.linalg.pinv(rows) @ rows @ plain.weights
    assert np.abs(design.weights - least / np.abs(least).max()).max() < 1e-8


def test_n_minus_one_nulls_give_schelkunoffs_polynomial():
    # (z − j)(z − 1)(z + j) = z³ − z² + z − 1
    design = sources("n=4&d=0.25&nulls=0,90,180")
    assert (design.weights / design.weights[3]).tolist() == approx([-1, 1, -1, 1])
    assert "null-on-beam" in [notice["code"] for notice in design.report()["notices"]]


def test_directions_that_the_array_cannot_tell_apart_count_once():
    assert sources("n=2&nulls=0,180,-180").weights.tolist() == approx([1, 1])


def test_nulls_that_would_cancel_the_weights_give_a_difference_pattern():
    design = sources("n=4&nulls=0,90,180")  # (z + 1)²(z − 1)
    assert design.weights.tolist() == approx([1, 1, -1, -1])
    assert "null-on-beam" in [notice["code"] for notice in design.report()["notices"]]
    assert sources("n=5&nulls=90").weights.tolist() == approx([1, 0.5, 0, -0.5, -1])


@pytest.mark.parametrize("amp", ["", "1,0,0,0,0,1", "0,0,1,0,0,0", "1,-1,1,-1,1,-1", "1,2,3,3,2,1"])
@pytest.mark.parametrize("d", [0.1, 0.5, 1])
def test_up_to_n_minus_one_nulls_always_have_a_solution(amp, d):
    for cosines in ([0, 1, -1, 0.5, -0.5], [0, 0.4, -0.4, 0.8, -0.8]):
        for count in range(1, 6):
            angles = np.degrees(np.arccos(cosines[:count]))
            design = Design(n=6, d=d, amp=amp, nulls=angles, element="isotropic")
            assert np.abs(design.weights).max() == approx(1)
            assert design.field(angles, 0).max() < 1e-9


def test_the_fourier_series_of_a_sector():
    m = np.arange(-5, 6)
    expected = np.sinc(m / np.sqrt(2))  # 45° to 135° is |cos θ| ≤ 1/√2
    assert sources("n=11&shape=fourier").weights.tolist() == approx(expected.tolist())
    field = sources("n=201&shape=fourier&sector_from=40&sector_to=70").cut([20, 55, 100]).total
    assert field.tolist() == approx([0, 1 / 1.09, 0], abs=0.015)  # Gibbs' overshoot is 9%


@pytest.mark.parametrize(
    ("n", "samples"), [(10, np.arange(-0.9, 1, 0.2)), (5, np.arange(-0.8, 1, 0.4))]
)
def test_woodward_lawson_passes_through_its_samples(n, samples):
    theta = np.degrees(np.arccos(samples))
    field = sources(n=n, shape="woodward", sector_from=40, sector_to=100).field(theta, 0)
    assert (field / field.max()).tolist() == approx(
        (1.0 * (theta > 40) * (theta < 100)).tolist(), abs=1e-9
    )


def test_weights_are_formed_in_the_stated_order():
    design = sources("n=4&taper=binomial&amp=1,2,4,2&beta=40&phase=10,10,10,50&bits=2&off=3")
    # From element 1, the phases are 0, 40, 80 and 160°; the steps are 90°.
    assert design.weights.tolist() == approx([0.5, 1, 0, -1])


def test_elements_are_numbered_with_x_fastest():
    design = Design("array=planar&nx=3&ny=2&off=2")
    assert design.positions[design.weights == 0].tolist() == [[0, -0.25, 0]]


@pytest.mark.parametrize(
    ("link", "said"),
    [
        ("n=3&nulls=10,20,30", "at most 2"),
        ("amp=1,2", "2 values, but the array has 10"),
        ("n=2&phase=1,x", "value 2, “x”"),
        ("n=2&amp=0,0", "no element would be fed"),
        ("n=2&off=1,2", "no element would be fed"),
        ("off=11", "1 to 10"),
        ("shape=fourier&sector_from=135", "no width"),
        ("shape=woodward&sector_from=89&sector_to=91", "none falls inside"),
    ],
)
def test_refusals(link, said):
    with pytest.raises(InputError, match=said):
        sources(link)


@pytest.mark.parametrize(
    "text", ["60,120.5", "60; 120,5", "60 120.5", "[60°, 120.5°]", "π/3,๑๒๐.๕,"]
)
def test_lists_as_people_type_them(text):
    assert sources(nulls=text).field([60, 120.5], 0).max() == 0


@pytest.mark.parametrize("spec", [(60, 10, 25), (90, 25, 13), (0, 50, 20), (160, 12, 40)])
def test_a_specification_is_met_with_the_fewest_elements(spec):
    theta0, hpbw, sll = spec
    design = Design(**specification.meet(*spec, ModelCache()))
    angles = np.arange(36_000) / 100
    width, _, level = widths(design.field(angles, 0), theta0)
    assert width <= hpbw + 0.01 and level <= -sll + 0.01
    # Dolph's taper is the best there is, so one element fewer must fail at every spacing.
    for d in np.arange(0.1, 1, 0.01):
        found = design.replace(n=len(design.weights) - 1, d=d).measure()
        too_high = (found.sll_db or -999) > -sll + 0.01
        assert too_high or found.grating_lobes_deg or (found.hpbw_deg or 360) > hpbw


@pytest.mark.parametrize(
    ("spec", "said"), [((0, 1, 20), "beamwidth cannot"), ((90, 0.06, 60), "side lobe level cannot")]
)
def test_an_impossible_specification_says_which_demand_fails(spec, said):
    with pytest.raises(InputError, match=said):
        specification.meet(*spec, ModelCache())


@pytest.mark.parametrize("beta", [-90, -37, 11])
def test_a_null_on_the_axis_is_one_null(beta):
    # Near the axis, an error of 1e-7 in ψ would part it into two, 0.06° apart.
    found = sources("n=4&d=0.25&nulls=90,120,180", beta=beta).measure()
    assert found.nulls_deg == approx([90, 120, 180, 240, 270], abs=1e-4)


def test_double_zeros_are_placed_as_exactly_as_simple_ones():
    # A triangle of 7 is a row of 4 convolved with itself, so ψ = 90° and 180° are double zeros.
    nulls = sources("n=7&taper=triangular&beta=-7").measure().nulls_deg[:3]
    assert nulls == approx([degrees(acos((psi + 7) / 180)) for psi in (90, -90, -180)], abs=1e-4)
