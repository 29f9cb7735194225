import csv

import pytest

from support.files import check_figure
from support.reference import CASES, PLOTS

LINK = list(CASES)[4]


@pytest.mark.parametrize("form", ["png", "svg", "pdf"])
def test_figures(lab, form):
    lab.open(LINK)
    titles = ["Element", "Array factor", "Total"]
    for what, title in zip(PLOTS, titles, strict=True):
        check_figure(lab.save(what, form), form, title, "θ₀ = 30°")
    check_figure(lab.save("all", form), form, *titles, "φ₀ = 45°")


@pytest.mark.parametrize("what", [*PLOTS, "all"])
def test_tables(lab, what):
    rows = list(csv.DictReader(lab.open(LINK).save(what, "csv").decode("utf-8-sig").splitlines()))
    assert len(rows) == 721
    for plot in PLOTS if what == "all" else [what]:
        fields = [float(row[plot]) for row in rows[:720:10]]
        assert fields == pytest.approx(CASES[LINK][plot], abs=1e-6)


def test_matplotlib_loads_only_when_a_figure_needs_it(visit):
    lab = visit().settle()
    lab.save("all", "png")
    lab.save("all", "csv")
    assert not [url for url in lab.session.requests if "figures" in url]
