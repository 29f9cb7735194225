"""What Fortran NEC-2 would read of a deck, and what it would refuse."""

import random

import numpy as np
import pytest
from pytest import approx

from dipolelab import Design
from dipolelab.cli import main


def check(design, length, radius):
    deck = design.nec_deck()
    assert deck.isascii() and max(map(len, deck.splitlines())) <= 80
    wires = np.array([card.split()[3:] for card in deck.splitlines() if card[:2] == "GW"], float)
    starts, ends = wires[:, :3], wires[:, 3:6]
    assert wires[:, 6] == approx(radius, rel=1e-4)
    assert np.linalg.norm(ends - starts, axis=1) == approx(length, rel=1e-3)
    assert np.abs((starts + ends) / 2 - design.positions).max() < 1e-4


def test_lengths_in_metres_keep_their_radius():
    wavelength = 299_792_458 / 7e6
    design = Design("array=planar&nx=2&ny=2&f=7MHz&dx=10m&dy=10m&length=20m&radius=1mm")
    check(design, 20 / wavelength, 1e-3 / wavelength)


@pytest.mark.parametrize("seed", range(20))
def test_no_card_passes_80_columns(seed):
    rng = random.Random(seed)
    length, radius = rng.uniform(0.02, 0.5), 10 ** rng.uniform(-8, -4)
    dx, dy = (length + 10 ** rng.uniform(-2, 0) for _ in range(2))
    grid = {"nx": rng.randint(1, 12), "ny": rng.randint(1, 12), "dx": dx, "dy": dy}
    wire = {"length": length, "radius": radius, "axis": rng.choice("xyz")}
    check(Design("array=planar&theta0=13&f=1.234567", **grid, **wire), length, radius)


@pytest.mark.parametrize(
    ("link", "said"),
    [
        ("n=30&axis=x", []),
        ("n=31&axis=x", ["31 sources"]),
        ("n=37&axis=x&off=1,2,3,4,5,6,7", ["1517 segments"]),  # 37 × 41
        ("n=2&d=0.50001", ["will join them", "0.01 radii apart"]),
        ("n=3&axis=x&d=0.0021", ["2.1 radii apart"]),
        ("n=1&length=5", ["A segment is 0.122"]),
    ],
)
def test_limits_and_rules_are_told_in_the_deck_and_beside_it(link, said, capsys):
    assert main(["nec", link]) == 0
    deck, told = capsys.readouterr()
    comments = " ".join(card[3:] for card in deck.splitlines() if card.startswith("CM"))
    assert len(told.splitlines()) == comments.count("Warning:") == len(said)
    assert all(words in told and words in comments for words in said)
