"""The page is set in its own typefaces, so its layout does not depend on the system's."""

import shutil
import zipfile

import pytest

from builder import fonts
from builder.environment import RELEASE, ROOT
from support import hosts
from support.driver import INDEX

#: The lab's symbols that Noto Sans does not have. The system supplies them.
NOT_IN_NOTO_SANS = set("→∞∠≈≠≤≥■▶⚠✓⤢")
SOURCES = "py/dipolelab/words/en.json", "py/dipolelab/views/**/*.py", "lessons/*/en.md", "css/*"

#: Noto Sans gives each digit a width of 572 thousandths of its size, at the regular weight.
DIGIT_WIDTH = 0.572

# Record the state of Lab Sans when the page is revealed, which is before the browser paints it.
WATCH_THE_REVEAL = """new MutationObserver(() => {
  if (document.getElementById("app")?.hidden !== false) return;
  const faces = [...document.fonts].filter(face => face.family.includes("Lab Sans"));
  window.atReveal ??= faces.map(face => `${face.weight} ${face.status}`);
}).observe(document, { subtree: true, attributeFilter: ["hidden"] })"""

# Whenever a canvas draws text, record how wide a digit is in its font, as a fraction of the size.
WATCH_THE_CANVASES = """{
  window.digitWidths = [];
  const { prototype } = CanvasRenderingContext2D;
  const { fillText } = prototype;
  const ruler = new OffscreenCanvas(1, 1).getContext("2d");
  prototype.fillText = function (...parameters) {
    ruler.font = this.font.replace(/.*px/, "1000px");
    digitWidths.push(ruler.measureText("0").width / 1000);
    fillText.apply(this, parameters);
  };
}"""

ADD_SAMPLES = """([texts, weight]) => texts.forEach(text => {
  const sample = Object.assign(document.createElement("p"), { className: "sample" });
  sample.textContent = text;
  sample.style.fontWeight = weight;
  document.body.append(sample);
})"""


def fonts_used(lab, selector):
    """Ask Chromium which fonts draw each matching element. Any of the system's is "system"."""
    lab.page.evaluate("document.fonts.ready.then(() => document.body.offsetHeight)")
    tools = lab.page.context.new_cdp_session(lab.page)
    tools.send("DOM.enable")
    tools.send("CSS.enable")
    root = tools.send("DOM.getDocument")["root"]["nodeId"]
    nodes = tools.send("DOM.querySelectorAll", {"nodeId": root, "selector": selector})["nodeIds"]
    replies = (tools.send("CSS.getPlatformFontsForNode", {"nodeId": node}) for node in nodes)
    return [
        {font["postScriptName"] if font["isCustomFont"] else "system" for font in reply["fonts"]}
        for reply in replies
    ]


def check_is_set_in_lab_sans(lab):
    assert fonts_used(lab.settle(), "#app h1") == [{"NotoSans-SemiBold"}]
    assert fonts_used(lab, "#share") == [{"NotoSans-Regular"}]


def test_a_folder_has_the_typeface_before_its_first_paint(visit):
    lab = visit(INDEX, WATCH_THE_REVEAL, offline=True)
    check_is_set_in_lab_sans(lab)
    assert lab.page.evaluate("atReveal") == ["400 loaded", "600 loaded"]


def test_the_single_file_has_the_typeface(visit, tmp_path):
    file = shutil.copy(RELEASE / "dipole-array-lab.html", tmp_path / "lab.html")
    check_is_set_in_lab_sans(visit(file.as_uri(), offline=True))


def test_the_scorm_package_has_the_typeface(visit, tmp_path):
    with zipfile.ZipFile(RELEASE / "dipole-array-lab-scorm.zip") as archive:
        archive.extractall(tmp_path)
    check_is_set_in_lab_sans(visit((tmp_path / "index.html").as_uri(), offline=True))


def test_a_host_that_forbids_font_downloads_has_the_typeface(visit):
    with hosts.serve(hosts.site(headers={"Content-Security-Policy": "font-src 'none'"})) as origin:
        check_is_set_in_lab_sans(visit(origin))


def test_the_plots_are_labelled_in_the_typeface(visit):
    widths = visit(INDEX, WATCH_THE_CANVASES).settle().page.evaluate("digitWidths")
    assert widths and widths == pytest.approx([DIGIT_WIDTH] * len(widths), abs=0.001)


@pytest.mark.parametrize("weight", ["400", "600"])
def test_the_labs_symbols_are_in_the_typeface(lab, weight):
    """If this fails, add the symbol to builder/fonts.py, or else to NOT_IN_NOTO_SANS."""
    text = "".join(path.read_text("utf-8") for source in SOURCES for path in ROOT.glob(source))
    symbols = sorted({each for each in text if not each.isascii()} - NOT_IN_NOTO_SANS)
    # Each follows a letter, since an accent needs one.
    lab.page.evaluate(ADD_SAMPLES, [[f"n{symbol}" for symbol in symbols], weight])
    used = dict(zip(symbols, fonts_used(lab, ".sample"), strict=True))
    assert [symbol for symbol in symbols if "system" in used[symbol]] == []


def test_thai_is_set_in_its_own_typeface(visit):
    lab = visit(locale="th-TH").settle()
    lab.page.wait_for_function("[...document.fonts].some(face => face.family.includes('Thai'))")
    assert fonts_used(lab, "#share") == [{"NotoSansThai-Regular"}]


def test_the_typeface_is_small():
    assert sum(map(len, fonts.latin_and_greek().values())) < 35_000
