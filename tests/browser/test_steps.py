import re

import pytest
from playwright.sync_api import expect
from pytest import approx

from support.course import COURSE
from support.driver import INDEX
from support.student import take_step

#: The narrowest column that a lesson has.
FRAME = {"viewport": {"width": 360, "height": 740}}
TOO_WIDE = """column => [...column.querySelectorAll("math, table")]
  .filter(e => e.getBoundingClientRect().right > column.getBoundingClientRect().right
    || e.scrollWidth > column.clientWidth - 16).map(e => e.textContent)"""


def stage(lab):
    return lab("[data-stage]").get_attribute("data-stage")


def test_a_student_predicts_tries_and_is_answered(visit):
    lab = visit(f"{INDEX}#n=7&taper=hamming&view=tables").settle()
    assert not [url for url in lab.session.requests if "lessons" in url]
    lab.press("#lessons").press("[data-lesson=pair]")
    assert stage(lab) == "predict" and lab.field("n").input_value() == "2"
    assert lab("#course input").count() == 0 and "0.5" not in lab("#course").inner_text()
    lab.press("[data-predict='2']").set("d", 0.3)
    assert stage(lab) == "try" and lab("[data-stage=try] [data-slider=d]").is_visible()
    assert lab.set("d", 0.5).metric("hpbw_deg") == approx(60)
    expect(lab("[data-stage=explain] .reply")).to_contain_text("one whole cycle, so they add again")
    expect(lab("[data-item=path]")).to_have_class(re.compile("done"))

    expect(lab.set("n", 3)("[data-stage] .notice")).to_contain_text("“Elements N” differs")
    assert lab.press("#course-setup").metric("hpbw_deg") == approx(60)
    assert lab.press("#course-next").field("probe").input_value() == "90"
    lab.page.go_back()
    expect(lab("#course h3")).to_have_text("A difference of path", use_inner_text=True)
    lab.page.reload()
    lab.studied().press("#lessons")
    expect(lab.page).to_have_url(f"{INDEX}#n=7&taper=hamming&view=tables")


def test_a_direction_is_picked_on_a_plot_and_a_slider_need_only_come_close(visit):
    lab = visit(f"{INDEX}#lesson=scanning&step=steer").studied()
    lab("[data-predict]").fill("<b>")
    expect(lab.press("#course-commit")("[data-stage=predict]")).to_contain_text("not a number")
    lab.page.mouse.click(*lab.spot("total", 315))
    expect(lab("[data-predict]")).to_have_value(re.compile("^4[456]$"))
    slider = lab.press("#course-commit")("[data-stage=try] [data-slider=beta]")
    box = slider.bounding_box()
    slider.click(position={"x": box["width"] * (0.5 - 37 / 360), "y": box["height"] / 2})
    expect(lab("[data-stage=explain] .reply")).to_contain_text("does not give half of the angle")
    expect(lab.field("beta")).to_have_value("-45")


def test_a_lecturer_skips_every_prediction(visit):
    lab = visit(f"{INDEX}#lesson=contents").studied().press("#lecturer summary")
    assert stage(lab.press("#no-predictions").press("[data-lesson=many]")) == "try"
    assert stage(lab.press("#course-next")) == "try" and "predict=off" in lab.page.url


def test_a_link_keeps_its_own_design_and_says_that_it_differs(lab):
    lab.open("n=9&lesson=pair&step=phase").studied()
    assert lab.field("n").input_value() == "9" and lab("#course-setup").is_visible()
    expect(lab.open("lesson=nothing").studied()("#course .notice")).to_contain_text("does not have")


def test_a_term_opens_its_meaning(visit):
    lab = visit(f"{INDEX}#lesson=pair&lang=th").studied()
    lab("[data-term=isotropic]:visible").press("Enter")
    expect(lab("dialog dt")).to_have_text("ไอโซทรอปิก (isotropic)")
    lab.open("lesson=contents").studied().press("#course-glossary")
    expect(lab("dialog dt").first).to_have_text("aperture")


@pytest.mark.parametrize("language", ["en", "th"])
def test_every_page_opens_from_its_link_and_fits_the_narrowest_column(visit, language):
    lab, too_wide = visit(**FRAME).settle(), []
    for lesson in COURSE:
        for name in (*lesson["steps"], *lesson["examples"], *lesson["exercises"], "summary"):
            lab.open(f"lesson={lesson['name']}&step={name}&lang={language}")
            assert (
                lab.studied()("#course h3").inner_text() == lesson["text"][language][name]["title"]
            )
            assert lab("#course [data-slot]:empty, #course .notice:visible").count() == 0
            if name in lesson["steps"]:
                take_step(lab)
            unfold = "all => all.forEach(e => { e.open = true; e.hidden = false })"
            lab("#course details, #hint, #worked").evaluate_all(unfold)
            too_wide += lab("#course").evaluate(TOO_WIDE)
    assert too_wide == []


def test_a_link_to_the_step_that_is_already_open_sets_it_up_again(visit):
    link = "lesson=patterns&step=why"
    lab = visit(f"{INDEX}#{link}").studied()
    lab.open(link).studied()
    expect(lab("[name=n]").first).to_have_value("1")
