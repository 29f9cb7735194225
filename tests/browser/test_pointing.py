"""Pointing at a plot, a measurement or a drawing."""

import re

import pytest
from playwright.sync_api import expect


def test_one_direction_is_marked_everywhere(lab):
    lab.open("n=2&d=0.5&element=short")
    before = [lab.image(f"canvas[data-plot] >> nth={i}") for i in range(3)]
    lab.page.mouse.click(*lab.spot("array_factor", 120))
    lab.settle().page.mouse.move(0, 0)
    # sin 120° and cos(90° cos 120°)
    expect(lab("#readout")).to_have_text("θ = 120.0°: −1.25 dB + (−3.01 dB) = −4.26 dB")
    expect(lab("#view .about").nth(1)).to_contain_text("θ = 120.0°: d cos θ = −0.25 λ")
    assert all((lab.image(f"canvas[data-plot] >> nth={i}") != before[i]).any() for i in range(3))
    assert lab.page.url.endswith("probe=120")
    assert lab.open(lab.page.url.partition("#")[2])("[data-notice=ignored-value]").count() == 0
    expect(lab.press("[data-tab=waves]").field("probe")).to_have_value("120")


def test_the_path_difference_follows_the_pointer_and_then_returns_to_the_beam(lab):
    lab.page.mouse.move(*lab.spot("element", 120))
    expect(lab("#view .about").nth(1)).to_contain_text("θ = 120.0°")
    lab.page.mouse.move(0, 0)
    expect(lab("#view .about").nth(1)).to_contain_text("θ = 90.0°")


def test_a_measurement_explains_and_marks_itself(lab):
    before = lab.image("canvas[data-plot=total]")
    lab("[data-metric=hpbw_deg]").focus()
    expect(lab("#readout")).to_contain_text("half its power")
    assert (lab.image("canvas[data-plot=total]") != before).any()
    lab("[data-metric=hpbw_deg]").blur()
    assert (lab.image("canvas[data-plot=total]") == before).all()


def test_a_click_in_the_drawing_switches_an_element(lab):
    canvas = lab.open("n=2&d=0.5&element=isotropic")("[data-picture=array]")
    spot = canvas.evaluate("""canvas => {
      const { left, top, right, bottom } = canvas.getBoundingClientRect();
      for (let clientY = top; clientY < bottom; clientY += 3)
        for (let clientX = left; clientX < right; clientX += 3) {
          canvas.dispatchEvent(new PointerEvent("pointermove", { clientX, clientY }));
          if (canvas.style.cursor === "pointer") return [clientX, clientY + 8];
        }
    }""")
    for off, dbi in (("2", 0), ("", 3.0103)):  # the upper one
        lab.page.mouse.click(*spot)
        assert lab.settle().field("off").input_value() == off
        assert lab.metric("directivity_dbi") == pytest.approx(dbi, abs=1e-3)
    assert b"The array" in lab.save("view", "svg")


def test_a_tap_on_the_drawings_cut_picks_a_direction(visit):
    lab = visit(has_touch=True).settle().open("n=1&element=isotropic&cut=azimuth")
    canvas = lab("[data-picture=array]")
    box = canvas.bounding_box()
    # Somewhere to the right of the one source, a tap meets the circle of the cut.
    for x in range(round(box["width"] / 2) + 20, round(box["width"]), 20):
        canvas.tap(position={"x": x, "y": box["height"] * 0.6})
    expect(lab.settle().page).to_have_url(re.compile("probe="))


def test_the_marker_on_the_rim_says_that_it_steers(lab):
    canvas = lab.open("n=10")("canvas[data-plot=total]")
    box = canvas.bounding_box()
    titles = set()
    for fraction in range(50, 100, 5):  # outwards along the beam, which points to the right
        canvas.hover(position={"x": box["width"] * fraction / 100, "y": box["height"] / 2})
        titles.add(canvas.get_attribute("title"))
    assert titles == {None, "Drag to steer"}
