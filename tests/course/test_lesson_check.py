"""A lecturer copies the manual's lesson, and `build.py lesson` tells them of any wrong number."""

import re

import pytest

from builder import lesson_check, lessons
from builder.environment import ROOT

MANUAL = (ROOT / "docs" / "lessons.md").read_text("utf-8")


def blocks(fence):
    return re.findall(f"(?s)```{fence}\n(.+?)```", MANUAL)


def built(tmp_path, rules, text):
    """Build one lesson, and return it with its faults."""
    folder = tmp_path / "15-more"
    folder.mkdir()
    (folder / "lesson.toml").write_text(rules, "utf-8")
    (folder / "en.md").write_text(text, "utf-8")
    (lesson,) = lessons.course(tmp_path)
    return lesson, list(lesson_check.faults(lesson, folder))


def test_the_manuals_lesson_is_right_as_it_stands_and_in_english_alone(tmp_path):
    lesson, faults = built(tmp_path, blocks("toml")[0], blocks("markdown")[0])
    assert faults == []
    assert lesson["text"]["th"] == lesson["text"]["en"]


def test_the_manuals_first_question_can_be_added_to_it(tmp_path):
    heading = "## A narrow beam"
    text = blocks("markdown")[0].replace(heading, f"{blocks('markdown')[-1]}\n{heading}")
    lesson, faults = built(tmp_path, blocks("toml")[0] + blocks("toml")[-1], text)
    assert faults == [] and "first" in lesson["exercises"]["narrow"]


@pytest.mark.parametrize(
    ("old", "new", "said"),
    [
        # Eight sources half a wavelength apart have a directivity of 8, which is 9.0309 dBi.
        (
            "{{9.03 = dbi}}",
            "{{12.5 = dbi}}",
            "“more”: the text says 12.5, but dbi is 9.0309",
        ),
        ('answer = "10 *', 'answer = "20 *', r"“gain”: with N = \d+, the answer is .*, but dbi is"),
        ('"d=0.82"', '"d=0.3"', "“narrow”: with N = .*, d=0.3 should earn the mark"),
        ('near_miss = "d=1"', 'near_miss = "d=0.83"', "d=0.83 should not earn the mark"),
        ('near_miss = "d=1"', 'near_miss = "beta=9"', "beta=9 changes a setting that is not"),
        ('near_miss = "d=1"', 'claims = ["dbi < 0"]', "the claim dbi < 0 is false"),
    ],
)
def test_a_wrong_number_is_named_with_its_place(tmp_path, old, new, said):
    rules, text = (blocks(fence)[0].replace(old, new) for fence in ("toml", "markdown"))
    _, (fault,) = built(tmp_path, rules, text)
    assert re.search(said, fault)


def test_an_unknown_lesson_is_refused_with_the_known_names():
    with pytest.raises(SystemExit, match=r"No lesson is named “mroe”.*broadside"):
        lesson_check.main(["mroe"])
