"""A grade arrives, or the student is told that it has not; and a lost grade is restored."""

import json
import re
from pathlib import Path

import pytest
from playwright.sync_api import expect

from dipolelab.course.progress import Progress
from support import hosts
from support.course import EXERCISES, percent
from support.driver import PHONE, Driver
from support.moodle import leave, set_hidden
from support.student import (
    PHASE,
    answer,
    end_fire_phase,
    marks,
    score,
    solve_another,
    solve_one,
    take_step,
)

ALL_BUT_ONE = set(EXERCISES) - {("endfire", "phase")}
ALL_BUT_TWO = ALL_BUT_ONE - {("synthesis", "pascal")}
#: What stays out of reach, by the kind of fault. With a dead Wi-Fi link the browser still thinks
#: that it is online. In a brief drop only the commit is lost, and the lab's own page answers.
UNREACHABLE = {"dead link": "**/*", "brief drop": "**/commit/**"}


def begun(moodle, solved):
    """Give the student an attempt in which those exercises are solved."""
    moodle.attempt["suspend_data"] = Progress(5, solved).dump()
    moodle.attempt["core.score.raw"] = percent(len(solved))
    moodle.attempt["core.lesson_status"] = "incomplete"


@pytest.mark.parametrize("fault", ["offline", *UNREACHABLE])
def test_a_score_earned_offline_arrives_when_the_network_returns(visit, moodle, fault):
    begun(moodle, ALL_BUT_ONE)
    lab = visit(moodle.player()).studied().open(PHASE).studied()
    marks(lab, "sent")
    context = lab.page.context
    if fault == "offline":
        context.set_offline(True)
    else:
        context.route(UNREACHABLE[fault], lambda route: route.abort())
    assert answer(lab, end_fire_phase(lab)) == "Correct."
    assert "network" in marks(lab, "waiting") and moodle.grade == percent(len(ALL_BUT_ONE))

    context.set_offline(False)
    context.unroute_all()
    if fault == "brief drop":
        set_hidden(lab, False)  # coming back to the tab retries at once; "dead link" waits instead
    marks(lab, "sent")
    assert (moodle.grade, moodle.status) == ("100", "completed")
    assert "phase" in json.loads(moodle.attempt["suspend_data"])["done"]["endfire"]
    index = EXERCISES.index(("endfire", "phase"))
    solved = {"id": "endfire_phase", "status": "passed", "score.raw": "100"}
    assert moodle.listed("objectives")[index] == solved
    assert moodle.listed("interactions")[index]["result"] == "correct"
    leave(lab)


def test_an_expired_session_is_never_called_sent_and_the_next_launch_repairs_it(visit, moodle):
    lab = visit(moodle.player()).studied()
    marks(lab, "connected")
    moodle.expired = True
    assert "Log in again" in marks(solve_one(lab), "failed")

    lab.frame.evaluate("""() => {
      const line = document.querySelector("#marks");
      window.states = [];
      const note = () => states.push(line.dataset.marks);
      new MutationObserver(note).observe(line, { attributes: true });
    }""")
    set_hidden(lab, True)  # to log in, in another tab
    solve_another(lab)
    set_hidden(lab, False)
    marks(lab, "failed")
    assert set(lab.frame.evaluate("states")) <= {"waiting", "failed"}
    lab("#course .top button").click()
    expect(lab("#lessons")).to_have_class("troubled")
    assert moodle.grade is None
    marks(moodle.again(lab), "sent")
    assert moodle.grade == percent(2)


def test_beacons_that_arrive_out_of_order_are_put_right(visit, moodle):
    lab = visit(moodle.player()).studied()
    moodle.held_beacons = []
    set_hidden(lab, True)
    marks(solve_another(solve_one(lab)), "waiting")
    moodle.deliver_beacons_backwards()
    assert moodle.grade == percent(1)
    set_hidden(lab, False)
    marks(lab, "sent")
    assert moodle.grade == percent(2)


