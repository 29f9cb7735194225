"""The conical cut, the beamwidth across the cut, and VSWR."""

import numpy as np
import pytest
from pytest import approx

from dipolelab import Design
from support.scenes import reply


@pytest.mark.parametrize("theta", [25, 60, 120])
def test_a_raised_azimuth_cut_is_the_sum_on_that_cone(theta):
    design = Design("n=5&line=x&d=0.4&beta=-50&axis=y&element=short&cut=azimuth", theta=theta)
    phi, sine = np.radians(np.arange(0, 360, 0.25)), np.sin(np.radians(theta))
    psi = 2 * np.pi * 0.4 * sine * np.cos(phi) - np.radians(50)
    field = abs(np.exp(1j * np.outer(psi, range(5))).sum(1)) * np.sqrt(
        1 - (sine * np.sin(phi)) ** 2
    )
    assert design.cut(np.degrees(phi)).total == approx(field / field.max(), abs=1e-4)


def test_a_horizontal_yagi_over_ground_is_offered_a_cut_through_its_beam():
    link = (
        "array=custom&x=0,0.2,0.4&lengths=0.5,0.47,0.44&off=1,3&axis=y&coupling=on"
        "&cut=azimuth&ground=perfect&h=1"
    )
    edits = reply(link)["notices"][0]["edits"]
    raised = reply(link, {"do": "edit", "edits": edits})
    assert "cut-misses-beam" not in [notice["code"] for notice in raised["notices"]]
    # The image's factor 2 sin(kh cos θ) first peaks where cos θ = 1/4.
    assert float(edits["theta"]) == approx(75.5, abs=1)


def test_the_beamwidth_across_the_cut():
    report = Design("array=planar&nx=10&ny=8&theta0=30&phi=0&element=isotropic").report()
    assert report["cut"]["total"]["hpbw_deg"] == approx(11.82, abs=0.01)
    assert report["cross_hpbw_deg"] == approx(12.80, abs=0.01)


def test_a_dipoles_beam_has_a_width_only_in_its_e_plane():
    assert Design("n=1").cross_hpbw_deg is None
    assert Design("n=1&cut=azimuth").cross_hpbw_deg == approx(78.08, abs=0.01)


@pytest.mark.parametrize("z0", [50, 75])
def test_vswr_follows_from_the_reflection_coefficient(z0):
    driven, parasite = Design("n=2&d=0.2&axis=x&off=2&coupling=on", z0=z0).report()["elements"]
    z = complex(*driven["impedance_ohm"])
    reflection = abs((z - z0) / (z + z0))
    assert driven["vswr"] == approx((1 + reflection) / (1 - reflection))
    assert "vswr" not in parasite


def test_a_feed_that_gives_power_back_has_no_vswr():
    design = Design("n=2&d=0.1&axis=x&coupling=on&feed=current&amp=1,0.2&phase=0,180")
    assert design.impedances[1].real < 0 and design.vswr[1] is None
