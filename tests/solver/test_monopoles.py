"""Monopoles, against closed forms, image theory and NEC-2."""

from math import log10

import numpy as np
import pytest
from pytest import approx

from dipolelab import Design, InputError
from support.reference import NEC2_MONOPOLES
from support.scenes import reply


@pytest.mark.parametrize(
    ("link", "ohms", "dbi"),
    [
        ("n=1&element=monopole", 36.56, 5.16),
        ("n=1&element=monopole&f=1.5MHz&length=1m", 9.88e-3, 4.77),
    ],
)
def test_one_monopole_has_the_textbooks_figures(link, ohms, dbi):
    report = Design(link).report()
    assert report["radiation_resistance_ohm"] == approx(ohms, rel=2e-3)
    assert report["directivity_dbi"] == approx(dbi, abs=0.01)


@pytest.mark.parametrize("length", [0.1, 0.25, 0.625])
@pytest.mark.parametrize(
    "array", ["n=4&line=x&d=0.4&beta=-50&phi=0", "array=circular&n=5&theta0=90"]
)
def test_monopoles_are_the_upper_half_of_dipoles_twice_as_long(array, length):
    monopoles, dipoles = (
        Design(array, element="monopole", length=length),
        Design(array, length=2 * length),
    )
    above, below = np.arange(-85, 90, 5), np.arange(95, 270, 5)
    assert monopoles.cut(above).total == approx(dipoles.cut(above).total, abs=1e-6)
    assert not monopoles.cut(below).total.any()
    assert monopoles.directivity_dbi == approx(dipoles.directivity_dbi + 10 * log10(2), abs=0.01)


@pytest.mark.parametrize("row", NEC2_MONOPOLES, ids=lambda row: row["link"])
def test_coupled_monopoles_agree_with_nec2(row):
    design = Design(row["link"])
    assert design.directivity_dbi == approx(row["directivity_dbi"], abs=0.2)
    for number, (resistance, reactance) in row["impedance_ohm"].items():
        assert design.impedances[int(number) - 1] == approx(
            resistance + 1j * reactance, rel=0.12, abs=5
        )
    levels = np.array(row["cut_dbi"])
    ours = design.cut(np.arange(len(levels)) * row["cut_step_deg"]).total
    assert ours / ours.max() == approx(10 ** ((levels - levels.max()) / 20), abs=0.03)


@pytest.mark.parametrize("link", ["n=4", "array=custom&z=0,1", "n=1&ground=none", "n=1&length=3"])
def test_a_monopole_that_cannot_stand_on_the_ground_is_rejected(link):
    with pytest.raises(InputError, match="monopole"):
        Design(link, element="monopole")


def test_a_vertical_line_of_monopoles_is_offered_a_horizontal_one():
    error = reply("n=4&element=monopole")["fields"]["line"]["error"]
    assert error["edits"] == {"line": "x"}


def test_a_half_buried_dipole_is_offered_its_upper_half():
    link = "n=1&ground=perfect&h=0"
    (notice,) = reply(link)["notices"]
    assert Design(
        reply(link, {"do": "edit", "edits": notice["edits"]})["link"]
    ).directivity_dbi == approx(5.16, abs=0.01)
