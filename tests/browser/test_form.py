from math import log10

from playwright.sync_api import expect
from pytest import approx

from support.driver import INDEX


def test_a_bad_value_is_flagged_and_nothing_is_lost(lab):
    before = lab.set("n", 7).image("canvas[data-plot=total]")
    typed = "<img src=x onerror=alert(1)>"
    lab.set("d", typed, "error")
    assert lab.field("d").get_attribute("aria-invalid") == "true"
    assert lab.field("d").input_value() == typed
    assert typed in lab("#message-d").inner_text() and lab("#app img").count() == 0
    assert (lab.image("canvas[data-plot=total]") == before).all()
    lab.set("d", "λ/2")
    assert lab.field("d").get_attribute("aria-invalid") == "false"


def test_a_bad_link_flags_its_field_and_draws_the_rest(visit):
    lab = visit(f"{INDEX}#n=1&range=500&thet0=3").settle("error")
    expect(lab("[name=range]")).to_be_visible()
    assert lab("[name=range]").input_value() == "500"
    assert lab.metric("hpbw_deg") == approx(78.078, abs=0.002)
    assert "“theta0”" in lab("[data-notice=unknown-key]").inner_text()


def test_sliders_and_fields_follow_each_other(lab):
    lab.open("element=isotropic&d=0.5")("[data-slider=n]").fill("20")
    assert lab.settle().field("n").input_value() == "20"
    assert lab.metric("directivity_dbi") == approx(10 * log10(20))
    lab.set("f", "299792458").set("d", "30 cm")
    assert lab("[data-slider=d]").input_value() == "0.3"
    lab("[data-slider=d]").fill("0.5")
    assert lab.settle().field("d").input_value() == "50 cm"


def test_only_controls_that_apply_are_shown_and_folds_say_what_they_hold(lab):
    expect(lab("[name=theta0]")).to_be_hidden()
    lab.set("steer", "scan")
    expect(lab("[name=theta0]")).to_be_visible()
    expect(lab("[name=beta]")).to_be_hidden()
    summary = lab("details:has([name=axis]) summary .value")
    expect(summary).to_have_text("dipole, L = 0.5 λ, along z")
    lab.open("axis=x")
    expect(summary).to_be_visible()
    expect(summary).to_have_text("dipole, L = 0.5 λ, along x")


def test_reload_back_and_share(visit):
    lab = visit().settle().set("n", 4).set("d", "λ/2")
    lab.page.reload()
    assert lab.settle().field("d").input_value() == "λ/2"
    lab("#share").click()
    assert lab("dialog input").input_value() == f"{INDEX}#n=4&d=%CE%BB/2"
    lab.page.go_back()
    expect(lab("[name=d]")).to_have_value("0.25")
    assert lab("[name=n]").input_value() == "4"
    lab.page.go_forward()
    expect(lab("[name=d]")).to_have_value("λ/2")


def test_a_long_drag_stays_within_safaris_limit_on_history(visit):
    count = """window.calls = []; for (const name of ["pushState", "replaceState"]) {
      const real = history[name];
      history[name] = (...a) => { calls.push(performance.now()); real.apply(history, a); };
    }"""
    lab = visit(script=count).settle()
    for beta in range(1, 121):
        lab("[data-slider=beta]").fill(str(beta))
    lab.page.wait_for_url("**#beta=120")
    calls = lab.page.evaluate("calls")
    assert len(calls) <= 16 + (calls[-1] - calls[0]) / 400


def test_a_link_written_with_a_question_mark(visit):
    lab = visit(f"{INDEX}?n=4&amp;d=0,5&amp;element=Isotropic").settle()
    assert lab.metric("directivity_dbi") == approx(10 * log10(4))


def test_a_late_write_of_the_address_does_not_undo_a_link_just_followed(lab):
    lab.page.evaluate("location.hash = 'n=3'; history.replaceState(null, '', '#n=8')")
    expect(lab("[name=n]")).to_have_value("3")
    assert lab.settle().page.evaluate("location.hash") == "#n=3"


def test_a_link_is_told_of_inactive_keys_but_the_forms_own_leftovers_are_not_shared(visit):
    lab = visit(f"{INDEX}#n=8&theta0=60").settle()
    expect(lab(".quiet[data-notice=ignored-value]")).to_contain_text("no effect")
    lab.press("[data-notice=ignored-value] button").set("steer", "broadside")("#share").click()
    assert lab("dialog input").input_value() == f"{INDEX}#n=8&steer=broadside"
    lab.page.wait_for_url("**steer=broadside")
    lab.page.reload()
    assert lab.settle()("[data-notice=ignored-value]").count() == 0
    assert lab.set("steer", "scan").field("theta0").input_value() == "60"
