import numpy as np
import pytest
from pytest import approx

from dipolelab.course.steps import step_task
from dipolelab.model.cache import ModelCache
from dipolelab.page.pointer import point
from support.scenes import reply, view


def pointed(link, angle):
    return point({"link": link, "drawn": link, "angle": angle, "lang": "en"}, ModelCache())


@pytest.mark.parametrize(
    ("link", "said"),
    [
        ("n=6&beta=-45", "sin(6ψ/2) / sin(ψ/2);\u2003ψ = kd cos θ + β = 90° cos θ − 45°"),
        ("line=x&d=0.5&taper=hamming", "Σ aₙ exp(jnψ);\u2003ψ = kd sin θ cos φ + β = 180° sin θ"),
        ("array=planar&theta0=30", "ψx = 180° sin θ cos φ − 90°, ψy = 180° sin θ sin φ + 0°"),
        ("array=circular&n=8&ring=1", "[360° sin θ cos(φ − φₙ)];\u2003φₙ = 45° n"),
        ("n=1&axis=x&ground=perfect", "1 × 2j sin(90° cos θ)"),
        ("n=2&d=1&ground=perfect", "the same over the images"),
    ],
)
def test_the_formula_has_the_designs_numbers(link, said):
    assert said in view(link)["answer"]


@pytest.mark.parametrize(
    ("link", "angle", "said"),
    [
        ("d=0.7", 60, "d cos θ = 0.350 λ → 126°"),
        ("array=planar&dy=0.8", 330, "dy sin θ sin φ = −0.400 λ → −144°"),
        ("array=custom&x=0,1&y=0,1&cut=azimuth", 45, "= 1.414 λ"),
    ],
)
def test_the_path_difference(link, angle, said):
    assert said in pointed(link, angle)["panels"][1]["subtitle"]


def test_the_readout_is_exact_on_a_beam_narrower_than_the_pointers_step():
    link = "n=1024&d=0.5&steer=scan&theta0=61.23&element=isotropic"
    assert pointed(link, 61)["pointing"]["text"].endswith("61.230°:  0.00 dB + 0.00 dB = 0.00 dB")
    assert reply(link, {"do": "pick", "angle": 61})["pointing"]["angle"] == approx(61.23, abs=1e-4)


def test_the_readout_says_why_the_total_plot_differs_from_the_sum():
    # The end-fire beam lies in the dipole's null, so the total is scaled up.
    assert "scaled to its own peak" in pointed("beta=-90", 30)["pointing"]["text"]
    assert "with coupling" in pointed("n=2&axis=x&phi=0&off=2&coupling=on", 40)["pointing"]["text"]


def test_measurements_know_where_they_were_taken():
    peak, hpbw, fnbw, _, gain = reply("n=1&element=short")["plots"][2]["readings"]
    assert peak["rays"] == approx([90]) and hpbw["rays"] == approx([45, 135])
    assert fnbw["rays"] == approx([0, 180], abs=1e-4)
    assert [hpbw["ring"], gain["ring"]] == approx(-10 * np.log10([2, 1.5]))


def test_z_is_up_and_a_large_array_is_drawn_from_its_centre():
    switches = view("n=100")["panels"][0]["switches"]
    assert switches["numbers"] == list(range(35, 67))
    right, up = np.transpose(switches["places"])
    assert np.abs(right).max() < 1e-9 and (np.diff(up) > 0).all()
    assert view("view=array")["panels"][0]["y"]["label"] == "z / λ"


@pytest.mark.parametrize("phi", range(-180, 180, 15))
def test_the_cut_is_never_seen_edge_on(phi):
    rim = reply(f"array=planar&phi={phi}")["view"]["panels"][0]["switches"]["rim"]
    width, height = (max(part) - min(part) for part in zip(*rim, strict=True))
    assert width > height / 3


@pytest.mark.parametrize("theta", [0, 45, 70, 80, 89, 90])
def test_no_ray_goes_under_the_ground(theta):
    link = f"n=1&axis=x&ground=perfect&h=0.5&probe={theta}"
    task = step_task({"setup": link, "change": "h=1", "figures": ["image"]})
    marks = reply(link, task=task)["view"]["panels"][0]["marks"]
    rays = [mark for mark in marks if (mark["kind"], mark["colour"]) == ("arrows", "ink")]
    assert len(rays) == 2 and min(min(ray["y"]) for ray in rays) > -1e-6
