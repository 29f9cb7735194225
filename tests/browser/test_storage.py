"""Saved work is never erased, whatever the browser's storage or another tab does."""

import json

import pytest
from playwright.sync_api import expect

from support import hosts
from support.driver import INDEX
from support.reference import RELEASED_PROGRESS
from support.student import PHASE, answer, end_fire_phase, score, solve_another, solve_one

KEY = "dipolelab.progress"
SAFARI = (
    "Mozilla/5.0 (iPhone; CPU iPhone OS 18_0 like Mac OS X) AppleWebKit/605.1.15 "
    "(KHTML, like Gecko) Version/18.0 Mobile/15E148 Safari/604.1"
)
#: Every read of IndexedDB fails until the page calls `recover()`. Writes would succeed.
FAILING_READS = """
const transaction = IDBDatabase.prototype.transaction;
IDBDatabase.prototype.transaction = function (name, mode) {
  if (mode === "readonly" && !window.recovered) throw new DOMException("lost", "UnknownError");
  return transaction.call(this, name, mode);
};
window.recover = () => { window.recovered = true; };
"""
#: IndexedDB does not open until the page calls `recover()`.
STALLED_OPEN = """
const open = indexedDB.open.bind(indexedDB);
const recovered = new Promise((resolve) => { window.recover = resolve; });
indexedDB.open = (name) => {
  const standIn = {};
  recovered.then(() => {
    const request = open(name);
    request.onsuccess = () => Object.assign(standIn, { result: request.result }).onsuccess();
  });
  return standIn;
};
"""
#: Counts the times that the page waits for storage until its patience runs out.
COUNT_WAITS = """
window.waits = 0;
const later = setTimeout;
window.setTimeout = (job, delay, ...rest) =>
  later(() => { window.waits += rest[0] === false && delay >= 100; job(...rest); }, delay);
"""


def only_in_indexed_db(visit):
    """A browser in which one exercise is solved, and a login has emptied localStorage."""
    lab = solve_one(visit().settle())
    lab.page.evaluate("localStorage.clear()")
    lab.page.close()
    return lab.session


@pytest.mark.parametrize("fault", [FAILING_READS, STALLED_OPEN], ids=["failing", "stalled"])
def test_storage_that_could_not_be_read_is_not_written_over(visit, fault):
    session = only_in_indexed_db(visit)
    lab = solve_another(session.visit(INDEX, fault).settle())
    lab.page.evaluate("recover()")
    score(lab)
    expect(lab("#score")).to_have_attribute("data-solved", "2")
    lab.page.evaluate("localStorage.clear()")
    assert "2 of" in score(session.visit(INDEX).settle())


def test_a_stalled_store_is_not_waited_for_and_does_not_change_an_open_question(visit):
    lab = only_in_indexed_db(visit).visit(INDEX, STALLED_OPEN + COUNT_WAITS).settle()
    lab.page.wait_for_function("waits > 0")  # for the read that the page began as it loaded
    assert "0 of" in score(lab) and "not answering" in lab("#marks").inner_text()
    lab.open("lesson=endfire&step=down").studied()
    assert lab.page.evaluate("waits") == 1

    spacing = float(lab("#course [data-slot]:visible").nth(1).inner_text())
    lab.page.evaluate("recover()")
    expect(lab("[data-item=phase]")).to_contain_class("done")
    assert answer(lab, 360 * spacing) == "Correct."
    assert "not answering" not in lab("#marks").inner_text()


def test_start_again_is_not_undone_by_another_open_tab(visit):
    first = solve_one(visit().settle())
    second = first.session.visit(INDEX).settle()
    assert "1 of" in score(second)
    second.press("#course-clear").press("#clear")
    expect(second("#score")).to_have_attribute("data-solved", "0")

    assert "1 of" in score(solve_another(first))
    second.page.reload()
    saved = json.loads(second.studied().download("#course-export"))
    assert saved["done"] == {"synthesis": ["pascal"]}


def test_numbers_whose_solution_another_tab_has_shown_earn_no_mark(visit):
    first = visit(f"{INDEX}#{PHASE}").studied()
    second = first.session.visit(f"{INDEX}#{PHASE}").studied()
    spent = end_fire_phase(first)
    answer(second, 1)
    second.press("#course-reveal")
    assert "solve it with new numbers" in answer(first, spent)
    first.press("#course-renew").studied()
    assert end_fire_phase(first) != spent and answer(first, end_fire_phase(first)) == "Correct."


def test_progress_that_cannot_be_read_is_never_overwritten(visit):
    newer = '{"format":"dipolelab-progress","version":99}'
    lab = visit().settle()
    lab.page.evaluate(f"localStorage['{KEY}'] = '{newer}'")
    expect(solve_one(lab)("#course .warnings")).to_contain_text("newer release")
    lab.page.reload()
    assert "1 of" in score(lab.settle())
    assert lab.page.evaluate(f"localStorage['{KEY}']") == newer


@pytest.mark.parametrize("blocked", [["indexedDB"], ["indexedDB", "localStorage"]])
def test_the_course_works_with_storage_blocked(visit, blocked):
    block = "name => Object.defineProperty(window, name, { get() { throw new Error('no'); } })"
    lab = solve_one(visit(script=f"{blocked}.forEach({block})").settle())
    assert "1 of" in score(lab)
    assert ("is not storing" in lab("#marks").inner_text()) == (len(blocked) == 2)


def test_the_first_releases_progress_is_copied_out_of_local_storage(lab):
    lab.page.evaluate(
        "([key, text]) => { localStorage[key] = text }", [KEY, RELEASED_PROGRESS["browser"]]
    )
    assert "1 of" in score(lab)
    lab.page.evaluate("localStorage.clear()")
    lab.page.reload()
    saved = json.loads(lab.studied().download("#course-export"))
    assert saved.items() >= json.loads(RELEASED_PROGRESS["browser"]).items()


def test_safari_is_told_that_it_may_delete_progress_and_is_offered_the_export(visit):
    assert "delete" not in solve_one(visit().settle())("#marks").inner_text()
    lab = solve_one(visit(user_agent=SAFARI).settle())
    assert "after a week" in lab("#marks").inner_text()
    assert json.loads(lab.download("#marks button"))["done"] == {"endfire": ["phase"]}


def test_so_is_a_frame_in_another_site(visit):
    with hosts.serve(hosts.site()) as lab_site:
        pages = {"/page": hosts.framed(f"{lab_site}/index.html")}
        with hosts.serve(hosts.site(pages=pages)) as course_site:
            lab = solve_one(visit(f"{course_site}/page").settle())
            assert "inside another site" in lab("#marks").inner_text()
            expect(lab("#marks button")).to_have_text("Export progress")
