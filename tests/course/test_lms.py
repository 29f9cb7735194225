"""Which elements an LMS is asked to change, for players other than Moodle and for rare attempts."""

import pytest

from dipolelab.course import lms
from dipolelab.course.progress import Progress

A, B, C = ("one", "a"), ("one", "b"), ("two", "c")
TITLES = {A: "One / A", B: "One / B", C: "Two / C"}
EMPTY_LISTS = {"objectives._count": "0", "interactions._count": "0"}


def changes(held, work, titles=TITLES, mode="graded"):
    attempt = lms.Attempt({"mode": mode, "read": held, "written": {}}, titles, new_seed=5)
    return attempt.changes(attempt.progress().merged(work))


def relaunched(held):
    """What an LMS that holds these elements gives at the next launch."""
    counts = {
        f"{name}._count": str(sum(key.startswith(name) and key.endswith(".id") for key in held))
        for name in ("objectives", "interactions")
    }
    return held | counts


def cells(held):
    return [value for key, value in sorted(held.items()) if key.endswith("student_response")]


def test_a_launch_with_nothing_new_changes_nothing():
    held = relaunched(changes(EMPTY_LISTS, Progress(5, {A}, attempts={A: 2, B: 1})))
    assert held["core.score.raw"] == "33" and changes(held, Progress(5)) == {}


@pytest.mark.parametrize("status", ["completed", "passed", "failed"])
def test_a_status_that_the_lms_chose_is_kept(status):
    changed = changes({"core.lesson_status": status}, Progress(5, {A, B, C}))
    assert changed["core.score.raw"] == "100" and "core.lesson_status" not in changed


def test_a_review_writes_only_to_raise_the_score():
    held = {"core.lesson_status": "completed", "core.score.raw": "33"}
    assert changes(held, Progress(5, {A}, attempts={B: 4}), mode="review") == {}
    assert changes(held, Progress(5, {A, B}), mode="review")["core.score.raw"] == "66"


@pytest.mark.parametrize(("mode", "seed"), [("graded", 77), ("review", 77), ("preview", 5)])
def test_a_preview_has_other_numbers_than_the_attempt_but_shows_its_work(mode, seed):
    held = {"suspend_data": Progress(77, {A}).dump()}
    state = lms.Attempt({"mode": mode, "read": held, "written": {}}, TITLES, new_seed=5).progress()
    assert (state.seed, state.done) == (seed, {A})


def test_ilias_gets_every_cell_again_after_it_has_emptied_the_list():
    earlier_release = {"interactions._count": "7", "objectives._count": "0"}
    held = relaunched(changes(earlier_release, Progress(5, {B}, attempts={B: 2})))
    assert "interactions.7.id" in held
    kept = {key: value for key, value in held.items() if not key.startswith("interactions")}
    again = changes(relaunched(kept), Progress(5))
    assert cells(again) == ["One / A: not tried", "One / B: solved, 2 tries", "Two / C: not tried"]
    assert again["interactions.0.id"] == "one_a"


def test_an_exercise_that_is_no_longer_set_leaves_no_gap_in_the_list():
    held = {"objectives._count": "1", "objectives.0.id": "old_x", "interactions._count": "0"}
    changed = changes(held, Progress(5), {A: "One / A"})
    identifiers = [(key, value) for key, value in changed.items() if key.endswith(".id")]
    assert identifiers == [
        ("objectives.1.id", "one_a"),
        ("interactions.0.id", "old_x"),
        ("interactions.1.id", "one_a"),
    ]


def test_placeholders_that_a_broken_connection_left_behind_are_replaced():
    held = relaunched(changes(EMPTY_LISTS, Progress(5, {A})))
    held |= {"objectives.0.id": "one_a_", "core.score.raw": "32.999"}
    held |= {"core.lesson_status": "browsed", "suspend_data": held["suspend_data"] + " "}
    changed = changes(held, Progress(5))
    assert changed == {
        "core.score.raw": "33",
        "core.lesson_status": "incomplete",
        "objectives.0.id": "one_a",
    }
