import pytest

from dipolelab import Design
from support.reference import CASES, FIGURES, LAYOUTS, PLOTS

TOLERANCE = {"hpbw_deg": 0.02, "fnbw_deg": 0.05, "sll_db": 0.02}


@pytest.mark.parametrize("link", CASES)
def test_the_original_programs_cases(link):
    cut = Design(link).cut(CASES[link]["angle_deg"])
    for plot in PLOTS:
        assert getattr(cut, plot).tolist() == pytest.approx(CASES[link][plot], abs=1e-6)


@pytest.mark.parametrize("row", FIGURES, ids=lambda row: row["link"])
def test_reference_figures(row):
    report = Design(row["link"]).report()
    assert report["directivity_dbi"] == pytest.approx(row["directivity_dbi"], abs=0.02)
    for name, expected in row["total"].items():
        assert report["cut"]["total"][name] == pytest.approx(expected, abs=TOLERANCE[name])
    if "amplitudes" in row:
        amplitudes = [element["amplitude"] for element in report["elements"]]
        assert amplitudes == pytest.approx(row["amplitudes"], abs=1e-4)


@pytest.mark.parametrize("row", LAYOUTS, ids=lambda row: row["link"])
def test_reference_layouts(row):
    design = Design(row["link"])
    assert design.directivity_dbi == pytest.approx(row["directivity_dbi"], abs=0.02)
    total = design.cut(range(0, 360, row["cut_step_deg"])).total
    assert total.tolist() == pytest.approx(row["total"], abs=1e-3)
