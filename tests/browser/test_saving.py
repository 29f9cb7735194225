import csv

import pytest

from support.files import check_figure
from support.reference import CASES, PLOTS

LINK = list(CASES)[4]


@pytest.mark.long_running
def test_figures(lab, subtests):
    lab.open(LINK)
    titles = ["Element", "Array factor", "Total"]
    for form in ("png", "svg", "pdf"):
        with subtests.test(form):
            for what, title in zip(PLOTS, titles, strict=True):
                check_figure(lab.save(what, form), form, title, "θ₀ = 30°")
            check_figure(lab.save("all", form), form, *titles, "φ₀ = 45°")
    with subtests.test("the u-v map"):
        lab.open("array=planar&view=visible")
        check_figure(lab.save("view", "pdf"), "pdf", "u and v")


def test_tables(lab, subtests):
    lab.open(LINK)
    for what in (*PLOTS, "all"):
        with subtests.test(what):
            rows = list(csv.DictReader(lab.save(what, "csv").decode("utf-8-sig").splitlines()))
            assert len(rows) == 721
            for plot in PLOTS if what == "all" else [what]:
                fields = [float(row[plot]) for row in rows[:720:10]]
                assert fields == pytest.approx(CASES[LINK][plot], abs=1e-6)


def test_matplotlib_loads_only_when_a_figure_needs_it(visit):
    lab = visit().settle()
    lab.save("all", "png")
    lab.save("all", "csv")
    assert not [url for url in lab.session.requests if "figures" in url]
