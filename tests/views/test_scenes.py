from math import acos, asin, cos, degrees, pi, radians

import numpy as np
import pytest
from pytest import approx

from dipolelab import Design
from dipolelab.inputs.examples import EXAMPLES
from dipolelab.inputs.link import split
from dipolelab.inputs.settings import VIEWS
from dipolelab.model.cache import ModelCache
from dipolelab.page.bridge import encode
from dipolelab.page.update import update
from dipolelab.words import Words
from support.direct import unit
from support.scenes import marks, reply, values, view


def subjects(scene):
    """What a scene shows: the titles of its pictures and of its tables."""
    solids = [scene["solid"]] if "solid" in scene else []
    return {part["title"] for part in (*solids, *scene["panels"], *scene["tables"])}


def expected_subjects(name, design):
    """The keys of the titles that a view must show. Some views suit only some arrays."""
    settings = design._link.settings
    is_linear, is_horizontal = settings.array == "linear", not np.ptp(design.positions[:, 2])
    return {
        "array": ["array.weights"],
        "rectangular": ["view.rectangular"],
        "visible": ["visible.linear"] if is_linear else ["visible.planar"] * is_horizontal,
        "waves": ["waves.field", "waves.phasors"],
        "tables": ["tables.chart"] * is_linear,
        "synthesis": ["plot.array_factor", "synthesis.cost", *["synthesis.zeros"] * is_linear],
        "compare": ["plot.total", "compare.table"],
    }[name]


@pytest.mark.parametrize("name", [name for name in VIEWS if name != "3d"])
def test_every_example_has_what_each_view_is_for(name):
    for link in EXAMPLES.values():
        scene = view(f"{link}&view={name}")
        assert subjects(scene) >= set(map(Words("en"), expected_subjects(name, Design(link)))), link
        assert subjects(scene) or scene["notes"], link  # it says why it has nothing to show
        for panel in scene["panels"]:
            drawn = [mark for mark in panel["marks"] if np.isfinite(mark["y"]).any()]
            assert drawn and not any(np.isinf(mark["y"]).any() for mark in drawn), link
        encode(scene)


def test_every_examples_3d_pattern_reaches_its_maximum_and_never_passes_it():
    for link in EXAMPLES.values():
        points = view(f"{link}&view=3d&scale=field&show=total")["solid"]["points"]
        assert np.linalg.norm(points, axis=-1).max() == approx(1, abs=0.003), link


def test_with_no_tab_open_each_plot_has_its_drawing():
    scene = view("")
    assert [panel["name"] for panel in scene["panels"]] == ["element", "sources", "array"]
    assert not scene["tables"] and "solid" not in scene


@pytest.mark.parametrize("size", [32, 128])
def test_a_narrow_beam_has_its_full_height_in_3d(size):
    link = f"array=planar&nx={size}&ny={size}&theta0=33.3&phi0=21.7&element=isotropic"
    points = view(f"{link}&view=3d&scale=field")["solid"]["points"].reshape(-1, 3)
    height = np.linalg.norm(points, axis=1)
    assert points[height.argmax()].tolist() == approx(unit(33.3, 21.7).tolist(), abs=1e-5)
    assert (height > 0.7).sum() > 6


def test_the_3d_ideal_dipole_is_sin_gamma_with_the_cut_on_it():
    solid = view("n=1&element=short&axis=x&phi=30&view=3d&show=element&scale=field")["solid"]
    for points in (solid["points"].reshape(-1, 3), solid["curve"]):
        r = np.linalg.norm(points, axis=1)
        assert np.abs(r**2 - np.hypot(points[:, 1], points[:, 2])).max() < 1e-5
    assert np.abs(solid["curve"] @ unit(90, 120)).max() < 1e-6


def test_the_array_view():
    scene = view("view=array&n=3&d=0.4&beta=-50&axis=x&length=1.5")
    layout, current, planes = scene["panels"]
    assert marks(layout, "line")[0]["x"][:2].tolist() == [-0.75, 0.75]
    assert marks(layout, "dots")[-1]["y"].tolist() == approx([-0.4, 0, 0.4])
    assert [row[4:] for row in values(scene["tables"][0])] == [[1, 0], [1, -50], [1, -100]]
    wave = current["marks"][0]
    assert wave["y"].tolist() == approx(np.sin(3 * pi * (0.5 - abs(wave["x"]))).tolist(), abs=1e-3)
    assert planes["marks"][1]["y"][0] == approx(10 ** (-2.916 / 20), abs=1e-3)


def test_the_table_of_weights_has_pages():
    rows = view("view=array&array=planar&nx=7&ny=5&page=2")["tables"][0]["rows"]
    assert [row[0] for row in rows] == ["33", "34", "35"]


