"""The numbers that the lessons' derivations arrive at are what the lab measures on a long array."""

import numpy as np
from pytest import approx

from dipolelab import Design
from dipolelab.course.steps import step_task
from support.scenes import marks, reply


def test_a_uniform_array_is_at_half_power_where_n_psi_over_2_is_1_391():
    n, d = 400, 0.5
    half_width = np.radians(Design(n=n, d=d, element="isotropic").measure().hpbw_deg / 2)
    psi = 2 * np.pi * d * np.sin(half_width)
    assert n * psi / 2 == approx(1.391, abs=1e-3)
    assert np.degrees(2 * half_width) * n * d == approx(51, abs=0.3)  # HPBW ≈ 51° λ / Nd


def end_fire_gain_db(extra_delay, n=800, d=0.1):
    """The directivity that is gained by delaying the last element `extra_delay` radians more."""
    ordinary, delayed = (
        Design(n=n, d=d, element="isotropic", beta=-360 * d - np.degrees(extra / n))
        for extra in (0, extra_delay)
    )
    return delayed.directivity_dbi - ordinary.directivity_dbi


def test_the_best_delay_beyond_end_fire_is_hansen_and_woodyards():
    gains = {delay: end_fire_gain_db(delay) for delay in (2.72, 2.92, 3.12)}
    assert max(gains, key=gains.get) == 2.92
    assert end_fire_gain_db(np.pi) == approx(2.5, abs=0.1)


def test_the_figure_of_that_delay_agrees_with_the_directivity():
    start = "d=0.225&element=isotropic&beta=-81"
    task = step_task({"setup": start, "change": "beta=-99", "figures": ["hansen"]})
    (dot,) = marks(reply(f"{start}&beta=-99", task=task)["view"]["panels"][0], "dots")
    before, after = (Design(link)._model.directivity_dbi() for link in (start, f"{start}&beta=-99"))
    assert (dot["x"][0], dot["y"][0]) == approx((np.pi, 10 ** ((after - before) / 10)), 1e-4)
