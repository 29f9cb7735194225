import random

import numpy as np
import pytest
from pytest import approx

from dipolelab import Design
from support.direct import Direct, layout, random_layout, random_settings, widths
from support.reference import PLOTS


def check(settings):
    design, direct = Design(**settings), Direct(settings)
    angles = np.arange(72_000) / 200
    cut = design.cut(angles[::97])
    for plot in PLOTS:
        field, found = direct.on_cut(plot, angles), design.measure(plot)
        if field.max() < 1e-9:
            assert found.peak_deg is None
            continue
        assert np.abs(getattr(cut, plot) - field[::97] / field.max()).max() < 3e-4
        if np.ptp(field) < 1e-9:
            assert found.hpbw_deg is found.sll_db is None
            continue
        assert direct.on_cut(plot, found.peak_deg) >= field.max() * (1 - 2e-6)
        assert found[1:4] == approx(widths(field, found.peak_deg), abs=0.015)
        assert direct.on_cut(plot, found.nulls_deg).max(initial=0) < 1e-4 * field.max()
    assert design.directivity_dbi == approx(direct.directivity_dbi(), abs=0.005)


@pytest.mark.parametrize("seed", range(40))
def test_uniform_arrays(seed):
    check(random_settings(random.Random(seed)))


@pytest.mark.parametrize("seed", range(100, 130))
def test_any_weights(seed):
    rng = random.Random(seed)
    settings = random_settings(rng)
    size = settings.get("n") or settings["nx"] * settings["ny"]
    settings["amp"] = [round(rng.uniform(-0.3, 1), 3) for _ in range(size)]
    settings["phase"] = [rng.choice([0, rng.randint(-180, 180)]) for _ in range(size)]
    check(settings)


@pytest.mark.parametrize("seed", range(200, 280))
def test_any_layout_with_or_without_ground(seed):
    rng = random.Random(seed)
    settings = random_layout(rng)
    if seed % 2:
        size = len(layout(settings)[0])
        settings["amp"] = [round(rng.uniform(0.1, 1), 3) for _ in range(size)]
        settings["phase"] = [rng.randint(-180, 180) for _ in range(size)]
    check(settings)


@pytest.mark.parametrize(("nx", "ny"), [(128, 127), (17, 120)])
def test_a_large_array_that_does_not_factor(nx, ny):
    rng = random.Random(nx)
    settings = {
        "array": "planar",
        "nx": nx,
        "ny": ny,
        "dx": 3.3,
        "dy": 0.6,
        "theta0": 25,
        "phi0": 40,
    }
    settings |= {"element": "isotropic", "cut": "elevation", "phi": 40}
    settings["phase"] = [rng.randint(-40, 40) for _ in range(nx * ny)]
    design, angles = Design(**settings), np.array([25, *(rng.uniform(0, 360) for _ in range(20))])
    expected = Direct(settings).on_cut("total", angles) / (nx * ny)
    assert np.abs(design.field(angles, 40) - expected).max() < 1e-11
    assert np.abs(design.cut(angles).total - expected / expected[0]).max() < 1e-3
