"""A lesson is a page to read, with only the pictures and the controls that it is about."""

from math import cos, radians

import pytest
from playwright.sync_api import expect
from pytest import approx

from support.course import COURSE
from support.layout import LAPTOP, PHONE, in_sight, sized
from support.student import answer, numbers

BROADEN = "lesson=scanning&step=broaden"
#: Records each horizontal label that runs off the side of its canvas.
WATCH_THE_LABELS = """() => {
  window.clippedLabels = new Set();
  const { prototype } = CanvasRenderingContext2D;
  const { fillText } = prototype;
  prototype.fillText = function (text, x, y) {
    const { a: scale, b: tilt, e: shift } = this.getTransform();
    const { actualBoundingBoxLeft: before, actualBoundingBoxRight: after } = this.measureText(text);
    const [left, right] = [x - before, x + after].map((edge) => edge * scale + shift);
    if (!tilt && (left < -1 || right > this.canvas.width + 1)) clippedLabels.add(text);
    fillText.call(this, text, x, y);
  };
}"""


def text_size(lab):
    paragraph = lab("[data-stage] p:visible").first
    return float(paragraph.evaluate("p => parseFloat(getComputedStyle(p).fontSize)"))


def test_on_a_laptop_the_first_step_has_wide_text_and_one_plot(visit):
    lab = sized(visit, LAPTOP, "lesson=patterns").studied()
    assert lab("[data-stage]").bounding_box()["width"] >= 380 and text_size(lab) >= 16
    assert len(in_sight(lab, "canvas[data-plot]")) == 1
    assert lab("[data-metric]:visible").count() == 0
    assert lab("[data-tab]:visible, #controls:visible, #examples:visible").count() == 0
    expect(lab("button.primary:visible")).to_have_text(["Next"])


def test_what_a_lesson_hides_stays_current_and_can_be_asked_for(visit):
    lab = sized(visit, LAPTOP, BROADEN).studied().press("#course-skip").press("#course-change")
    assert not lab("[data-metric=peak_deg]").is_visible()
    assert lab.metric("peak_deg") == approx(30, abs=1e-3)
    assert "Direction of the peak: 30.0°" in lab("[data-plot=array_factor]").get_attribute(
        "aria-label"
    )

    lab.press("#whole-lab")
    assert len(in_sight(lab, "canvas[data-plot]")) == 3 and in_sight(lab, "[data-slider=n]")
    lab.press("[data-tab=waves]").press("#whole-lab")
    assert in_sight(lab, "[data-picture=aperture]") and lab("[data-tab]:visible").count() == 0


@pytest.mark.parametrize("language", ["en", "th"])
def test_on_a_phone_every_step_opens_with_its_question_and_choices_in_sight(visit, language):
    lab = sized(visit, PHONE).settle()
    lab.page.evaluate(WATCH_THE_LABELS)
    for lesson in COURSE:
        for name in lesson["steps"]:
            lab.open(f"lesson={lesson['name']}&step={name}&lang={language}").studied()
            assert in_sight(lab, "[data-stage] > .versions, [data-predict], #course-next")
            assert in_sight(lab, "canvas[data-plot], .panels canvas")
    assert lab.page.evaluate("[...clippedLabels]") == []
    assert lab("#course .page").bounding_box()["height"] > 0.45 * PHONE[1]
    assert lab("#course").bounding_box()["height"] >= PHONE[1] / 2 and text_size(lab) >= 16


@pytest.mark.parametrize("size", [LAPTOP, PHONE], ids=str)
def test_the_slider_stays_under_the_finger_while_the_explanation_opens(visit, size):
    lab = sized(visit, size, "lesson=patterns").studied().press("[data-predict='1']")
    slider = lab("#course [data-slider=n]")
    box = slider.bounding_box()
    y = box["y"] + box["height"] / 2
    lab.page.mouse.move(box["x"] + 8, y)
    lab.page.mouse.down()
    lab.page.mouse.move(box["x"] + box["width"] / 4, y, steps=4)
    lab("[data-stage=explain]").wait_for()
    assert slider.bounding_box() == box
    lab.page.mouse.up()
    assert lab.studied() and slider.bounding_box() == box
    assert in_sight(lab, "#why .reply")


def test_a_designs_conditions_are_in_sight_with_its_first_control(visit):
    lab = sized(visit, LAPTOP, "lesson=planar&step=fan").studied()
    theta0, hpbw = numbers(lab)
    answer(lab, round(50.8 / (hpbw * cos(radians(theta0))), 1))
    assert in_sight(lab, "#course [name=nx]") and in_sight(lab, "#conditions [data-met]")


def test_a_step_holds_its_control_and_gives_it_back(lab):
    lab.open("lesson=pair&step=path").studied().press("[data-predict='0']")
    lab("#course [data-slider=d]").press("ArrowRight")
    assert lab.settle().field("d").input_value() == "0.11"
    lab.open("lesson=pair&step=phase").studied().press("#course-skip")
    expect(lab("#controls [name=d], #course [name=beta]")).to_have_count(2)
    expect(lab.press("#lessons")("#controls [name=beta]")).to_be_visible()


def test_the_whole_lab_is_withheld_until_an_exercise_has_been_answered(lab):
    lab.open("lesson=many&step=phasors").studied().whole_lab()
    lab.open("lesson=many&step=null").studied()
    expect(lab("#app")).to_have_attribute("data-mode", "lesson")
    expect(lab("#whole-lab")).to_be_hidden()
    expect(lab("canvas[data-plot=total]")).to_be_hidden()
    lab.open("lesson=many&step=half").studied()
    expect(lab("#app")).to_have_attribute("data-mode", "both")
