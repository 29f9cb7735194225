"""The numbers that the lessons' derivations arrive at."""

import numpy as np
from pytest import approx

from dipolelab import Design
from dipolelab.course.steps import step_task
from support.scenes import marks, reply


def sinc(x):
    return np.sinc(np.asarray(x) / np.pi)


def test_the_half_power_point():
    assert sinc([1.3, 1.4, 1.391]) == approx([0.741, 0.704, 0.707], abs=5e-4)
    assert 1.391 / np.pi == approx(0.443, abs=5e-4)
    assert Design("n=100&d=0.5&element=isotropic")._model.measure().hpbw_deg * 50 == approx(
        51, 0.01
    )


def test_the_best_delay_beyond_end_fire():
    x = np.arange(0.0005, 2, 0.001)
    ratio = sinc(x) ** 2 / (np.pi / 2 - np.cumsum(sinc(x) ** 2) * 0.001)
    assert x[ratio.argmax()] == approx(1.46, abs=0.005)
    assert ratio[1470] == approx(ratio.max(), rel=1e-3)
    assert 10 * np.log10(ratio[1570] / ratio[0]) == approx(2.5, abs=0.05)


def test_the_figure_of_that_delay_agrees_with_the_directivity():
    start = "d=0.225&element=isotropic&beta=-81"
    task = step_task({"setup": start, "change": "beta=-99", "figures": ["hansen"]})
    (dot,) = marks(reply(f"{start}&beta=-99", task=task)["view"]["panels"][0], "dots")
    before, after = (Design(link)._model.directivity_dbi() for link in (start, f"{start}&beta=-99"))
    assert (dot["x"][0], dot["y"][0]) == approx((np.pi, 10 ** ((after - before) / 10)), 1e-4)
