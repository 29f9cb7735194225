"""A student who moves a control sees its effect without scrolling."""

import pytest
from playwright.sync_api import expect

from dipolelab.inputs.settings import VIEWS
from support.driver import INDEX

#: Laptop, Moodle's SCORM and file frames, a phone both ways, and a desktop.
SIZES = [(1366, 650), (714, 666), (966, 562), (390, 750), (750, 340), (1920, 950)]
PARTS = "#view :is(canvas:first-of-type, .scroller, .notes)"

#: For each visible match: its size, or null if any corner is off screen, clipped or covered.
_WHOLLY_SEEN = """selector => [...document.querySelectorAll(selector)]
  .filter(element => element.checkVisibility())
  .map(element => {
    const { left, right, top, bottom, width, height } = element.getBoundingClientRect();
    const owner = element.closest("figure") ?? element;
    const corners = [left + 2, right - 2].flatMap(x => [top + 2, bottom - 2].map(y => [x, y]));
    const seen = corners.every(corner => owner.contains(document.elementFromPoint(...corner)));
    return seen ? Math.min(width, height) : null;
  })"""


def smallest_side(lab, selector):
    sides = lab.frame.evaluate(_WHOLLY_SEEN, selector)
    assert sides and None not in sides, (selector, lab.page.url)
    return min(sides)


def sized(visit, size, link=""):
    viewport = dict(zip(("width", "height"), size, strict=True))
    return visit(f"{INDEX}#{link}", viewport=viewport, reduced_motion="reduce")


@pytest.mark.parametrize("size", SIZES, ids=str)
def test_every_view_the_plots_and_the_control_are_in_sight_together(visit, size):
    lab = sized(visit, size).settle()
    plots = "canvas[data-plot]" if size[0] > 900 else "canvas[data-plot=total]"
    for view in ["", *VIEWS]:
        lab.open(f"d=0.5&axis=x&pin1=n%3D2&view={view}")(
            f"{PARTS} >> visible=true"
        ).first.wait_for()
        for key in ("n", "phi"):  # the first slider and the last
            lab(f"[data-slider={key}]").press("ArrowRight")
            lab.settle()
            assert smallest_side(lab, f"[data-slider={key}]") >= 24
        assert smallest_side(lab, plots) >= 120 and smallest_side(lab, "[data-metric]")
        hook = f"[data-view='{view}']" if view else "[data-picture=array]"
        assert smallest_side(lab, hook) >= 120 and lab("[data-view]").count() == bool(view)
        pages = lab("#pager > span").text_content().partition("/")[2]
        for _ in range(int(pages)):
            assert smallest_side(lab, PARTS) >= 120
            assert lab("#view figure:visible, #view table:visible").count() <= 2
            lab("[data-turn=next]").dispatch_event("click")
        assert not lab.overflows()


@pytest.mark.parametrize("size", SIZES[::3], ids=str)
def test_nothing_pushes_the_plots_about(visit, size):
    lab = sized(visit, size, "d=0.5").settle()

    def place():
        lab.frame.evaluate("scrollTo(0, 0)")
        return lab("canvas[data-plot=total]").bounding_box()

    before = place()
    for link in ("d=1&beta=-360&colour=red", "n=1&element=isotropic", "n=1000&d=0.5"):
        lab.open(link)
        assert place() == before
    lab.set("n", "x", "error")("#all-notices").click()
    lab("[data-metric=directivity_dbi]").hover()
    assert place() == before
    lab.open("lesson=many").studied()
    assert place() == before


@pytest.mark.parametrize("size", SIZES[::3], ids=str)
def test_a_step_holds_its_control_and_gives_it_back(visit, size):
    lab = sized(visit, size, "lesson=pair&step=path").studied().press("[data-predict='0']")
    lab("#course [data-slider=d]").press("ArrowRight")
    assert lab.settle().field("d").input_value() == "0.11"
    for part in ("[data-slider=d]", "canvas[data-plot=total]", PARTS):
        assert smallest_side(lab, part)
    lab.press("#course-next").press("#course-skip")
    expect(lab("#controls [name=d], #course [name=beta]")).to_have_count(2)
    expect(lab.press("#lessons")("#controls [name=beta]")).to_be_visible()


def test_a_plot_or_a_view_is_enlarged_and_stays_live(lab):
    small = smallest_side(lab, "canvas[data-plot=total]")
    lab("[data-enlarge=total]").click()
    assert smallest_side(lab, "canvas[data-plot]") > 2 * small
    assert lab.set("n", 1).metric("hpbw_deg") == pytest.approx(78.078, abs=0.002)
    lab("#full-screen").click()
    lab.page.wait_for_function("document.fullscreenElement")
    lab("#full-screen").click()
    lab("[data-enlarge=total]").click()
    lab("[data-enlarge=view]").click()
    assert smallest_side(lab, "#view canvas") > 1.8 * small
    lab.page.keyboard.press("Escape")
    expect(lab("canvas[data-plot]:visible")).to_have_count(3)


def test_one_direction_is_marked_everywhere(lab):
    lab.open("n=2&d=0.5&element=short")
    before = [lab.image(f"canvas[data-plot] >> nth={i}") for i in range(3)]
    lab.page.mouse.click(*lab.spot("array_factor", 120))
    lab.settle().page.mouse.move(0, 0)
    # sin 120° and cos(90° cos 120°)
    expect(lab("#readout")).to_have_text("θ = 120.0°: −1.25 dB + (−3.01 dB) = −4.26 dB")
    expect(lab("#view .quiet")).to_have_text(["θ = 120.0°, φ = 90.0°", "d cos θ = −0.250 λ → −90°"])
    assert all((lab.image(f"canvas[data-plot] >> nth={i}") != before[i]).any() for i in range(3))
    assert lab.page.url.endswith("probe=120")
    assert lab.open(lab.page.url.partition("#")[2])("[data-notice=ignored-value]").count() == 0
    expect(lab.press("[data-tab=waves]").field("probe")).to_have_value("120")


def test_the_arrow_follows_the_pointer_on_the_first_screen(lab):
    lab.page.mouse.move(*lab.spot("element", 120))
    expect(lab("#view .quiet").first).to_have_text("θ = 120.0°, φ = 90.0°")
    lab.page.mouse.move(0, 0)
    expect(lab("#view .quiet").first).to_have_text("θ = 60.0°, φ = 90.0°")


def test_a_measurement_explains_and_marks_itself(lab):
    before = lab.image("canvas[data-plot=total]")
    lab("[data-metric=hpbw_deg]").focus()
    expect(lab("#readout")).to_contain_text("half its power")
    assert (lab.image("canvas[data-plot=total]") != before).any()
    lab("[data-metric=hpbw_deg]").blur()
    assert (lab.image("canvas[data-plot=total]") == before).all()


def test_a_click_in_the_drawing_switches_an_element(lab):
    canvas = lab.open("n=2&d=0.5&element=isotropic")("#view canvas").first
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