def test_a_failure_shows_beside_the_feedback_on_a_phone(visit, moodle):
    lab = visit(moodle.player(), **PHONE).studied()
    moodle.expired = True
    marks(solve_one(lab), "failed")
    is_uncovered = """element => {
      const { left, top, bottom } = element.getBoundingClientRect();
      const shows = y => element.contains(document.elementFromPoint(left + 9, y));
      return shows(top + 2) && shows(bottom - 2);
    }"""
    assert lab("#verdict").evaluate(is_uncovered) and lab("#marks").evaluate(is_uncovered)


def test_reading_in_an_old_tab_overwrites_nothing(visit, moodle):
    old = visit(moodle.player()).studied()
    solve_another(visit(moodle.player()).studied())
    before = dict(moodle.attempt)
    take_step(old.open("lesson=pair").studied())
    expect(old("[data-item=path]")).to_have_class(re.compile("done"))
    changed = {key for key, value in moodle.attempt.items() if value != before.get(key)}
    assert changed == {"core.lesson_location"}


def test_a_finished_grade_that_an_old_tab_lowered_is_restored_on_any_device(visit, moodle):
    begun(moodle, ALL_BUT_TWO)
    old = visit(moodle.player()).studied()
    finisher = solve_another(solve_one(visit(moodle.player()).studied()))
    leave(finisher)
    assert (moodle.grade, moodle.status) == ("100", "completed")

    answer(old.open("lesson=synthesis&step=pascal").studied(), 1)  # wrong, though solved elsewhere
    lab = solve_one(old)
    lowered = percent(len(ALL_BUT_ONE))
    assert moodle.grade == lowered  # SCORM cannot tell this tab of the other device's work
    leave(lab)

    lab = visit(moodle.player()).studied()  # a third browser, which has no copy of its own
    assert "corrected grade" in marks(lab, "sent")
    expect(lab("#course .warnings")).to_contain_text(f"recorded {lowered}%, but your work has")
    assert f"{len(EXERCISES)} of" in score(lab)
    assert (moodle.grade, moodle.status) == ("100", "completed")
    assert all(": solved" in cell for cell in moodle.report())
    leave(lab)
    assert leave(visit(moodle.player()).studied()) == {}


def test_a_tab_that_was_left_for_hours_says_to_open_the_activity_again(visit, moodle):
    lab = solve_one(visit(moodle.player()).studied())
    assert "another device" not in marks(lab, "sent")
    lab.frame.evaluate("() => { const later = Date.now() + 3 * 3600e3; Date.now = () => later }")
    assert "another device" in marks(solve_another(lab), "sent")


def test_a_review_sends_the_fuller_copy_that_an_earlier_release_left_unsent(visit, moodle):
    begun(moodle, ALL_BUT_ONE)
    moodle.attempt["core.lesson_status"] = "completed"
    fuller = Progress(5, set(EXERCISES)).dump()
    lab = visit(moodle.player(), f"localStorage['dipolelab.progress.student.ann:5'] = '{fuller}'")
    marks(lab.studied(), "sent")
    assert moodle.grade == "100"


def test_open_edx_publishes_the_grade_and_is_never_said_to_have_confirmed_it(visit, moodle):
    player = Path(hosts.__file__).with_name("open_edx.js").read_text("utf-8")
    pages = {"/unit": f"<script>{player}</script>{hosts.framed('/sco/index.html')}"}
    held = {"cmi.core.student_id": "7", "cmi.suspend_data": Progress(5, ALL_BUT_ONE).dump()}
    script = f"sessionStorage.held ??= {json.dumps(json.dumps(held))}"
    with hosts.serve(hosts.site("/sco/", folder=moodle.folder, pages=pages)) as origin:
        lab = visit(f"{origin}/unit", script).studied()
        assert lab.page.evaluate("published") == []
        assert "does not confirm" in marks(solve_one(lab), "unconfirmed")
        assert lab.page.evaluate("published") == ["100"]

        lab.page.reload()
        Driver(lab.page, lab.page.frames[-1]).studied()
        held = lab.page.evaluate("JSON.parse(sessionStorage.held)")
        assert (held["cmi.core.lesson_status"], held["cmi.core.score.raw"]) == ("completed", "100")
