"""The pictures are the largest things on the page, and a control is in sight beside them."""

import pytest
from playwright.sync_api import expect

from dipolelab.inputs.settings import VIEWS
from support.layout import (
    DESKTOP,
    LAPTOP,
    PHONE,
    SCORM_FRAME,
    SIZES,
    curve_diameter,
    in_sight,
    sized,
    smallest_side,
)
from support.reference import PLOTS

PARTS = "#view :is(canvas:first-of-type, .scroller)"
CIRCLES = "n=1&element=isotropic"


@pytest.mark.parametrize(("size", "least"), [(LAPTOP, 260), (DESKTOP, 400)], ids=str)
def test_three_large_plots_stand_over_their_drawings(visit, size, least):
    lab = sized(visit, size, CIRCLES).settle()
    assert min(curve_diameter(lab, plot) for plot in PLOTS) >= least
    assert len(in_sight(lab, "canvas[data-plot]")) == len(in_sight(lab, "[data-picture]")) == 3
    for plot, picture in zip(PLOTS, ("element", "sources", "array"), strict=True):
        above = lab(f"canvas[data-plot={plot}]").bounding_box()
        below = lab(f"[data-picture={picture}]").bounding_box()
        assert below["y"] > above["y"] + above["height"]
        assert above["x"] < below["x"] + below["width"] / 2 < above["x"] + above["width"]


@pytest.mark.parametrize(("size", "least"), [(SCORM_FRAME, 240), (PHONE, 200)], ids=str)
def test_in_a_narrow_window_the_chosen_plot_is_large(visit, size, least):
    lab = sized(visit, size, CIRCLES).settle()
    assert curve_diameter(lab, "total") >= least and in_sight(lab, "[data-picture=array]")
    lab("[data-of=element] .choose").click()
    expect(lab("[data-picture=element]")).to_be_visible()
    lab.page.wait_for_function("document.querySelector('[data-plot=element]').width > 250")
    assert curve_diameter(lab, "element") >= least


@pytest.mark.parametrize("size", SIZES, ids=str)
def test_every_view_the_plots_and_a_slider_are_in_sight_together(visit, size):
    lab = sized(visit, size).settle()
    for view in VIEWS:
        lab.open(f"d=0.5&axis=x&pin1=n%3D2&view={view}")
        lab(f"{PARTS} >> visible=true").first.wait_for()
        assert in_sight(lab, "[data-slider=n]") and len(in_sight(lab, "canvas[data-plot]")) == 3
        (first,) = in_sight(lab, f"[data-view='{view}']")
        assert first["height"] >= {LAPTOP: 460, PHONE: 240}.get(size, 150), view
        pages = lab("#pager:visible > span").all_text_contents()
        assert size != LAPTOP or not pages or view == "array"
        for _ in range(int(pages[0].partition("/")[2]) if pages else 1):
            assert smallest_side(lab, PARTS) >= 150
            lab("[data-turn=next]").dispatch_event("click")
        assert not lab.overflows()


@pytest.mark.parametrize("size", [LAPTOP, PHONE], ids=str)
def test_nothing_pushes_the_plots_about(visit, size):
    lab = sized(visit, size, "d=0.5").settle()

    def place():
        lab.frame.evaluate("scrollTo(0, 0)")
        return lab("canvas[data-plot=total]").bounding_box()

    before = place()
    for link in ("d=1&beta=-360&colour=red", CIRCLES, "n=1000&d=0.5"):
        lab.open(link)
        assert place() == before
    lab.set("n", "x", "error")("#all-notices").click()
    lab("[data-metric=directivity_dbi]").hover()
    assert place() == before


def test_the_readings_stay_under_their_plot_beside_the_list_of_lessons(lab):
    lab.open("n=20&d=0.5&beta=50&lesson=contents").studied()
    card = lab(".plot[data-of=total]").bounding_box()
    for reading in lab("[data-metric]").all():
        box = reading.bounding_box()
        assert card["x"] <= box["x"] and box["x"] + box["width"] <= card["x"] + card["width"]


def test_the_untouched_page_does_not_complain(lab):
    assert lab("[data-notice]:visible").count() == lab("#line").bounding_box()["height"] == 0
    expect(lab.press("#all-notices")("[data-notice=overlap]")).to_be_visible()
    lab.press("#all-notices")
    for array in ("planar", "circular"):
        observation = lab.open(f"array={array}")("[data-notice]:visible")
        expect(observation).to_have_class("quiet")
        observation.get_by_role("button").click()
        assert lab.settle().metric("peak_deg") == pytest.approx(0, abs=0.01)


def test_the_form_shows_what_matters(lab):
    values = lab.open("taper=chebyshev&bits=3&cut=azimuth")("[data-fold] .value")
    expect(values).to_have_text(
        [
            "dipole, L = 0.5 λ, along z",
            "none",
            "Chebyshev taper, side lobes 30 dB down",
            "3-bit phases",
            "Azimuth, dB",
        ]
    )
    expect(lab.open("steer=scan&theta0=65")("[data-field=theta0] .note")).to_have_text(
        "25° from broadside"
    )
    lab.open("n=1&axis=x&ground=perfect")
    assert not lab("[name=d]").is_visible() and in_sight(lab, "[data-slider=h]")


def test_the_default_frequency_can_be_read_whole_in_the_narrowest_form(visit):
    frequency = sized(visit, SCORM_FRAME).settle().field("f")
    assert frequency.evaluate("input => input.scrollWidth <= input.clientWidth")


def test_instructions_are_behind_help(lab):
    assert "Double-click" not in lab.open("array=custom&x=0,1&view=array")("#app").inner_text()
    expect(lab.press("#help")("dialog")).to_contain_text("Double-click to add one")


def test_a_plot_or_a_view_is_enlarged_and_stays_live(lab):
    small = smallest_side(lab, "canvas[data-plot=total]")
    lab("[data-enlarge=total]").click()
    assert smallest_side(lab, "canvas[data-plot]") > 1.6 * small
    assert lab.set("n", 1).metric("hpbw_deg") == pytest.approx(78.078, abs=0.002)
    lab("#full-screen").click()
    lab.page.wait_for_function("document.fullscreenElement")
    lab("#full-screen").click()
    lab("[data-enlarge=total]").click()
    lab.press("[data-tab=rectangular]")("[data-enlarge=view]").click()
    assert in_sight(lab, "#view canvas")[0]["width"] > 1000
    lab.page.keyboard.press("Escape")
    expect(lab("canvas[data-plot]:visible")).to_have_count(3)
