"""The SCORM package in a simulated Moodle: one test, or more, for each thing that Moodle does."""

import json
import re
import zipfile

import pytest
from playwright.sync_api import expect

from builder import lessons, packages, scorm
from builder.environment import RELEASE
from dipolelab.course.progress import Progress
from support.driver import Driver
from support.moodle import hosting
from support.reference import RELEASED_PROGRESS
from support.student import (
    PHASE,
    answer,
    end_fire_phase,
    score,
    solve_another,
    solve_one,
    take_step,
)

EXERCISES = {(each["name"], name) for each in lessons.course() for name in each["exercises"]}


@pytest.fixture
def moodle(tmp_path):
    with hosting(RELEASE / "dipole-array-lab-scorm.zip", tmp_path) as moodle:
        yield moodle


def percent(solved):
    return str(100 * solved // len(EXERCISES))


def marks(lab, standing):
    expect(lab("#marks")).to_have_attribute("data-marks", standing)
    return lab("#marks").inner_text()


def leave(lab):
    """Close the lab, check every call that it made, and give the values that it set."""
    lab.frame.goto("about:blank")
    calls = lab.page.evaluate("calls")
    names = [call["name"] for call in calls]
    assert names[0] == "LMSInitialize" and names[-1] == "LMSFinish"
    assert names.count("LMSInitialize") == names.count("LMSFinish") == 1
    values = {}
    for call in calls:
        assert call["error"] == "0" and all(isinstance(p, str) for p in call["parameters"]), call
        if call["name"] == "LMSSetValue":
            key, value = call["parameters"]
            assert value.isascii() and len(value) <= 4096
            values.setdefault(key.removeprefix("cmi."), []).append(value)
        elif call["name"] != "LMSGetValue":
            assert call["parameters"] == [""]
    return values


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
    moodle.attempt["suspend_data"] = Progress(5, EXERCISES - {("endfire", "phase")}).dump()
    values = leave(solve_one(visit(moodle.player()).studied()))
    assert values["core.lesson_status"] == ["incomplete", "completed"] and moodle.grade == "100"


@pytest.mark.parametrize("status", ["completed", "failed"])
def test_no_score_is_lowered_and_no_status_or_unreadable_data_overwritten(visit, moodle, status):
    earlier = {"core.score.raw": "80", "core.lesson_status": status, "suspend_data": "v9:abc"}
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


@pytest.mark.parametrize("noticed", [True, False])
def test_an_answer_given_offline_arrives_when_the_network_returns(visit, moodle, noticed):
    lab = visit(moodle.player()).studied().open(PHASE).studied()
    context = lab.page.context
    # A dead Wi-Fi link leaves the browser thinking that it is online.
    context.set_offline(True) if noticed else context.route("**/*", lambda route: route.abort())
    assert answer(lab, end_fire_phase(lab)) == "Correct."
    assert "network" in marks(lab, "waiting") and moodle.grade is None
    context.set_offline(False) if noticed else context.unroute("**/*")
    marks(lab, "sent")
    assert moodle.grade == percent(1) and json.loads(moodle.attempt["suspend_data"])["done"]
    assert moodle.listed("objectives") == [{"id": "endfire_phase", "status": "passed"}]
    (told,) = moodle.listed("interactions")
    assert (told["id"], told["type"], told["result"]) == ("endfire_phase", "fill-in", "correct")
    leave(lab)


def test_an_answer_given_after_the_session_expired_arrives_at_the_next_launch(visit, moodle):
    lab = visit(moodle.player()).studied()
    marks(lab, "connected")
    moodle.expired = True
    assert "Log in again" in marks(solve_one(lab), "failed")
    lab("#course .top button").click()
    expect(lab("#lessons")).to_have_class("troubled")
    lab.frame.goto("about:blank")
    assert moodle.grade is None
    marks(moodle.again(lab), "sent")
    assert moodle.grade == percent(1) and len(moodle.listed("interactions")) == 1


def test_a_stale_tab_overwrites_nothing_by_reading_and_is_repaired_after_solving(visit, moodle):
    stale = visit(moodle.player()).studied()
    other = solve_another(visit(moodle.player()).studied())
    before = dict(moodle.attempt)
    take_step(stale.open("lesson=pair").studied())
    expect(stale("[data-item=path]")).to_have_class(re.compile("done"))
    changed = {key for key, value in moodle.attempt.items() if value != before.get(key)}
    assert changed <= {"core.lesson_location", "core.session_time"}

    solve_one(stale)  # SCORM cannot tell this tab of the other's work
    assert "2 of" in score(moodle.again(other)) and moodle.grade == percent(2)
    assert {each["id"] for each in moodle.listed("objectives")} == {
        "endfire_phase",
        "synthesis_pascal",
    }


def test_another_student_course_or_attempt_starts_at_nothing(visit, moodle):
    lab = solve_one(visit(moodle.player()).studied())
    for who in ({"student": "ben"}, {"activity": 2}):
        assert "0 of" in score(moodle.again(lab, moodle.player(**who)))
    lab.page.goto("about:blank")
    moodle.attempt.clear()  # deleted by the teacher, or a new attempt
    assert "0 of" in score(moodle.again(lab))
    assert all("core.score.raw" not in attempt for attempt in moodle.attempts.values())


@pytest.mark.parametrize(
    "given",
    [{"core.lesson_mode": "browse", "core.credit": "no-credit"}, {"core.lesson_mode": "review"}],
)
def test_a_preview_or_a_review_writes_nothing_even_later(visit, moodle, given):
    moodle.attempt["suspend_data"] = Progress(5).dump()
    lab = solve_one(visit(moodle.player(given=given)).studied())
    assert "not graded" in marks(lab, "preview") and leave(lab) == {}
    assert "0 of" in score(moodle.again(lab)) and moodle.grade is None


def test_the_teachers_reports_show_time_results_and_attempts(visit, moodle):
    lab = visit(moodle.player()).studied().open(PHASE).studied()
    for text in ("๗", "not a number", "8"):
        answer(lab, text)
    lab.press("#language [lang=th]").press("#language [lang=en]").studied()
    assert moodle.grade is None
    assert moodle.listed("objectives") == [{"id": "endfire_phase", "status": "failed"}]
    answer(lab, right := round(end_fire_phase(lab)))
    leave(lab)
    assert moodle.listed("objectives") == [{"id": "endfire_phase", "status": "passed"}]
    assert [
        (each["student_response"], each["result"]) for each in moodle.listed("interactions")
    ] == [
        ("attempt 1: 7", "wrong"),
        ("attempt 2: 8", "wrong"),
        (f"attempt 3: {right}", "correct"),
    ]
    time = moodle.attempt["core.session_time"]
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
    assert json.loads(moodle.attempt["suspend_data"]) == stored and moodle.grade == percent(1)


def test_an_assignment_shows_and_scores_only_its_lessons(visit, tmp_path):
    package = scorm.asked_for(["--lessons", "endfire,pair", "--title", "Week 3"])
    with zipfile.ZipFile(RELEASE / "dipole-array-lab.zip") as archive:
        files = {name: archive.read(name).decode() for name in archive.namelist()}
    path = packages.write_scorm(files, package, tmp_path)
    with hosting(path, tmp_path / "site") as moodle:
        lab = solve_one(visit(moodle.player()).studied())
        lab.open("lessons=endfire&lesson=dipole").studied()
        expect(lab("#course .notice")).to_contain_text("not set")
        shown = [each.get_attribute("data-lesson") for each in lab("[data-lesson]").all()]
        count = sum(lesson in shown for lesson, _ in EXERCISES)
        assert shown == ["pair", "endfire"] and moodle.grade == str(100 // count)
