import re

import pytest
from playwright.sync_api import expect

from builder.environment import MODULES
from dipolelab.inputs.settings import VIEWS
from support.driver import INDEX, PHONE
from support.files import check_figure
from support.student import PHASE, answer, take_step

AXE = (MODULES / "axe-core/axe.min.js").read_text("utf-8")
SYMBOLS = {"Dipole", "Array", "Lab", "HPBW", "FNBW", "SLL", "dBi", "MHz", "exp", "cos", "sin"}
SYMBOLS |= {"asin", "acos", "Enter", "NEC"}


def test_thai_follows_the_browser_and_leaves_no_english(visit):
    lab = visit(locale="th-TH").settle()
    assert lab("html").get_attribute("lang") == "th"
    lab.page.wait_for_function("[...document.fonts].some(f => f.family.includes('Thai'))")
    for view in ["", *VIEWS]:
        lab.open(f"d=1&beta=-360&view={view}&lesson=many").studied().whole_lab()
        # A term's definition gives the English in brackets, on purpose.
        text = re.sub(r"\([a-z ]+\)", "", lab("#app").inner_text())
        assert set(re.findall(r"[A-Za-z]{3,}", text)) - SYMBOLS - {"arcsin"} == set()
    assert "ไม่ใช่ตัวเลข" in lab.set("n", "x", "error")("#message-n").inner_text()
    assert "ความกว้างลำคลื่นครึ่งกำลัง" in lab("[data-plot=total]").get_attribute("aria-label")
    check_figure(lab.save("total", "pdf"), "pdf", "Total", "HPBW")


def test_switching_language_loses_nothing(visit):
    lab = visit(f"{INDEX}#n=7&view=array").settle()
    lab.set("d", "λ/", "error").press("#language [lang=th]", "error")
    assert [lab.field(key).input_value() for key in ("n", "d")] == ["7", "λ/"]
    expect(lab("[data-tab][aria-expanded=true]")).to_have_text("แถวลำดับ")

    answer(lab.open(f"{PHASE}&lang=en").studied(), "1")
    lab.press("#language [lang=th]")
    expect(lab("#course h3")).to_have_text("เฟสสำหรับเอนด์ไฟร์", use_inner_text=True)
    assert lab("#course-answer").input_value() == "1"
    expect(lab("#hint")).to_be_visible()
    expect(lab("#verdict")).to_contain_text("ยังไม่ถูก", use_inner_text=True)


def test_each_plot_describes_its_beam(lab):
    for link, said in [("n=1", "beamwidth: 78.1°"), ("steer=endfire-180&axis=x", "peak: 180.0°")]:
        assert said in lab.open(link)("[data-plot=total]").get_attribute("aria-label")


@pytest.mark.parametrize("theme", ["light", "dark"])
@pytest.mark.parametrize("language", ["en", "th"])
def test_axe_finds_no_violation(visit, language, theme):
    size = PHONE if (language == "th") == (theme == "light") else {}
    lab = visit(color_scheme=theme, reduced_motion="reduce", **size).settle()
    lab.frame.evaluate(AXE)

    def audit():
        lab.page.wait_for_function("document.getAnimations().length === 0")
        lab.frame.evaluate("scrollTo(0, 0)")
        run = (
            "axe.run({ rules: { 'target-size': { enabled: true } }, resultTypes: ['violations'] })"
        )
        found = lab.frame.evaluate(f"{run}.then(result => result.violations)")
        assert [
            (v["id"], v["nodes"][0]["html"], v["nodes"][0]["failureSummary"]) for v in found
        ] == []
        assert not lab.overflows()

    pages = ["lesson=contents", "lesson=scanning&step=broaden", PHASE]
    lab.frame.evaluate("document.querySelectorAll('details').forEach(d => { d.open = true; })")
    for index, view in enumerate(["", *VIEWS]):
        lab.open(f"lang={language}&d=1&axis=x&pin1=n%3D2&view={view}&{pages[index % 3]}").studied()
        if index % 3 == 1:
            take_step(lab)("#why summary").click()
        audit()
        lab.open(f"lang={language}&d=1&axis=x&pin1=n%3D2&view={view}")
        audit()
    answer(lab.open(f"lang={language}&{PHASE}").studied(), "1")
    audit()
    lab.open(f"lang={language}").set("n", "x", "error")
    audit()
    lab("#save").click()
    audit()
    lab("dialog .close").click()
    lab("#help").click()
    audit()


def test_everything_is_reached_by_keyboard_with_a_visible_focus(visit):
    # Half the laptop's size is the laptop at 200% zoom.
    link = "view=array&n=2&lesson=many&step=half"
    lab = visit(f"{INDEX}#{link}", viewport={"width": 683, "height": 384}).studied()
    lab.whole_lab()("[name=array]:checked").press("Shift+Tab")  # to before the first control
    assert not lab.overflows()
    controls = "button, select, summary, a[href], input:not([type=radio]), [tabindex='0']"
    total = lab.frame.evaluate(
        "s => [...document.querySelectorAll(s)].filter(e => e.checkVisibility()).length", controls
    )
    seen = """() => {
      const e = document.activeElement, box = e.getBoundingClientRect();
      const ring = getComputedStyle(e.type === "radio" ? e.nextSibling : e).outlineStyle;
      e.dataset.reached = "";
      return ring !== "none" && box.bottom > 0 && box.top < innerHeight;
    }"""
    for _ in range(total + 1):  # and the array switch
        lab.page.keyboard.press("Tab")
        assert lab.frame.evaluate(seen)
    assert lab("[data-reached]").count() == total + 1
