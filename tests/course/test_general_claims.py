"""What the lessons say about arrays in general holds for a range of arrays."""

import re
import subprocess
import sys

import numpy as np
import pytest
from pytest import approx

from dipolelab import Design
from dipolelab.inputs.tables import pattern_table
from support.course import COURSE, FOLDERS, written

SOURCES = "element=isotropic"
TAPERS = ["binomial", "hamming", "triangular", "cosine", "taylor", "chebyshev"]


def sections():
    for lesson in FOLDERS:
        for name, section in written(lesson, "en").items():
            yield f"{lesson}/{name}", " ".join([section.title, *section.in_order()])


def test_each_sweeping_word_has_its_test_here():
    sweeping = re.compile(r"(?i)\b(always|any|anywhere|whatever|never)\b")
    assert [place for place, text in sections() if sweeping.search(text)] == [
        "synthesis/price",
        "ground/image",
    ]


def test_the_course_uses_the_standard_terms_and_reads_on_paper():
    avoided = re.compile(r"(?i)\b(rows?|upright|in step|phase step|click|tap|drag|press)\b")
    assert [place for place, text in sections() if avoided.search(text)] == []


@pytest.mark.parametrize("n", [3, 8, 16, 40])
def test_at_half_a_wavelength_any_taper_lowers_the_directivity(n):
    links = [f"taper={name}" for name in TAPERS] + [
        f"taper=chebyshev&sll={s}" for s in (10, 15, 20)
    ]
    for link in links:
        design = Design(f"{SOURCES}&d=0.5&{link}", n=n)
        amplitudes = abs(design.weights)
        directivity = amplitudes.sum() ** 2 / (amplitudes**2).sum()
        assert 10 ** (design.directivity_dbi / 10) == approx(directivity) and directivity < n


@pytest.mark.parametrize("height", [0.05, 0.25, 0.5, 1.3, 7])
def test_a_horizontal_wire_at_any_height_sends_nothing_along_the_ground(height):
    assert Design("n=1&axis=x&ground=perfect", h=height).field(90, [0, 45, 90]) == approx(
        0, abs=1e-9
    )


def test_a_uniform_arrays_first_side_lobe_falls_towards_that_of_sin_x_over_x():
    levels = [Design(f"{SOURCES}&d=0.5", n=n).measure().sll_db for n in (4, 5, 8, 20, 100, 1000)]
    assert levels == sorted(levels, reverse=True)
    assert (levels[0], levels[-1]) == approx((-11.3, -13.26), abs=0.005)


@pytest.mark.parametrize("n", [8, 10, 16, 30])
def test_a_deeper_chebyshev_taper_has_a_wider_beam_and_no_taper_has_closer_nulls(n):
    def chebyshev(level):
        return Design(f"{SOURCES}&d=0.5&taper=chebyshev", n=n, sll=level).measure()

    widths = [chebyshev(level).hpbw_deg for level in (15, 20, 30, 40, 60)]
    assert widths == sorted(widths)
    for taper in ("uniform", "hamming", "triangular", "cosine", "taylor"):
        other = Design(f"{SOURCES}&d=0.5", n=n, taper=taper).measure()
        assert chebyshev(-other.sll_db).fnbw_deg <= other.fnbw_deg + 0.01


@pytest.mark.parametrize("n", [20, 60])
@pytest.mark.parametrize("d", [0.15, 0.24])
@pytest.mark.parametrize(
    ("steer", "factor"), [("broadside", 2), ("endfire-0", 4), ("hansen-woodyard-0", 7.2)]
)
def test_a_long_arrays_directivity_is_proportional_to_its_length(n, d, steer, factor):
    design = Design(SOURCES, n=n, d=d, steer=steer)
    assert design.directivity_dbi == approx(10 * np.log10(factor * n * d), abs=0.2)


def test_the_python_starter_writes_a_table_that_fits_the_lab(tmp_path):
    summary = written("comparing", "en")["summary"].parts[0]
    subprocess.run(
        [sys.executable, "-c", re.search("(?s)```python(.+?)```", summary)[1]],
        cwd=tmp_path,
        check=True,
    )
    table = pattern_table.read_cells((tmp_path / "mine.csv").read_text())
    pattern = pattern_table.read_pattern(table, pattern_table.guess_meanings(table)[0])
    assert Design(f"{SOURCES}&n=8&d=0.5&beta=-45").compare(*pattern)["rms_db"] < 1e-3
    assert (
        "<pre>"
        in next(each for each in COURSE if each["name"] == "comparing")["text"]["th"]["summary"][
            "parts"
        ][0]
    )
