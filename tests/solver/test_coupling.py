import numpy as np
import pytest
from pytest import approx

from dipolelab import Design, InputError
from support.reference import NEC2
from support.scenes import reply


@pytest.mark.parametrize("row", NEC2, ids=lambda row: row["link"])
def test_against_nec2(row):
    design = Design(row["link"])
    report = design.report()
    assert report["directivity_dbi"] == approx(row["directivity_dbi"], abs=0.2)
    expected = 10 ** ((np.array(row["cut_dbi"]) - max(row["cut_dbi"])) / 20)
    assert np.abs(design.cut(np.arange(0, 360, 5)).total - expected).max() < 0.03
    driven = {
        str(i): e["impedance_ohm"]
        for i, e in enumerate(report["elements"], 1)
        if "impedance_ohm" in e
    }
    assert driven.keys() == row["impedance_ohm"].keys()
    for number, (r, x) in row["impedance_ohm"].items():
        assert complex(*driven[number]) == approx(complex(r, x), rel=0.12, abs=10)


def test_one_mode_gives_the_induced_emf_impedances():
    thin = Design("coupling=on&modes=1&radius=1e-6&axis=x&d=0.5")
    assert thin.replace(n=1).impedances == approx([73.1 + 42.5j], abs=0.07)
    even, odd = (thin.replace(n=2, beta=beta).impedances[0] for beta in (0, 180))
    assert (even - odd) / 2 == approx(-12.5 - 29.9j, abs=0.06)


def test_with_one_mode_the_pattern_still_multiplies():
    design = Design("coupling=on&modes=1&axis=x&n=3&beta=-70&phi=30")
    angles = np.arange(0, 360, 9)
    product = design.field(angles, 30, "element") * design.field(angles, 30, "array_factor")
    assert design.field(angles, 30) == approx(product)


def test_the_array_factor_uses_the_solved_currents():
    design = Design("n=2&d=0.25&beta=-90&axis=x&coupling=on")
    currents = np.array([1, -1j]) / design.impedances
    assert design.weights == approx(currents / np.abs(currents).max())
    assert design.field(180, 0, "array_factor") > 0.3  # where the ideal cardioid has its null
    ideal = reply(design.link + "&scale=field")["plots"][2]["marks"][-1]
    assert (
        np.abs(ideal["y"] - np.cos(np.pi / 4 * (np.cos(np.radians(ideal["x"])) - 1))).max() < 1e-5
    )


def test_sixty_four_dipoles_are_symmetric_and_take_power():
    impedances = np.reshape(
        Design("array=planar&nx=8&ny=8&dx=0.6&axis=x&coupling=on").impedances, (8, 8)
    )
    assert np.abs(impedances - impedances[::-1, ::-1]).max() < 1e-6
    assert np.abs(impedances - impedances[:, ::-1]).max() < 1e-6
    assert (1 / impedances).real.sum() > 0


@pytest.mark.parametrize(
    ("link", "said"),
    [
        ("n=65&axis=x", "at most 64"),
        ("array=planar&nx=128&ny=128", "at most 64"),
        ("", "touch or cross"),
        ("d=0.5", "touch or cross"),
        ("d=0.002&axis=x", "touch or cross"),
        ("axis=x&element=isotropic&d=0.6", "not a wire"),
        ("axis=x&element=short", "no length"),
        ("axis=x&radius=0.05", "thin-wire"),
        ("axis=x&length=0.001", "too short"),
        ("axis=x&modes=4", "odd number"),
        ("axis=x&length=1&modes=1", "from 3"),
    ],
)
def test_refusals_come_with_a_remedy_that_works(link, said):
    link += "&coupling=on"
    with pytest.raises(InputError, match=said) as caught:
        Design(link)
    error = reply(link)["fields"][caught.value.key]["error"]
    assert reply(link, {"do": "edit", "edits": error["edits"]})["ok"]
