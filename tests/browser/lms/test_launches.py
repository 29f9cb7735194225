"""Launching, resuming and leaving the SCORM package, in a simulated Moodle."""

import json
import re

from playwright.sync_api import expect

from dipolelab.course.progress import Progress
from support.course import EXERCISES, percent
from support.driver import Driver
from support.moodle import PREVIEW, leave
from support.reference import RELEASED_PROGRESS
from support.student import marks, score, solve_another, solve_one


def test_a_score_is_reported_and_the_step_resumed_on_another_computer(visit, moodle):
    lab = solve_one(visit(moodle.player(delay=1500)).studied())
    assert "has been sent" in marks(lab, "sent") and "course site" in lab("footer").inner_text()
    values = leave(lab.open("lesson=pair&step=product").studied())
    assert values["core.lesson_status"] == ["incomplete"] and values["core.exit"] == ["suspend"]
    assert [values[f"core.score.{k}"] for k in ("min", "max", "raw")] == [
        ["0"],
        ["100"],
        [percent(1)],
    ]

    lab = visit(moodle.player()).studied()
    expect(lab("[data-item=product]")).to_have_attribute("aria-current", "true")
    assert "1 of" in score(lab)


def test_the_last_exercise_completes_the_course(visit, moodle):
    moodle.attempt["suspend_data"] = Progress(5, set(EXERCISES) - {("endfire", "phase")}).dump()
    values = leave(solve_one(visit(moodle.player()).studied()))
    assert values["core.lesson_status"] == ["incomplete", "completed"] and moodle.grade == "100"


def test_no_score_is_lowered_and_no_unreadable_data_overwritten(visit, moodle):
    earlier = {"core.score.raw": "80", "core.lesson_status": "incomplete", "suspend_data": "v9:abc"}
    moodle.attempt.update(earlier)
    lab = solve_one(visit(moodle.player()).studied())
    expect(lab("#course .warnings")).to_contain_text("left untouched")
    assert not leave(lab).keys() & earlier.keys()
    assert "1 of" in score(moodle.again(lab))


def test_a_login_clears_local_storage_but_not_a_file_resources_progress(visit, moodle):
    address = f"{moodle.origin}/sco/index.html"
    lab = solve_one(visit(address).settle())
    assert "not graded" in marks(lab, "ungraded")
    assert "1 of" in moodle.again(lab, f"{address}#lesson=contents")("#score").inner_text()


def test_another_student_course_or_attempt_starts_at_nothing(visit, moodle):
    lab = solve_one(visit(moodle.player()).studied())
    for who in ({"student": "ben"}, {"activity": 2}):
        assert "0 of" in score(moodle.again(lab, moodle.player(**who)))
    lab.page.goto("about:blank")
    moodle.attempt.clear()  # deleted by the teacher, or a new attempt
    assert "0 of" in score(moodle.again(lab))
    assert all("core.score.raw" not in attempt for attempt in moodle.attempts.values())


def test_a_preview_changes_nothing_even_later(visit, moodle):
    lab = solve_one(visit(moodle.player(given=PREVIEW)).studied())
    assert "not graded" in marks(lab, "preview")
    assert leave(lab) == {} and moodle.attempt == {}
    assert "0 of" in score(moodle.again(lab))
    assert (moodle.grade, moodle.status) == (None, "incomplete")


def test_force_completed_closes_the_attempt_at_its_first_score_and_the_student_is_told(
    visit, moodle
):
    moodle.force_completed = True
    lab = visit(moodle.player()).studied()
    assert moodle.status == "incomplete"
    marks(solve_one(lab), "sent")
    lab = moodle.again(lab)
    expect(lab("#course .warnings")).to_contain_text("closed this attempt with 1 of")

    assert "not graded" in marks(solve_another(lab), "preview") and leave(lab) == {}
    shown = score(moodle.again(lab))
    assert "1 of" in shown and f"Your grade: {percent(1)}%" in shown
    assert moodle.grade == percent(1)


def test_the_time_is_stored_as_a_total_when_the_lab_closes(visit, moodle):
    lab = visit(moodle.player()).studied()
    assert "core.total_time" not in moodle.attempt
    leave(lab)
    time = moodle.attempt["core.total_time"]
    assert re.fullmatch(r"\d{4}:\d\d:\d\d\.\d\d", time) and time > "0000:00:00.00"


def test_an_lms_without_the_optional_elements_still_gets_the_score(visit, moodle):
    marks(solve_one(visit(moodle.player(bare=True)).studied()), "sent")
    assert moodle.grade == percent(1)


def test_a_failed_launch_is_told(visit, moodle):
    lab = visit(moodle.player(broken=True)).studied()
    assert "not graded" in marks(solve_one(lab), "refused")
    assert [call["name"] for call in lab.page.evaluate("calls")] == ["LMSInitialize"]


def test_links_out_of_the_lms_warn_that_they_are_not_graded(visit, moodle):
    lab = visit(moodle.player()).studied()
    lab("#share").click()
    expect(lab("dialog .notice")).to_contain_text("not graded")
    lab("dialog .close").click()
    lab.download("#course-export")
    expect(lab("dialog .notice")).to_contain_text("not graded")
    with lab.page.context.expect_page() as opened:
        lab("dialog a").click()
    assert "not graded" in marks(Driver(opened.value).studied(), "ungraded")


def test_the_hosts_page_is_not_scrolled_nor_its_history_filled(visit, moodle):
    lab = visit(moodle.player()).studied()
    entries = lab.page.evaluate("history.length")
    for selector in ("[data-lesson]", "#course-next", "#course-next", "#course .top button"):
        lab(selector).first.dispatch_event("click")  # a real click would itself scroll the host
        lab.settle()("#course:not([aria-busy])").wait_for(state="attached")
    assert lab.page.evaluate("[scrollY, history.length]") == [0, entries]


def test_what_the_first_release_stored_repairs_its_own_attempt(visit, moodle):
    stored = json.loads(RELEASED_PROGRESS["suspend"])
    moodle.attempt["suspend_data"] = json.dumps(stored | {"done": {"dipole": ["planes"]}})
    script = f"localStorage['dipolelab.progress.student.ann'] = '{RELEASED_PROGRESS['suspend']}'"
    lab = visit(moodle.player(), script).studied()
    expect(lab("#course h3")).to_contain_text("Fire downwards")  # after the last that is done
    assert json.loads(moodle.attempt["suspend_data"]).items() >= stored.items()
    assert moodle.grade == percent(1)
