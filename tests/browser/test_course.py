import json
import re

import pytest
from playwright.sync_api import expect
from pytest import approx

from builder import lessons
from support.driver import INDEX
from support.reference import RELEASED_PROGRESS
from support.student import PHASE, answer, end_fire_phase, score, solve_one

COURSE = lessons.course()
KEY = "dipolelab.progress"


def test_a_step_sets_the_lab_up_and_explains(visit):
    lab = visit().settle()
    assert not [url for url in lab.session.requests if "lessons" in url]
    lab("#lessons").click()
    lab.studied()("#course li button").nth(1).click()
    lab.studied().press("#course-setup").set("d", 0.5)
    assert lab.metric("hpbw_deg") == approx(60)
    lab("#why summary").click()
    expect(lab("#why math:visible").first).to_be_visible()
    expect(lab("[data-item=path]")).to_have_class(re.compile("done"))
    lab("#course-next").click()
    assert lab.studied().page.url.endswith("step=phase")
    assert lab.press("#course-change").field("beta").input_value() == "-90"


def test_every_step_and_exercise_opens_from_its_link(visit):
    lab = visit().settle()
    for lesson in COURSE:
        for name in (*lesson["steps"], *lesson["exercises"]):
            lab.open(f"lesson={lesson['name']}&step={name}").studied()
            assert lab("#course h3").inner_text() == lesson["text"]["en"][name][0]
            assert lab("#course [data-slot]:empty").count() == 0
            lab.frame.evaluate("document.querySelector('#course-setup').click()")
            lab.settle()
    expect(lab.open("lesson=nothing").studied()("#course .notice")).to_contain_text("does not have")


def test_hints_then_a_solution_then_new_numbers(visit):
    lab = visit(f"{INDEX}#{PHASE}").studied()
    first = end_fire_phase(lab)
    assert "not a number" in answer(lab, "<i>") and lab("#course-answer").input_value() == "<i>"
    assert "check the sign" in answer(lab, -first)
    expect(lab("#hint")).to_be_visible()
    lab("#course-reveal").click()
    expect(lab("#worked")).to_contain_text(f"−{-first:.0f}°")
    lab("#course-renew").click()
    assert end_fire_phase(lab.studied()) != first
    assert answer(lab, end_fire_phase(lab)) == "Correct."
    assert "1 of" in score(lab)


def test_a_match_is_judged_on_the_present_array(visit):
    lab = visit(f"{INDEX}#lesson=many&step=match").studied().press("#course-setup")
    verdicts = []
    for n in range(4, 10):
        lab.set("n", n)("#course-check").click()
        verdicts.append(lab.studied()("#verdict").inner_text())
        if verdicts[-1] == "Correct.":
            break
    expect(lab("#worked")).to_contain_text(f"There are {n} elements")
    assert all("dashed" in verdict for verdict in verdicts[:-1])
    with_target = lab.image("canvas[data-plot=total]")
    lab.open(f"n={n}&d=0.5&element=isotropic&lesson=many").studied()
    assert (lab.image("canvas[data-plot=total]") != with_target).any()


def test_progress_survives_a_reload_and_travels_as_a_file(visit):
    lab = solve_one(visit().settle())
    lab.page.reload()
    assert "1 of" in score(lab.settle())
    lab("#course-name").fill("<b>สมชาย")
    data = lab.download("#course-export")
    assert json.loads(data)["done"] == {"endfire": ["phase"]}
    assert json.loads(data)["attempts"] == {"endfire": {"phase": 1}}
    assert json.loads(data)["name"] == "<b>สมชาย" and lab("dialog b").count() == 0
    lab("dialog .close").click()
    lab("#course-clear").click()
    lab("#clear").click()
    expect(lab("#score")).to_have_attribute("data-solved", "0")
    assert lab("#course-name").input_value() == ""

    other = visit().settle()
    assert "0 of" in score(other)
    for content, said in [
        (data[:-5], "damaged"),
        (data.decode().encode("utf-16"), "has been added"),
    ]:
        file = {"name": "p.json", "mimeType": "application/json", "buffer": content}
        other("#course [type=file]").set_input_files(file)
        expect(other("#course > [role=status]")).to_contain_text(said)
    assert "1 of" in other("#score").inner_text()


def test_progress_that_cannot_be_read_is_never_overwritten(visit):
    newer = '{"format":"dipolelab-progress","version":99}'
    lab = visit().settle()
    lab.page.evaluate(f"localStorage['{KEY}'] = '{newer}'")
    expect(solve_one(lab)("#course .warnings")).to_contain_text("newer release")
    lab.page.reload()
    assert "1 of" in score(lab.settle())
    assert lab.page.evaluate(f"localStorage['{KEY}']") == newer


@pytest.mark.parametrize("blocked", [["indexedDB"], ["indexedDB", "localStorage"]])
def test_the_course_works_with_storage_blocked(visit, blocked):
    block = "name => Object.defineProperty(window, name, { get() { throw new Error('no'); } })"
    lab = solve_one(visit(script=f"{blocked}.forEach({block})").settle())
    assert "1 of" in score(lab)
    assert ("will not store" in lab("#course .warnings").inner_text()) == (len(blocked) == 2)


def test_the_first_releases_progress_moves_out_of_local_storage(lab):
    lab.page.evaluate(
        "([key, text]) => { localStorage[key] = text }", [KEY, RELEASED_PROGRESS["browser"]]
    )
    assert "1 of" in score(lab)
    lab.page.evaluate("localStorage.clear()")
    lab.page.reload()
    saved = json.loads(lab.studied().download("#course-export"))
    assert saved.items() >= json.loads(RELEASED_PROGRESS["browser"]).items()


def test_a_link_sets_some_of_the_lessons(lab):
    lab.open("lessons=Endfire, pair,nothing&lesson=contents").studied()
    assert [each.get_attribute("data-lesson") for each in lab("[data-lesson]").all()] == [
        "pair",
        "endfire",
    ]
    count = sum(len(each["exercises"]) for each in COURSE if each["name"] in ("pair", "endfire"))
    expect(lab("#score")).to_contain_text(f"0 of {count}")
    expect(lab("#course .warnings")).to_contain_text("does not have: nothing")
