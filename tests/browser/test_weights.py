from math import log10

from playwright.sync_api import expect
from pytest import approx

from dipolelab import Design
from support.reference import NEC2

SOURCES = "d=0.5&element=isotropic"


def test_a_taper_shows_what_it_achieves(lab):
    lab.open(SOURCES).set("taper", "chebyshev").set("sll", "−26 dB")
    assert lab.metric("sll_db") == approx(-26, abs=0.002)
    expect(lab("[data-field=sll] .note")).to_have_text("array factor: −26.0 dB")


def test_nulls_are_clicked_on_and_off(lab):
    lab.open(f"{SOURCES}&view=synthesis")
    for angle, listed in [(50, "50"), (230, "50,130"), (51, "130")]:
        lab.page.mouse.click(*lab.spot("total", angle))
        assert lab.settle().field("nulls").input_value() == listed


def test_a_specification_is_found_and_loaded(lab):
    lab.open("view=synthesis").set("spec_hpbw", 0.001)
    expect(lab("#finding")).to_contain_text("beamwidth cannot be met")
    lab.set("spec_hpbw", 6).set("spec_sll", 32).press("text=Load that array")
    assert lab.metric("hpbw_deg") <= 6 and lab.metric("sll_db") == approx(-32, abs=0.01)
    assert lab.metric("peak_deg") == approx(60)


def test_weights_are_edited_in_the_table(lab):
    lab.open(f"{SOURCES}&n=3&view=array").turn_to("#amp-2")
    lab("#amp-2").fill("two")
    lab("#amp-2").press("Enter")
    expect(lab("#why-amp-2")).to_contain_text("not a number")
    assert lab.set("d", 1)("#amp-2").input_value() == "two"
    lab("#amp-2").fill("2")
    lab("#amp-2").press("Tab")
    assert lab.settle().metric("directivity_dbi") == approx(10 * log10(16 / 6))
    expect(lab("#phase-2")).to_be_focused()
    lab.press("tbody button >> nth=0")
    assert lab.metric("directivity_dbi") == approx(10 * log10(9 / 5))


def test_weights_from_a_file_from_a_paste_and_to_a_file(lab):
    lab.open(f"{SOURCES}&view=array")("#import").click()
    data = "แอมพลิจูด;เฟส\r\n0,5;0\r\n1;90\r\n".encode("cp874")
    lab("dialog [type=file]").set_input_files(
        {"name": "w.csv", "mimeType": "text/csv", "buffer": data}
    )
    expect(lab("#preview tbody th")).to_have_text(["1: 0.5 ∠ 0.0°", "2: 1 ∠ 90.0°"])
    assert lab("[name=amp]").input_value() == ""
    lab("#paste").click()
    expect(lab("[name=amp]")).to_have_value("0.5,1")
    lab("#import").click()
    lab("dialog textarea").fill("amplitude\tphase\n1\t0\n<b>\t0")
    expect(lab.press("#paste")("dialog .error")).to_contain_text("Row 3, amplitude “<b>”")
    lab("dialog textarea").fill("1\t0\n2\t30\n1\t60")
    lab("#paste").click()
    expect(lab("[name=amp]")).to_have_value("1,2,1")
    lines = lab.settle().download("[data-export=csv]").decode().splitlines()
    assert [line.split(",")[1:3] for line in lines[1:]] == [
        ["0.5", "0"],
        ["1", "30"],
        ["0.5", "60"],
    ]


def test_the_preview_shows_each_columns_meaning_and_lets_it_be_changed(lab):
    lab.open(f"{SOURCES}&view=array")("#import").click()
    lab("dialog textarea").fill("1.0 0\n0.0 2\n-1.0 0")
    expect(lab("dialog [role=status]")).to_contain_text("taken as: amplitude, phase_deg")
    lab("#column-1").select_option("real")
    expect(lab("dialog .error")).to_contain_text("a real and an imaginary part")
    lab("#column-2").select_option("imag")
    expect(lab("#preview tbody th").nth(1)).to_have_text("2: 2 ∠ 90.0°")
    lab("#reverse").check()
    lab("#paste").click()
    expect(lab("[name=phase]")).to_have_value("0,-90,-180")


def test_coupling_is_rejected_put_right_and_solved_in_the_page(lab):
    lab.open("n=2&d=0.5&view=array").set("coupling", "on", "error")
    expect(lab("#message-coupling")).to_contain_text("touch or cross")
    lab.press("#message-coupling button")
    assert lab.metric("directivity_dbi") == approx(NEC2[1]["directivity_dbi"], abs=0.2)
    shown = lab("tbody td", has_text="Ω").first.inner_text().removesuffix(" Ω").split(" + j")
    assert [float(part) for part in shown] == approx(NEC2[1]["impedance_ohm"]["1"], abs=10)
    deck = lab.download("[data-export=nec]").decode()
    assert deck == Design("n=2&d=0.5&axis=x&coupling=on").nec_deck()


def test_a_deck_of_isotropic_sources_is_rejected(lab):
    lab.open(f"{SOURCES}&view=array")("[data-export=nec]").click()
    expect(lab("dialog .error")).to_contain_text("not a wire")


def test_a_deck_that_nec2_cannot_run_comes_with_a_warning(lab):
    lab.open("n=31&axis=x&view=array").download("[data-export=nec]")
    expect(lab("dialog .notice")).to_contain_text("31 sources")
