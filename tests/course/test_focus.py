"""What a step shows, and the curve from before its change."""

import numpy as np
import pytest
from pytest import approx

from dipolelab.course.steps import step_task
from support.scenes import reply


def shown(setup, change, changed=False, **declared):
    task = step_task({"setup": setup, "change": change, **declared})
    return reply(f"{setup}&{change}" if changed else setup, task=task)


@pytest.mark.parametrize(
    ("setup", "change", "plots"),
    [
        ("element=isotropic", "n=4", ["total"]),
        ("n=1", "length=1", ["total"]),
        ("n=1", "n=4", ["element", "array_factor", "total"]),
        ("element=isotropic", "element=short", ["element", "array_factor", "total"]),
    ],
)
def test_by_default_the_factors_show_only_if_both_differ_from_the_total(setup, change, plots):
    answer = shown(setup, change)
    assert [plot["plot"] for plot in answer["plots"] if plot["shown"]] == plots
    assert [panel["name"] for panel in answer["view"]["panels"]] == ["array"]


def test_a_step_can_name_its_plots_figures_and_readings():
    answer = shown("d=0.5", "n=4", plots=["array_factor"], figures=[], readings=["sidelobe"])
    assert [plot["shown"] for plot in answer["plots"]] == [False, True, False]
    on_show = [(p["plot"], r["key"]) for p in answer["plots"] for r in p["readings"] if r["shown"]]
    assert on_show == [("array_factor", "sll_db")] and not answer["view"]["panels"]


def test_the_curve_and_the_readings_from_before_the_change_stay():
    setup = "n=2&d=0.5&element=isotropic&scale=field"
    assert all("dash" not in mark for mark in shown(setup, "n=8")["plots"][2]["marks"])
    total = shown(setup, "n=8", changed=True)["plots"][2]
    (before,) = [mark for mark in total["marks"] if mark.get("dash")]
    pair = np.abs(np.cos(np.pi / 2 * np.cos(np.radians(before["x"]))))
    assert before["y"] == approx(pair, abs=1e-3)
    assert total["readings"][1]["before"] == "60.0°"
