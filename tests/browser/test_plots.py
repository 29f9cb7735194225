import numpy as np
from playwright.sync_api import expect
from pytest import approx

from dipolelab import Design
from dipolelab.inputs.examples import EXAMPLES
from dipolelab.views.palette import COLOURS
from support.driver import INDEX, PHONE, rim
from support.reference import CASES, PLOTS


def painted(lab, plot, theme=0):
    """The curve's pixels, as x + jy from the centre in units of the outer ring's radius."""
    image = lab.image(f"canvas[data-plot={plot}]")
    colour = list(bytes.fromhex(COLOURS[plot][theme][1:]))
    rows, columns = ((np.abs(image[..., :3] - colour).max(2) < 30) & (image[..., 3] > 80)).nonzero()
    height, width = image.shape[:2]
    ratio = lab.page.evaluate("devicePixelRatio")
    radius = rim(width / ratio, height / ratio) * ratio
    return (columns + 0.5 - width / 2 + 1j * (height / 2 - rows - 0.5)) / radius


def misses(curve, points):
    """The share of the points that the curve does not pass through."""
    return (np.abs(curve - points[:, None]).min(axis=1) > 0.02).mean()


def check_typed_case(lab, link):
    lab.open("")
    for pair in link.split("&"):
        lab.set(*pair.split("="))
    design = Design(link)
    assert lab.metric("directivity_dbi") == approx(design.directivity_dbi, abs=1e-6)
    assert lab.metric("hpbw_deg") == approx(design.measure().hpbw_deg, abs=1e-5)
    assert lab.metric("sll_db") == approx(design.measure().sll_db, abs=1e-6)
    up = 1j * np.exp(-1j * np.radians(CASES[link]["angle_deg"]))
    for plot in PLOTS:
        radius = 1 + 20 * np.log10(np.maximum(CASES[link][plot], 0.01)) / 40
        assert misses(painted(lab, plot), radius * up) < 0.06


def test_the_six_cases_typed_into_the_form(lab, subtests):
    for link in CASES:
        with subtests.test(link):
            check_typed_case(lab, link)


def test_a_mirrored_or_rotated_plot_would_be_caught(lab):
    # The first case is symmetric from left to right, and the second from top to bottom.
    for index, mirror in [(2, np.conj), (4, lambda z: -np.conj(z))]:
        link = list(CASES)[index]
        curve = painted(lab.open(f"{link}&scale=field"), "total")
        points = CASES[link]["total"] * (1j * np.exp(-1j * np.radians(CASES[link]["angle_deg"])))
        assert misses(curve, points) < 0.06
        assert misses(mirror(curve), points) > 0.2 and misses(1j * curve, points) > 0.2


def test_an_azimuth_cut_is_seen_from_above_in_power(lab):
    lab.open("array=planar&theta0=90&phi0=30&dx=0.3&dy=0.3&cut=azimuth&scale=power")
    curve = painted(lab, "array_factor")
    assert np.angle(curve[np.abs(curve) > 0.95].mean(), deg=True) == approx(30, abs=2)


def test_a_narrow_beam_reaches_the_rim(lab):
    lab.open("n=1024&d=0.5&steer=scan&theta0=61.23&scale=field")
    curve = painted(lab, "array_factor")
    # On the left, since the steering marker covers the tip on the right.
    assert np.abs(curve - 1j * np.exp(1j * np.radians(61.23))).min() < 0.015


def test_the_readout_follows_the_pointer_and_the_arrow_keys(lab):
    lab.open("n=1&element=short")
    lab.page.mouse.move(*lab.spot("total", 30))
    expect(lab("#readout")).to_have_text("θ = 30.0°: −6.02 dB + 0.00 dB = −6.02 dB")
    lab("canvas[data-plot=total]").focus()
    for _ in range(6):
        lab.page.keyboard.press("PageUp")
    expect(lab("#readout")).to_have_text("θ = 90.0°: 0.00 dB + 0.00 dB = 0.00 dB")


def test_what_does_not_exist_is_a_dash_with_its_reason(lab):
    lab.open("n=2&d=0.1&element=isotropic")
    assert lab("[data-metric=hpbw_deg]").inner_text() == "–"
    assert "never falls to half power" in lab(".readings[data-of=total]").inner_text()


def test_every_example_opens(lab):
    for name, link in EXAMPLES.items():
        lab("#examples").select_option(name)
        assert lab.settle().metric("directivity_dbi") == approx(Design(link).directivity_dbi)
        assert lab("#examples").input_value() == name


def test_a_dark_phone_keeps_a_sharp_plot_in_view(visit):
    lab = visit(f"{INDEX}#n=1", **PHONE, device_scale_factor=3, color_scheme="dark").settle()
    lab.page.touchscreen.tap(*lab.spot("total", 90))
    expect(lab("#readout")).to_contain_text("= 0.00 dB")
    lab("[data-slider=length]").scroll_into_view_if_needed()
    box = lab("canvas[data-plot=total]").bounding_box()
    assert box["y"] >= 0 and box["width"] > 170 and not lab.overflows()
    assert lab.image("canvas[data-plot=total]").shape[1] == round(box["width"] * 3)
    assert np.abs(painted(lab, "total", theme=1)).max() == approx(1, abs=0.07)


def test_curves_come_first_and_what_lags_them_is_not_shown_as_current(visit):
    hold_replies = """
    const { set } = Object.getOwnPropertyDescriptor(Worker.prototype, "onmessage");
    Object.defineProperty(Worker.prototype, "onmessage", { set(receive) {
      set.call(this, event => {
        if (window.holding && event.data.reply) window.release = () => receive(event);
        else receive(event);
      });
    } });"""
    lab = visit(f"{INDEX}#n=10&d=0.5&element=isotropic", script=hold_replies).settle()
    before = lab.image("canvas[data-plot=total]")
    lab.page.evaluate("window.holding = true")
    lab("[data-slider=n]").fill("20")
    expect(lab(".readings").last).to_have_css("opacity", "0.35")
    ahead = lab.image("canvas[data-plot=total]")
    assert (ahead != before).any() and lab("html").get_attribute("data-state") == "busy"
    lab.page.wait_for_function("window.release && !release()")
    assert lab.settle().metric("directivity_dbi") == approx(13.0103, abs=1e-3)
    expect(lab(".readings").last).to_have_css("opacity", "1")
    assert (lab.image("canvas[data-plot=total]") == ahead).all()