def test_the_rectangular_plot_marks_its_measurements():
    panel = view("view=rectangular&n=10&d=0.5&element=isotropic")["panels"][0]
    half, nulls = marks(panel, "dots")
    assert half["x"].tolist() == approx([90 - 10.209 / 2, 90 + 10.209 / 2], abs=0.001)
    assert half["y"].tolist() == approx([-3.0103] * 2, abs=1e-3)
    assert nulls["x"][:5].tolist() == approx([degrees(acos(k / 5)) for k in (5, 4, 3, 2, 1)])
    assert marks(panel, "line")[-1]["y"][0] == approx(-12.966, abs=0.001)


def test_the_visible_window():
    panel = view("view=visible&n=2&d=0.75&beta=40&scale=field")["panels"][0]
    assert marks(panel, "band")[0]["x"].tolist() == approx([40 - 270, 40 + 270])
    curve = marks(panel, "line")[0]
    assert np.abs(curve["y"] - np.abs(np.cos(np.radians(curve["x"]) / 2))).max() < 1e-5


def test_the_uv_map_and_its_lattice():
    panel = view("view=visible&array=planar&nx=2&ny=1&dx=0.8&theta0=30&scale=field")["panels"][0]
    assert sorted(marks(panel, "dots")[0]["x"]) == approx([-2, -0.75, 0.5, 1.75])
    image = marks(panel, "image")[0]
    u = np.linspace(-2.5, 2.5, image["columns"])
    assert np.abs(image["values"] - np.abs(np.cos(0.8 * pi * (u - 0.5)))).max() < 1e-5


def test_wavefronts_tilt_with_the_steering():
    panel = view("view=waves&n=40&d=0.4&steer=scan&theta0=60")["panels"][0]
    image = marks(panel, "image")[0]
    field = image["values"] - 0.5 + 1j * image["quadrature"]
    step = np.ptp(image["x"]) / (image["columns"] - 1)
    near = field[55:75, 62:80]  # to the right of the array, whose z runs up the rows
    along_z = np.angle((near[1:] * near[:-1].conj()).sum()) / step
    outwards = np.angle((near[:, 1:] * near[:, :-1].conj()).sum()) / step
    assert degrees(np.arctan2(-outwards, -along_z)) == approx(60, abs=1.5)


def test_phasors_turn_by_psi_and_close_in_a_null():
    chain = view("view=waves&n=4&d=0.5&probe=60")["panels"][1]["marks"][0]
    assert (chain["x"] + 1j * chain["y"]).tolist() == approx(
        [0, 0.25, 0.25 + 0.25j, 0.25j, 0], abs=1e-6
    )


@pytest.mark.parametrize(
    ("link", "title", "estimate", "exact", "fnbw"),
    [
        ("steer=broadside", "Broadside", 2 * asin(1.391 / (pi * 2.5)), 20.501, 47.16),
        ("beta=90", "Ordinary", 2 * acos(1 - 1.391 / (pi * 2.5)), 69.419, 106.26),
        ("d=0.225&steer=hansen-woodyard-0", "Hansen", 2 * acos(1 - 0.1398 / 2.25), 40.75, 77.88),
        ("steer=scan&theta0=60", "Scanned", acos(0.5 - 0.1772) - acos(0.5 + 0.1772), 23.896, 58.42),
    ],
)
def test_the_textbook_tables(link, title, estimate, exact, fnbw):
    scene = view(f"view=tables&{link}")
    assert scene["tables"][0]["title"].startswith(title)
    rows = values(scene["tables"][0])
    assert rows[0][2:] == approx([degrees(estimate), exact, degrees(estimate) - exact], abs=0.002)
    assert rows[1][2:] == approx([fnbw, fnbw, 0], abs=0.02)
    exact_rows = [row for row in rows if row[0].startswith(("Null", "Maximum"))]
    assert len(exact_rows) > 3 and all(abs(row[4]) < 1e-3 for row in exact_rows)
    point = marks(scene["panels"][0], "dots")[0]
    assert 10 ** point["y"][0] == approx(exact, abs=0.002)


def test_the_first_side_lobe_of_a_long_array_is_where_tan_x_equals_x():
    row = values(view("view=tables&n=500&d=0.01")["tables"][0])[2]
    assert row[2:4] == approx([2 * degrees(asin(x / 5)) for x in (1.5, 4.4934 / pi)], abs=0.002)


def test_the_tables_say_when_a_formula_does_not_apply():
    rows = values(view("view=tables&n=2&d=0.1")["tables"][0])
    assert "outside the visible region" in rows[0][2] and "too few" in rows[2][2]
    assert "outside the visible region" in view("view=tables&beta=170")["notes"][0]
    assert "linear arrays" in view("view=tables&array=planar")["notes"][0]


def test_pins_are_drawn_on_the_present_cut_and_measured():
    link = "view=compare&n=1&scale=field&pin2=n%3D1%26element%3Dshort%26cut%3Dazimuth"
    answer = reply(link)
    ghost = answer["plots"][2]["marks"][0]
    assert ghost["label"] == "B"
    assert np.abs(ghost["y"] - np.abs(np.sin(np.radians(ghost["x"])))).max() < 1e-5
    rows = values(answer["view"]["tables"][0])
    assert [rows[0][3], rows[1][3], rows[1][6]] == approx([78.078, 90, 1.761], abs=0.001)


