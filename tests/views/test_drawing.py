import numpy as np
import pytest
from pytest import approx

from dipolelab.course.steps import step_task
from dipolelab.model.cache import ModelCache
from dipolelab.page.pointer import point
from support.scenes import marks, reply, view


def pointed(link, angle):
    return point({"link": link, "drawn": link, "angle": angle, "lang": "en"}, ModelCache())


def drawing(link, name):
    return next(panel for panel in view(link)["panels"] if panel["name"] == name)


def strokes(mark):
    """The separate segments of a line, as x + jy of each one's start and end."""
    return (mark["x"] + 1j * mark["y"]).reshape(-1, 3)[:, :2]


@pytest.mark.parametrize(
    ("link", "said"),
    [
        ("n=6&beta=-45", "d = 0.25 λ, β = −45°\nAF = sin(6ψ/2) / sin(ψ/2)\nψ = kd cos θ + β"),
        ("line=x&d=0.5&taper=hamming", "AF = Σ aₙ exp(jnψ)\nψ = kd sin θ cos φ + β"),
        ("array=planar&ny=3", "sin(5ψx/2)/sin(ψx/2) × sin(3ψy/2)/sin(ψy/2)"),
        ("array=circular&n=8&ring=1", "ψₙ = ka sin θ cos(φ − φₙ)"),
        ("n=1&axis=x&ground=perfect", "AF = 2j sin(kh cos θ)"),
        ("n=2&d=1&ground=perfect", "+ AF′"),
    ],
)
def test_the_formula_stands_beside_the_point_sources(link, said):
    assert said in drawing(link, "sources")["subtitle"]


@pytest.mark.parametrize(
    ("link", "angle", "said"),
    [
        ("d=0.7", 60, "d cos θ = 0.35 λ"),
        ("array=planar&dy=0.8", 330, "dy sin θ sin φ = −0.40 λ"),
        ("array=planar&dy=0.8", 0, "dy sin θ sin φ = 0.00 λ"),  # the column lies in the y-z cut
        ("array=custom&x=0,1&y=0,1&cut=azimuth", 45, "= 1.41 λ"),
    ],
)
def test_the_path_difference_follows_the_pointer(link, angle, said):
    assert said in pointed(link, angle)["panels"][1]["subtitle"].replace("\u00a0", " ")


def test_the_sources_paths_are_to_scale_and_their_dials_show_the_phases():
    sources = drawing("n=4&d=0.7&beta=-50&probe=60", "sources")
    by_colour = {mark["colour"]: mark for mark in marks(sources, "line")}
    paths, hands = (np.diff(strokes(by_colour[name])).ravel() for name in ("array_factor", "ink"))
    assert np.abs(paths) == approx(0.35 * np.array([3, 2, 1, 0]), abs=1e-5)
    assert np.angle(hands, deg=True) == approx([0, -50, -100, -150], abs=1e-3)


def test_one_dipole_is_drawn_as_two_arms_of_its_own_length():
    arms = [mark for mark in marks(drawing("length=1.2", "element"), "line") if mark["width"] > 3]
    (upper_gap, upper_tip), (lower_gap, lower_tip) = strokes(arms[0])
    assert (upper_tip, lower_tip) == approx((0.6j, -0.6j)) and upper_gap.imag > 0 > lower_gap.imag


@pytest.mark.parametrize("spacing", [0.1, 0.5])
def test_a_lessons_figure_of_the_path_difference_is_to_scale(spacing):
    link = f"n=2&d={spacing}&probe=60"
    task = step_task({"setup": link, "change": "d=1", "figures": ["rays"]})
    (figure,) = reply(link, task=task)["view"]["panels"]
    (extra,) = [mark for mark in figure["marks"] if "label" in mark]
    assert np.hypot(np.ptp(extra["x"]), np.ptp(extra["y"])) == approx(spacing / 2)
    assert figure["y"]["high"] == approx(1.15)  # the same frame for both, so the growth shows


def test_a_yagi_fills_its_picture():
    link = "array=custom&x=0,0.2,0.4,0.6,0.8,1&lengths=0.5,0.47,0.44,0.43,0.42,0.41&coupling=on"
    picture = view(f"{link}&view=array")["panels"][0]
    width, height = (picture[axis]["high"] - picture[axis]["low"] for axis in "xy")
    assert 1 * 0.5 / (width * height) > 0.4


def test_a_circular_pattern_has_no_peak_angle():
    peak = reply("n=1&cut=azimuth")["plots"][2]["readings"][0]
    assert (peak["value"], peak["text"], peak["note"]) == (None, "–", "the pattern is a circle")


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
    switches = drawing("n=100&d=0.6", "array")["switches"]
    assert switches["numbers"] == list(range(43, 59))
    right, up = np.transpose(switches["places"])
    assert np.abs(right).max() < 1e-9 and (np.diff(up) > 0).all()
    assert view("view=array")["panels"][0]["y"]["label"] == "z / λ"


@pytest.mark.parametrize("phi", range(-180, 180, 15))
def test_the_cut_is_never_seen_edge_on(phi):
    rim = drawing(f"array=planar&phi={phi}", "array")["switches"]["rim"]
    width, height = (max(part) - min(part) for part in zip(*rim, strict=True))
    assert width > height / 3


@pytest.mark.parametrize("theta", [0, 45, 70, 80, 89, 90])
def test_no_ray_goes_under_the_ground(theta):
    link = f"n=1&axis=x&ground=perfect&h=0.5&probe={theta}"
    task = step_task({"setup": link, "change": "h=1", "figures": ["image"]})
    marks = reply(link, task=task)["view"]["panels"][0]["marks"]
    rays = [mark for mark in marks if (mark["kind"], mark["colour"]) == ("arrows", "ink")]
    assert len(rays) == 2 and min(min(ray["y"]) for ray in rays) > -1e-6
