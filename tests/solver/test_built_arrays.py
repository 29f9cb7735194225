"""Arrays at any positions, over ground and coupled, against what must hold for any antenna."""

import random

import numpy as np
import pytest
from pytest import approx

from dipolelab import Design, InputError
from support.direct import layout, unit
from support.scenes import reply

ANGLES = np.arange(0, 360, 7.0)


def placed(positions):
    return {"array": "custom", **dict(zip("xyz", positions.T.tolist(), strict=True))}


@pytest.mark.parametrize("seed", range(24))
def test_a_custom_array_on_a_line_or_a_grid_equals_it(seed):
    rng = random.Random(seed)
    common = {"axis": rng.choice("xyz"), "length": 0.45, "phi": rng.randint(0, 180)}
    common |= {"coupling": ("off", "on")[seed % 2], "feed": rng.choice(["voltage", "current"])}
    common |= {"ground": ("none", "perfect")[seed // 2 % 2], "h": rng.uniform(0.3, 1)}
    spacing = [round(rng.uniform(0.5, 1.2), 3) for _ in range(2)]
    regular = {"n": rng.randint(2, 9), "d": spacing[0], "line": rng.choice("xyz"), "beta": 50}
    if seed % 3 == 0:
        regular = {"array": "planar", "nx": 4, "ny": 3, "dx": spacing[0], "dy": spacing[1]}
        regular |= {"theta0": rng.randint(0, 60), "phi0": rng.randint(0, 360)}
    positions, phases = layout(regular)
    fast = Design(**regular, **common)
    plain = Design(**placed(positions), phase=np.angle(np.exp(1j * phases), True), **common)
    assert plain.directivity_dbi == approx(fast.directivity_dbi, abs=0.003)
    assert plain.cut(ANGLES).total == approx(fast.cut(ANGLES).total, abs=1e-3)
    for ours, theirs in zip(plain.impedances, fast.impedances, strict=True):
        assert ours == (theirs and approx(theirs, rel=2e-3))
    assert plain.measure().sll_db == approx(fast.measure().sll_db, abs=0.02)


def radiated_ohms(design):
    """2P/I² from the currents' far field, by a quadrature that the package has no part in."""
    # Gauss-Legendre nodes and weights, by Golub and Welsch's method.
    order = np.arange(1, 48)
    cosines, vectors = np.linalg.eigh(np.diag(order / np.sqrt(4 * order**2 - 1), -1))
    model, weights = design._model, 2 * vectors[0] ** 2
    grounded = model.geometry.grounded
    if grounded:
        cosines, weights = (cosines + 1) / 2, weights / 2
    u = unit(np.degrees(np.arccos(cosines))[:, None], np.arange(96) * 360 / 96)
    along, total = np.eye(3)[model.wires.axis], 0
    solved = zip(model.wires.wires, model.wires.centres, model.solution.modes, strict=True)
    for wire, centre, modes in solved:
        places = ((np.arange(168) + 0.5) / 168 - 0.5) * wire.length
        reach = np.maximum(wire.segment - np.abs(places[:, None] - wire.nodes[1:-1]), 0)
        moments = np.sin(2 * np.pi * reach) @ modes / np.sin(2 * np.pi * wire.segment)
        moments, points = moments * wire.length / 168, centre + np.outer(places, along)
        total = total + np.exp(2j * np.pi * u @ points.T) @ moments
        if grounded:
            image = np.exp(2j * np.pi * u @ (points * [1, 1, -1]).T) @ moments
            total = total + image * (1 if along[2] else -1)
    # |E| r = 30 k sin γ |Σ I dl|, and 2P = ∮ |E r|² dΩ / 120π.
    square = (60 * np.pi * np.abs(total)) ** 2 * (1 - (u @ along) ** 2)
    fed = np.abs(model.solution.currents * model.excitation.on).max()
    return square.mean(axis=1) @ weights / 60 / fed**2


@pytest.mark.parametrize("seed", range(12))
def test_the_power_fed_is_the_power_radiated(seed):
    rng, size = random.Random(seed), 4
    axis = "xyz"[seed % 3]
    positions = np.array([[rng.uniform(0, 0.8) for _ in "xyz"] for _ in range(size)])
    positions[:, (seed + 1) % 3] = np.arange(size) * rng.uniform(0.1, 0.4)
    design = Design(
        **placed(positions),
        lengths=[rng.uniform(0.3, 0.9) for _ in range(size)],
        phase=[rng.randint(-180, 180) for _ in range(size)],
        off=[rng.randint(1, size)],
        axis=axis,
        coupling="on",
        feed=rng.choice(["voltage", "current"]),
        ground=("none", "perfect")[seed % 2],
        h=0.5,
    )
    assert design.report()["radiation_resistance_ohm"] == approx(radiated_ohms(design), rel=2e-3)


@pytest.mark.parametrize(
    ("link", "ohms"),
    [
        ("n=1", 73.13),
        ("n=1&length=1", 199.09),  # at the current's maximum
        ("n=1&length=0.02", 20 * (np.pi * 0.02) ** 2),
        ("n=2&d=0.5&axis=x", 2 * (73.13 - 12.53)),
        ("n=1&axis=x&ground=perfect", 73.13 + 12.53),  # its image is λ/2 away, and opposite
        ("n=1&coupling=on&modes=1&radius=1e-6", 73.13),
    ],
)
def test_radiation_resistance(link, ohms):
    assert Design(link).report()["radiation_resistance_ohm"] == approx(ohms, rel=1e-3)


@pytest.mark.parametrize(
    ("link", "ratio"),
    [
        ("n=4&d=0.5", 1),
        ("n=2&line=x&beta=-90&amp=1,0.5&cut=azimuth", 1.5 / 0.5),
        ("n=2&line=x&beta=-90&amp=1,0.5&ground=perfect&h=0.3", 1.5 / 0.5),
        ("n=2&d=0.125&line=y&beta=-90", np.cos(np.pi / 8) / np.cos(3 * np.pi / 8)),
    ],
)
def test_front_to_back(link, ratio):
    assert Design(link).report()["front_to_back_db"] == approx(20 * np.log10(ratio), abs=0.01)


def test_a_beam_straight_up_from_the_ground_has_no_back():
    assert Design("array=planar&axis=x&ground=perfect").report()["front_to_back_db"] is None


def test_a_source_with_no_length_has_no_radiation_resistance():
    assert Design("element=short").report()["radiation_resistance_ohm"] is None


def test_the_impedance_matrix_is_the_textbooks():
    design = Design("array=custom&x=0,0.5,1.5&coupling=on&modes=1&radius=1e-6")
    matrix = np.array(design.report()["impedance_matrix_ohm"]) @ [1, 1j]
    own, half, one, further = 73.1 + 42.5j, -12.5 - 29.9j, 4.0 + 17.7j, -1.9 - 12.3j
    expected = [[own, half, further], [half, own, one], [further, one, own]]
    assert matrix == approx(np.array(expected), abs=0.08)


def test_a_current_feed_gives_the_currents_and_leaves_parasites_shorted():
    design = Design("n=3&line=x&beta=-90&amp=1,0.5,1&off=3&coupling=on&feed=current")
    first, second, parasite = design.weights
    assert second / first == approx(-0.5j) and abs(parasite) > 0.05
    assert design.report()["elements"][2]["voltage"]["amplitude"] == 0


@pytest.mark.parametrize(
    ("link", "said"),
    [
        ("array=circular&n=257", "256"),
        ("n=257&d=0.1&ground=perfect", "256"),
        ("array=custom&x=" + ",".join(["1"] * 257), "256"),
        ("array=custom&x=-30,30", "40"),
        ("array=circular&n=65&ring=5&coupling=on", "at most 64"),
        ("array=custom&x=0,1&y=0,1,2", "2 values"),
        ("array=custom&x=0,1&lengths=0.5,0.4", "coupling"),
        ("array=custom&x=0,0&coupling=on", "touch or cross"),
        ("n=1&ground=perfect&h=0.2&coupling=on", "ground"),
        ("element=isotropic&ground=perfect", "image"),
    ],
    ids=lambda value: value[:40],
)
def test_refusals_name_their_cause_and_any_remedy_works(link, said):
    with pytest.raises(InputError, match=said) as caught:
        Design(link)
    edits = reply(link)["fields"][caught.value.key]["error"]["edits"]
    assert not edits or reply(link, {"do": "edit", "edits": edits})["ok"]
