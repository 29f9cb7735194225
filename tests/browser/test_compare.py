"""The Compare view: the student's own pattern, and a figure against a setting."""

import csv
import re

import numpy as np
from playwright.sync_api import expect
from pytest import approx

from support.files import check_figure, workbook
from support.layout import LAPTOP, in_sight, sized
from support.reference import FOLDER

PAIR = "n=2&line=x&d=0.5&cut=azimuth&view=compare"
CHART = "n=2&d=0.5&element=isotropic&view=compare&vary=d&vary_from=0.2&vary_to=1.2&vary_points=11"


def rms(lab):
    return float(
        re.search(r"RMS difference ([\d.]+)\sdB", lab.turn_to("text=RMS")("#view").inner_text())[1]
    )


def test_a_pattern_is_previewed_drawn_compared_and_shared(lab, visit):
    bare = lab.open(PAIR).image("canvas[data-plot=total]")
    lab("#import-pattern").click()
    lab("dialog [type=file]").set_input_files(FOLDER / "patterns/turntable_dbm.csv")
    expect(lab("#preview tbody th").first).to_have_text("0°: −70.5 dB")
    lab("#paste").click()
    expect(lab("[name=pattern_rotate]").first).to_be_visible()
    assert rms(lab.settle()) == approx(0.66, abs=0.05)
    assert (lab.image("canvas[data-plot=total]") != bare).any()
    expect(lab.page).to_have_url(re.compile("pattern="))
    assert rms(visit(lab.page.url).settle()) == approx(0.66, abs=0.05)
    assert rms(lab.set("d", 0.8)) > 3
    assert rms(lab.set("d", 0.5).set("pattern_rotate", 40)) > 3


def test_a_workbook_loads_its_library_only_when_one_is_chosen(lab):
    lab.open(PAIR)("#import-pattern").click()
    assert not [url for url in lab.session.requests if "workbook" in url]
    data = workbook(Bench=[["มุม", "dBm"], [60, -43], [90, -40], [120, -43.5]])
    lab("dialog [type=file]").set_input_files({"name": "a.xlsx", "mimeType": "", "buffer": data})
    expect(lab("#preview tbody th")).to_have_text(
        ["60°: −43.0 dB", "90°: −40.0 dB", "120°: −43.5 dB"]
    )


def test_the_preview_offers_a_unit_for_bare_positions(visit):
    lab = sized(visit, LAPTOP, "f=150MHz&element=isotropic&phi=0&view=array").settle()
    lab("#import").click()
    lab("dialog [type=file]").set_input_files(FOLDER / "elements/tile_metres.txt")
    expect(lab("#place")).to_be_checked()
    expect(lab("dialog [type=file]")).to_have_value(re.compile("tile_metres.txt"))
    expect(lab("dialog [role=status]")).to_contain_text("3.3 λ (6.6 m) across")
    in_sight(lab, "dialog button")
    lab("#unit").select_option("m")
    lab("#paste").click()
    expect(lab("[name=x]")).to_have_value(re.compile("1.65m"))
    assert lab.settle().metric("directivity_dbi") == approx(14.34, abs=0.1)


def test_a_chart_is_computed_saved_and_clicked(lab):
    lab.open(CHART)("[data-vary=done]").wait_for(state="attached")
    rows = list(csv.DictReader(lab.settle().save("view", "csv").decode("utf-8-sig").splitlines()))
    spacings = np.linspace(0.2, 1.2, 11)
    expected = 10 * np.log10(2 / (1 + np.sinc(2 * spacings)))
    assert [float(row["directivity_dbi"]) for row in rows] == approx(expected, abs=1e-3)
    check_figure(lab.save("view", "svg"), "svg", "Directivity against")
    box = lab(".pickable canvas").bounding_box()
    lab(".pickable canvas").click(position={"x": box["width"] - 22, "y": box["height"] / 2})
    expect(lab.field("d")).to_have_value("1.2")


def test_a_long_chart_leaves_the_controls_free_and_can_be_stopped(lab):
    lab.open("n=40&d=0.6&axis=x&coupling=on&view=compare&vary=length&vary_points=501")
    expect(lab("[data-vary=running] progress")).not_to_have_js_property("value", 0)
    expect(lab("#vary-count")).to_have_text(re.compile(r"Computed [1-9]\d* of 501 values"))
    lab.set("range", 30)
    lab("#vary-stop").click()
    expect(lab("[data-vary=stopped] #vary-stop")).to_have_text("Continue the chart")
    lab.set("vary", "none")
    expect(lab("#vary-stop")).to_be_hidden()


def test_the_pager_leaves_room_for_the_buttons_beside_it(visit):
    in_sight(sized(visit, LAPTOP, "view=array").settle(), "#foot button")
