"""Our deck, card by card, through a real NEC-2."""

import numpy as np
import pytest
from pytest import approx

from dipolelab import Design
from dipolelab.cli import main

PyNEC = pytest.importorskip("PyNEC", reason="PyNEC has no wheel for this platform")


def run(deck):
    """Impedances of the driven wires, and the pattern in dBi."""
    context = PyNEC.nec_context()
    geometry = context.get_geometry()
    for line in deck.splitlines():
        name, *fields = line.split()
        v = [] if name == "CM" else [float(field) for field in fields]
        whole = [int(x) for x in v]
        if name == "GW":
            geometry.wire(*whole[:2], *v[2:], 1, 1)
        elif name == "GS":
            geometry.scale(v[2])
        elif name == "GE":
            context.geometry_complete(whole[0])
        elif name == "GN":
            context.gn_card(whole[0], 0, 0, 0, 0, 0, 0, 0)
        elif name == "FR":
            context.fr_card(*whole[:2], *v[4:])
        elif name == "EX":
            context.ex_card(*whole[:4], *v[4:], 0, 0, 0, 0)
        elif name == "RP":
            context.rp_card(*whole[:3], *map(int, fields[3]), *v[4:], 0, 0)
        else:
            assert name in ("CM", "CE", "EN")
    impedances = np.array(context.get_input_parameters(0).get_impedance())
    return impedances, np.array(context.get_radiation_pattern(0).get_gain()).ravel()


@pytest.mark.parametrize(
    "link",
    [
        "n=2&d=0.2&axis=x&off=2",
        "f=2.4GHz&n=5&d=5cm&steer=scan&theta0=60&axis=y&phi=20&taper=hamming",
        "array=planar&nx=3&ny=2&theta0=90&phi0=40&dx=0.3&cut=azimuth",
        "array=planar&nx=2&ny=3&dy=0.8&axis=y&length=0.75&theta0=20&phi0=60&phi=60",
        *(f"n=3&d=0.3&beta=-60&axis=x&phi=30&length={size}" for size in (0.1, 1, 1.5, 3)),
        *(f"n=3&d={size + 0.05}&beta=40&length={size}" for size in (0.3, 1.25, 5)),
        "n=4&d=0.3&axis=x&beta=-60&length=0.47",  # coupling all but cancels one feed's current
        "n=3&d=0.55&beta=-40&ground=perfect&h=0.3",
        "n=3&line=y&d=0.4&axis=x&beta=-60&phi=90&ground=perfect&h=0.2",
        "array=circular&n=5&ring=0.6&axis=y&theta0=30&ground=perfect&h=0.6",
        "array=custom&x=0,0.3,0.1&y=0,0.2,0.5&z=0,0.3,0.1&lengths=0.5,0.7,0.4&off=3&coupling=on",
        "n=1&element=monopole&radius=0.0005",
        "n=3&line=x&d=0.3&beta=-70&element=monopole&length=0.24&phi=0&radius=0.0005",
        "n=2&line=x&d=0.3&axis=y&ground=perfect&h=0.5&beta=-60&cut=azimuth&theta=60",
        "array=custom&z=0,0.52&lengths=0.55,0.45&coupling=on&ground=perfect&h=0.3",
        "array=custom&x=0,0.25,0.25,0&y=0,0,0.25,0.25&phase=0,-90,180,-90&length=0.48"
        "&cut=azimuth&coupling=on&feed=current&ground=perfect&h=0.3",
    ],
)
def test_nec2_agrees_with_our_solve(link, capsys):
    assert main(["nec", link]) == 0
    deck = capsys.readouterr().out
    assert deck.isascii() and max(map(len, deck.splitlines())) <= 80
    impedances, gains = run(deck)
    design = Design(link, coupling="on", norm="sphere")
    ours = design.cut(np.arange(361) if len(gains) == 361 else np.arange(-90, 91)).total
    assert np.abs(ours / ours.max() - 10 ** ((gains - gains.max()) / 20)).max() < 0.03
    assert design.directivity_dbi + 20 * np.log10(ours.max()) == approx(gains.max(), abs=0.2)
    driven = [z for z in design.impedances if z is not None]
    assert driven == approx(impedances.tolist(), rel=0.12, abs=10)
