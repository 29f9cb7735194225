"""Whatever breaks, the student is told, and the design is intact afterwards."""

import random
from math import log10

import pytest
from playwright.sync_api import expect
from pytest import approx

from dipolelab import Design, InputError
from dipolelab.inputs.settings import TABLE, VIEWS
from support import hosts
from support.driver import INDEX
from support.monkey import random_value

LINK = "#n=7&d=0.5&element=isotropic"
HEAVY = "array=planar&nx=128&ny=128&dx=10&dy=10&theta0=33&phi0=20&bits=2"
#: Each gain that the page shows, in turn.
WATCH = """window.shown = [];
new MutationObserver(([{ target }]) => shown.push(+target.dataset.value))
  .observe(document.querySelector("[data-metric=directivity_dbi]"), { attributes: true })"""
NAMES = "controls => controls.map(control => control.name)"
TYPE = """([key, text]) => {
  const control = document.querySelector(`[name=${key}]`);
  if (control.type === "radio") return document.querySelector(`[value=${text}]`).click();
  control.value = text;
  control.dispatchEvent(new Event(control.tagName === "SELECT" ? "change" : "input"));
}"""
DAMAGE = {
    "missing": lambda body: (404, b""),
    "truncated": lambda body: (200, body[: len(body) // 2]),
    "corrupt": lambda body: (200, body[:4000] + b"AAAA" * 9 + body[4036:]),
}


def is_intact(lab, n=7):
    assert lab.settle().metric("directivity_dbi") == approx(10 * log10(n))
    assert lab.field("n").input_value() == str(n)


@pytest.fixture
def damaged(visit):
    """Open the lab with one asset damaged, until `lab.mend()`."""
    broken, whole = {}, hosts.site()

    def answer(path):
        status, headers, body = whole(path)
        for name, how in broken.items():
            if f"/{name}-" in path:
                status, body = DAMAGE[how](body)
        return status, headers, body

    def mend():
        broken.clear()
        lab.session.errors.clear()  # half a script is a syntax error

    def open_(name, how):
        nonlocal lab
        broken[name] = how
        lab = visit(f"{origin}/{LINK}")
        lab.mend = mend
        return lab

    lab = None
    with hosts.serve(answer) as origin:
        yield open_


@pytest.mark.parametrize(
    ("name", "how"), [("wasm", "corrupt"), ("numpy", "truncated"), ("pyodide", "missing")]
)
def test_a_damaged_runtime(damaged, name, how):
    lab = damaged(name, how).settle("error")
    assert f"missing or damaged (assets/{name}-" in lab("#status").inner_text()
    lab.mend()
    lab("#status button").click()
    is_intact(lab)


@pytest.mark.parametrize(
    ("name", "presses", "again", "then"),
    [
        ("solid", ["[data-tab='3d']"], "#solid button", ".stage"),
        ("lessons", ["#lessons"], "#course .error button", "#score"),
        (
            "figures",
            ["#save", "[data-format=svg]"],
            "[data-format=svg]",
            "text=downloads",
        ),
    ],
)
def test_a_damaged_extra_leaves_the_lab_running(damaged, name, presses, again, then):
    lab = damaged(name, "truncated").settle()
    for selector in presses:
        lab(selector).click()
    expect(lab(".error")).to_contain_text(f"assets/{name}-")
    is_intact(lab)
    lab.mend()
    lab(again).click()
    expect(lab(then)).to_be_visible()


@pytest.mark.parametrize("death", ["close()", "{ throw new Error('out of memory'); }"])
def test_a_worker_that_dies_in_a_request(visit, death):
    lab = visit(INDEX + LINK).settle()
    lab.page.workers[0].evaluate(f"() => {{ self.onmessage = () => {death}; }}")
    is_intact(lab.set("n", 9), 9)
    expect(lab("#status")).to_contain_text("started again")
    lab.session.errors.clear()


@pytest.mark.parametrize("request_part", ["actions", "task"])
def test_a_python_exception(visit, request_part):
    spoil = """const post = Worker.prototype.postMessage;
    Worker.prototype.postMessage = function (message, ...rest) {
      if (window.spoil && message.request) {
        const request = JSON.parse(message.request);
        if (spoil === "actions") request.actions.push({ do: "nothing" });
        else request.task = { hides: "" };
        message.request = JSON.stringify(request);
      }
      post.call(this, message, ...rest);
    }"""
    lab = visit(INDEX + LINK, script=spoil).settle()
    lab.page.evaluate("part => { window.spoil = part; }", request_part)
    expect(lab.set("n", 9, "error")("#notices")).to_contain_text("fault of its own")
    lab.page.evaluate("window.spoil = null")
    is_intact(lab.set("d", 1), 9)


def test_a_heavy_request_gives_way_and_is_never_shown(visit):
    lab = visit(INDEX + LINK).settle()
    lab.page.evaluate(WATCH)
    both = """([a, b]) => {
      addEventListener("hashchange", () => { location.hash = b; }, { once: true });
      location.hash = a;
    }"""
    lab.page.evaluate(both, [HEAVY, LINK.replace("7", "5")])
    expect(lab("[name=n]")).to_have_value("5")
    is_intact(lab, 5)
    assert lab.page.evaluate("shown") == approx([10 * log10(5)])


def test_the_default_plots_show_at_once_but_never_for_another_link(damaged):
    lab = damaged("wasm", "missing").settle("error")
    assert lab("[data-metric]").count() == 0
    lab.page.goto(lab.page.url.partition("#")[0])
    assert lab.settle("error").metric("directivity_dbi") == approx(Design().directivity_dbi)
    lab("[name=n]").fill("1")
    lab.settle("error").mend()
    lab("#status button").click()
    assert lab.settle().metric("directivity_dbi") == approx(2.151, abs=0.001)


def test_an_oversized_link_is_rejected_and_the_design_stays(lab):
    lab.open(LINK[1:]).open("n=" + "1" * 500_000, None)
    expect(lab("#notices")).to_contain_text("the limit is 500000")
    assert lab.metric("directivity_dbi") == approx(10 * log10(7))


@pytest.mark.parametrize("seed", range(2))
def test_a_monkey(visit, seed):
    rng, lab = random.Random(seed), visit(reduced_motion="reduce").settle()
    lab.frame.evaluate("document.querySelectorAll('details').forEach(d => { d.open = true; })")
    for _ in range(15):
        for _ in range(3):  # without waiting for the plots
            key = rng.choice(lab("#controls [name]:visible, header [name]").evaluate_all(NAMES))
            lab.frame.evaluate(TYPE, [key, random_value(rng, key)])
        lab.settle(None).press(f"[data-tab='{rng.choice(VIEWS)}']", None)
        lab("#share").click()
        link = lab("dialog input").input_value()
        lab("dialog .close").click()
        try:
            expected = Design(link).directivity_dbi
        except InputError as error:
            expect(lab(f"#message-{error.key}")).to_contain_text(f"{error.key} = ")
            lab("#examples").select_option("real.failed")
            # An example replaces the design. A mistake in a view's own setting has to be corrected.
            for key in lab.settle(None)("[name][aria-invalid=true]").evaluate_all(NAMES):
                assert not TABLE[key].is_design
                lab.frame.evaluate(TYPE, [key, TABLE[key].default])
            lab.settle()
        else:
            assert lab.settle().metric("directivity_dbi") == approx(expected, abs=1e-3), link