def test_a_bad_pin_is_named_and_the_plots_stay():
    answer = reply("pin1=n%3D0")
    assert answer["plots"] and "pin1" in answer["notices"][0]["text"]
    assert answer["notices"][0]["edits"] == {"pin1": None}


def test_an_example_takes_its_own_pins_away_and_leaves_the_students():
    def after(link, *names):
        return split(reply(link, *({"do": "example", "name": name} for name in names))["link"])

    assert "pin1" not in after("", "dipole.half-wave", "cases.1")
    assert after("pin1=n%3D3", "dipole.half-wave", "cases.1")["pin1"] == "n=3"


def test_a_frequency_sweep_holds_the_hardware_still():
    start = "f=299792458&d=0.25&element=isotropic"
    sweep = {"do": "sweep", "key": "sweep", "what": "frequency", "start": start, "share": 1}
    assert reply(start, sweep)["fields"]["d"]["value"] == approx(0.5, abs=1e-4)


def test_steering_by_hand():
    steer = {"do": "steer", "key": "beam", "angle": 320}
    for link in ("element=isotropic", "array=planar&element=isotropic&phi=25"):
        assert reply(link, steer)["plots"][2]["readings"][0]["value"] == approx(320)
    assert reply("d=1", steer)["fields"]["steer"]["note"] == f"β = −{360 * cos(radians(40)):.1f}°"


@pytest.mark.parametrize(
    ("link", "zeros"),
    [
        ("n=4&beta=70", [1j, -1, -1j]),
        ("n=3&amp=1,-2.5,1", [0.5, 2]),
        ("n=40&taper=binomial", [-1]),
        ("n=3&d=0.5&nulls=60,0", [1j, -1]),
    ],
)
def test_the_zeros_of_the_array_polynomial(link, zeros):
    dots = marks(view(f"view=synthesis&{link}")["panels"][1], "dots")[0]
    found = dots["x"] + 1j * dots["y"]
    assert len(found) == len(zeros)
    assert np.abs(found[:, None] - zeros).min(axis=0).max() < 1e-5


def test_the_cost_of_a_taper():
    link = "view=synthesis&d=0.5&element=isotropic&taper=chebyshev&sll=26.0206"
    level, width, gain = values(view(link)["tables"][0])
    assert level[1:4] == approx([-26.021, -26.021, -12.966], abs=0.002)
    assert width[2:] == approx([12.35, 10.209, 12.35 - 10.209], abs=0.002)
    assert gain[4] == approx(9.506 - 10, abs=0.002)


def test_the_form_says_what_side_lobe_level_a_taper_really_gives():
    # With n̄ = 4, Taylor's taper cannot reach 100 dB. An FFT of its weights shows what it reaches.
    link = "n=51&d=0.5&taper=taylor&sll=100"
    factor = np.abs(np.fft.fft(Design(link).weights, 1 << 14))[: 1 << 13]
    first_minimum = (np.diff(factor) > 0).argmax()
    level = 20 * np.log10(factor[first_minimum:].max() / factor[0])
    assert level > -90
    assert reply(link)["fields"]["sll"]["note"] == f"array factor: −{-level:.1f} dB"


def test_a_sectors_target_is_drawn_at_the_level_of_its_samples():
    curve, target = reply("n=11&d=0.5&shape=woodward&scale=field")["plots"][1]["marks"]
    assert target["x"][[0, 92]].tolist() == [45, 135]
    assert target["y"][46] == approx(np.interp(90, curve["x"], curve["y"]), abs=2e-3)


def test_the_tables_say_that_tapered_weights_are_outside_them():
    assert "do not apply" in view("view=tables&taper=hamming")["notes"][0]


def test_a_thin_wires_solved_current_is_nearly_sinusoidal():
    solved = view("view=array&n=1&coupling=on&radius=1e-8")["panels"][1]["marks"][1]
    assert np.abs(solved["y"] - np.cos(pi * solved["x"])).max() < 0.03


@pytest.mark.parametrize(
    "link",
    [
        "n=64&d=0.5&beta=37.3",
        "n=10&d=0.2&beta=-72",
        "n=1&ground=perfect&h=0.3",
        "array=circular&n=16&ring=3&theta0=41.2&phi0=90",
        "n=12&d=0.7&axis=x&coupling=on&beta=20",
    ],
)
def test_the_curves_that_go_ahead_are_within_a_pixel_of_the_true_pattern(link):
    request = {"link": f"{link}&scale=field", "drawn": None, "lang": "en", "actions": []}
    ahead = next(filter(None, update(request, ModelCache())))
    (curve,) = (mark for mark in ahead["plots"][2]["marks"] if mark["colour"] == "total")
    exact = Design(link)._model.curve("total")
    field = exact.field(np.radians(curve["x"].astype(float))) / exact.maximum
    off_the_horizon = np.abs(np.abs(curve["x"] - 180) - 90) > 1e-3
    assert curve["y"][off_the_horizon] == approx(field[off_the_horizon], abs=0.005)
