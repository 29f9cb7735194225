import csv

import numpy as np
import pytest
from playwright.sync_api import expect
from pytest import approx

from dipolelab.inputs.settings import VIEWS
from support.driver import INDEX, PHONE
from support.files import check_figure, pixels

NO_WEBGL = """const real = HTMLCanvasElement.prototype.getContext;
HTMLCanvasElement.prototype.getContext = function (kind, options) {
  return kind.startsWith("webgl") ? null : real.call(this, kind, options);
};"""


def pass_frames(lab, count):
    for _ in range(count):
        lab.page.evaluate("new Promise(requestAnimationFrame)")


def shot(lab, selector):
    lab(selector).first.wait_for()
    pass_frames(lab, 3)
    return pixels(lab(selector).first.screenshot())


def at_a_picture(lab, name):
    return lab.turn_to("#view canvas:visible") if name in ("tables", "compare") else lab


def check_view(lab, name):
    lab.open("d=0.5&axis=x")(f"[data-tab='{name}']").press("Enter")
    assert lab.settle().page.url.endswith(f"view={name}")
    before = shot(at_a_picture(lab, name), "#view canvas:visible")
    assert (np.ptp(before[..., :3], axis=2) > 60).sum() > 200
    assert (shot(lab.set("n", 5), "#view canvas:visible") != before).any()
    for form in ["png"] if name == "3d" else ["png", "svg", "pdf"]:
        check_figure(lab.save("view", form), form, "N = 5")
    rows = list(csv.reader(lab.save("view", "csv").decode("utf-8-sig").splitlines()))
    assert len(rows) > 1 and len(rows[0]) == len(rows[1]) > 2
    lab.press(f"[data-tab='{name}']")
    expect(lab("#view h3:visible")).to_have_text(["One dipole", "5 point sources", "The array"])


@pytest.mark.long_running
def test_each_view_opens_by_keyboard_is_live_and_saves(lab, subtests):
    for name in VIEWS:
        with subtests.test(name):
            check_view(lab, name)


def test_the_3d_view_orbits_and_zooms(lab):
    stage = lab.open("view=3d&array=planar&theta0=30")(".stage canvas").first
    images = [shot(lab, ".stage")]
    for key in ("ArrowLeft", "+"):
        stage.press(key)
        images.append(shot(lab, ".stage"))
    stage.drag_to(stage, target_position={"x": 50, "y": 50})
    areas = [(np.ptp(i[..., :3], axis=2) > 60).sum() for i in [*images, shot(lab, ".stage")]]
    assert len(set(areas)) == 4 and areas[2] > 1.1 * areas[1]


def test_without_webgl_the_pattern_is_a_line_drawing(visit):
    lab = visit(script=NO_WEBGL).settle()
    assert not [url for url in lab.session.requests if "solid" in url]
    expect(lab.press("[data-tab='3d']")("#view .panels canvas")).to_be_visible()
    disc = lab.settle().image("#view .panels canvas")
    assert (lab.set("n", 2).image("#view .panels canvas") != disc).any()
    assert lab.set("n", 1).metric("hpbw_deg") == approx(78.078, abs=0.002)


def test_waves_move_pause_and_follow_the_picked_angle(lab):
    lab.open("view=waves&n=4&d=0.5")

    def moves():
        first = lab.image(".panels canvas >> nth=0")
        pass_frames(lab, 5)
        return (lab.image(".panels canvas >> nth=0") != first).any()

    assert moves()
    lab("#pause").click()
    assert not moves()
    lab("#pause").click()
    lab.page.mouse.click(*lab.spot("array_factor", 90))
    assert "At θ = 90° they add up to 1.000" in lab.settle()(".panels").inner_text()


def test_a_phone_with_reduced_motion(visit):
    lab = visit(f"{INDEX}#element=isotropic", **PHONE, reduced_motion="reduce").settle()
    for name in VIEWS:
        lab(f"[data-tab='{name}']").tap()
        expect(at_a_picture(lab.settle(), name)("#view canvas:visible").first).to_be_visible()
        assert not lab.overflows()
    expect(lab.press("[data-tab=waves]")("#pause")).to_have_text("Play the waves")

    touch = lab.page.context.new_cdp_session(lab.page)
    lab.page.evaluate("scrollTo(0, 0)")
    for kind, angle in [("Start", 90), ("Move", 75), ("Move", 60), ("Move", 45), ("End", None)]:
        points = [dict(zip("xy", lab.spot("total", angle, 1), strict=True))] if angle else []
        touch.send("Input.dispatchTouchEvent", {"type": f"touch{kind}", "touchPoints": points})
    assert lab.settle().metric("peak_deg") == approx(45, abs=1)


def test_the_beam_follows_a_drag_and_the_keys(lab):
    mouse = lab.open("element=isotropic").page.mouse
    mouse.move(*lab.spot("array_factor", 90))
    mouse.down()
    mouse.move(*lab.spot("array_factor", 50), steps=5)
    mouse.up()
    assert lab.settle().metric("peak_deg") == approx(50)
    lab("canvas[data-plot=total]").press("Shift+PageUp")
    assert lab.settle().metric("peak_deg") == approx(60)


def check_sweep(lab, what, key):
    lab.open("")("#sweep select").select_option(what)
    lab("#sweep button").click()
    for _ in range(3):
        expect(lab(f"[name={key}]")).not_to_have_value(lab(f"[name={key}]").input_value())
    stopped = lab.press("#sweep button")(f"[name={key}]").input_value()
    pass_frames(lab, 10)
    assert lab(f"[name={key}]").input_value() == stopped


def test_a_sweep_plays_and_stops(lab, subtests):
    for what, key in {"scan": "theta0", "beta": "beta", "spacing": "d", "frequency": "f"}.items():
        with subtests.test(what):
            check_sweep(lab, what, key)


def test_pins_travel_in_the_link(lab, visit):
    lab.open("view=compare&element=isotropic&d=0.5")
    pin = "button:text-is('Pin this design')"
    for n in (2, 4, 8):
        lab.set("n", n).press(pin)
    expect(lab(pin)).to_have_count(0)
    lab("#share").click()
    other = visit(lab("dialog input").input_value()).settle()
    assert other("tbody td:nth-child(7)").all_inner_texts() == [
        f"{10 * np.log10(n):.2f} dBi" for n in (8, 2, 4, 8)
    ]
    assert other.press("tbody >> text=Load >> nth=0").field("n").input_value() == "2"


def test_a_notice_is_put_right_by_its_button(lab):
    lab.open("array=planar&theta0=30&phi0=45").press("[data-notice=cut-misses-beam] button")
    assert lab.field("phi").input_value() == "45"
    expect(lab("[data-notice]")).to_have_count(0)
