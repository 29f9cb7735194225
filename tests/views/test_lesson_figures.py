"""The numbers and the markers on the figures that lessons ask for."""

from math import log10

import pytest
from pytest import approx

from dipolelab.model.cache import ModelCache
from dipolelab.views.figures.figure_list import every_figure
from dipolelab.views.open_view import context_on_show
from support.scenes import marks, view


def figure(name, link, angle=90):
    (panel,) = every_figure()[name](context_on_show(link, link, "en", ModelCache()), angle)
    return panel


@pytest.mark.parametrize(
    ("link", "divisor"),
    [("n=5&d=0.5", "N"), ("n=5&d=0.5&taper=binomial", "Σ|wₙ|"), ("n=5&d=0.5&off=5", "Σ|wₙ|")],
)
def test_the_sum_of_phasors_is_divided_by_n_only_for_equal_amplitudes(link, divisor):
    assert figure("phasors", link)["subtitle"] == f"ψ = 0°;  |AF| / {divisor} = 1.000"


def test_an_element_and_its_image_have_no_psi():
    # A horizontal dipole λ/4 above the ground is in phase with its image overhead.
    panel = figure("phasors", "n=1&axis=x&ground=perfect&h=0.25", angle=0)
    assert panel["subtitle"] == "|AF| / Σ|wₙ| = 1.000"


def test_the_waves_count_the_elements_that_are_drawn_and_not_their_images():
    waves, _ = view("n=40&d=0.5&line=y&axis=x&ground=perfect&view=waves")["panels"]
    (sources,) = marks(waves, "dots")
    above_ground = sum(sources["y"] > 0)
    assert above_ground < 40
    assert f"central {above_ground} elements" in waves["subtitle"]


def test_the_beamwidth_is_marked_3_db_below_a_cut_that_misses_the_peak():
    link = "array=planar&nx=4&ny=4&element=isotropic&theta0=15&phi0=0&phi=90&norm=sphere"
    curve, half_power, *_ = marks(figure("lobes", link), "line")
    assert max(curve["y"]) < -3
    assert half_power["y"] == approx(max(curve["y"]) + 10 * log10(0.5), abs=0.01)
