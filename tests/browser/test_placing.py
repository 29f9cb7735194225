"""A custom array, edited in the Array tab."""

from math import log10

import numpy as np
from playwright.sync_api import expect
from pytest import approx

from support.reference import FOLDER

PAIR = "array=custom&x=-0.25,0.25&element=isotropic&cut=azimuth&view=array"
PICTURE = "#view canvas >> nth=0"


def pair_dbi(spacing):
    return 10 * log10(2 / (1 + np.sinc(2 * spacing)))


def listed(lab, key):
    return [float(text) for text in lab.settle().field(key).input_value().split(",")]


def elements(lab):
    """Where on the page the picture offers to take hold of something, along its middle row."""
    lab(PICTURE).scroll_into_view_if_needed()
    spots = lab(PICTURE).evaluate("""canvas => {
      const { x, y, width, height } = canvas.getBoundingClientRect(), found = [];
      for (let clientX = x; clientX < x + width; clientX += 2)
        for (let clientY = y; clientY < y + height; clientY += 2) {
          canvas.dispatchEvent(new PointerEvent("pointermove", { clientX, clientY }));
          if (canvas.style.cursor === "grab") found.push([clientX, clientY]);
        }
      return found;
    }""")
    spots = np.array(spots)
    groups = np.split(spots, np.flatnonzero(np.diff(spots[:, 0]) > 4) + 1)
    return [group.mean(axis=0) for group in groups]


def test_elements_are_dragged_added_and_removed(lab):
    left, right = elements(lab.open(PAIR))
    mouse = lab.page.mouse
    mouse.move(*right)
    mouse.down()
    mouse.move(*(left + right) / 2, steps=3)
    mouse.up()
    first, second = listed(lab, "x")
    assert first == -0.25 and second == approx(0, abs=0.02)
    assert lab.metric("directivity_dbi") == approx(pair_dbi(second - first), abs=0.02)
    left, right = elements(lab.open(PAIR))
    mouse.dblclick(*(left + right) / 2)
    assert listed(lab, "x") == approx([-0.25, 0.25, 0], abs=0.02)
    mouse.dblclick(*left)
    assert listed(lab, "x") == approx([0.25, 0], abs=0.02)


def test_and_by_keys(lab):
    lab.open(PAIR)(PICTURE).focus()
    for key in ("PageDown", "Shift+ArrowRight", "ArrowRight", "ArrowRight"):
        lab.page.keyboard.press(key)
    assert listed(lab, "x") == [-0.25, 0.37]
    assert lab.metric("directivity_dbi") == approx(pair_dbi(0.62), abs=1e-4)
    lab.page.keyboard.press("+")
    assert listed(lab, "x") == [-0.25, 0.37, 0.99]
    lab.page.keyboard.press("Delete")
    assert listed(lab, "x") == [-0.25, 0.37]


def test_and_in_the_table(lab):
    lab.open("n=2&d=0.5&line=x&element=isotropic&view=array").press("text=Edit as a custom array")
    assert lab.metric("directivity_dbi") == approx(pair_dbi(0.5), abs=1e-4)
    lab.turn_to("#x-2")("#x-2").fill("far")
    lab("#x-2").press("Enter")
    expect(lab("#why-x-2")).to_contain_text("not a number")
    lab("#x-2").fill("180°")
    lab("#x-2").press("Enter")
    assert lab.settle().metric("directivity_dbi") == approx(pair_dbi(0.75), abs=1e-4)


def test_positions_are_imported(lab):
    lab.open("element=isotropic&view=array")("#import").click()
    lab("dialog [type=file]").set_input_files(FOLDER / "tables/unequal_positions.csv")
    expect(lab("#preview tbody tr")).to_have_count(4)
    lab("#place").check()
    lab("#paste").click()
    expect(lab("[name=z]")).to_have_value("-0.5,-0.25,0.25,0.5")
    assert lab.settle().metric("directivity_dbi") == approx(3.01, abs=0.02)  # layouts.json


def test_a_yagi_says_that_it_is_no_product_and_shows_its_matrix(lab):
    lab("#examples").select_option("built.yagi-3")
    assert lab.settle().metric("directivity_dbi") == approx(8.93, abs=0.2)  # NEC-2
    expect(lab("[data-notice=not-a-product]")).to_contain_text("not element × array factor")
    expect(lab("#answer")).to_contain_text("Front-to-back ratio: 12.")
    expect(lab("#view caption").last).to_contain_text("Impedance matrix")
