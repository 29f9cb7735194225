"""The SCORM package, launched in a frame by scorm-again."""

import json
import zipfile

import pytest
from playwright.sync_api import expect

from builder import lessons
from builder.environment import MODULES, RELEASE
from dipolelab.course.progress import Progress
from support import hosts
from support.driver import Driver
from support.student import score, solve_one

EXERCISES = {(each["name"], name) for each in lessons.course() for name in each["exercises"]}

PLAYER = """<script>%s</script><script>
const { cmi, delay } = JSON.parse(decodeURIComponent(location.hash.slice(1)));
const lms = new Scorm12API({ logLevel: 5 });
lms.loadFromJSON(cmi);
window.calls = [];
const names = ["LMSInitialize", "LMSGetValue", "LMSSetValue", "LMSCommit", "LMSFinish"];
const api = Object.fromEntries(names.map(name => [name, (...parameters) => {
  const result = lms[name](...parameters);
  calls.push({ name, parameters, result, error: lms.LMSGetLastError() });
  return result;
}]));
if (delay) setTimeout(() => { window.API = api; }, delay); else window.API = api;
</script>"""


@pytest.fixture(scope="module")
def origin(tmp_path_factory):
    folder = tmp_path_factory.mktemp("scorm")
    zipfile.ZipFile(RELEASE / "dipole-array-lab-scorm.zip").extractall(folder)
    player = PLAYER % (MODULES / "scorm-again/dist/scorm12.min.js").read_text("utf-8")
    pages = {"/player": player + hosts.framed("/wrap"), "/wrap": hosts.framed("/sco/index.html")}
    with hosts.serve(hosts.site("/sco/", folder=folder, pages=pages)) as origin:
        yield origin


def address(origin, student="ann", suspend="", delay=0, **core):
    cmi = {"core": {"student_id": student, **core}, "suspend_data": suspend}
    return f"{origin}/player#{json.dumps({'cmi': cmi, 'delay': delay})}"


def leave(lab):
    """Close the lab, check every call that it made, and give the values that it set."""
    lab.frame.goto("about:blank")
    calls = lab.page.evaluate("calls")
    names = [call["name"] for call in calls]
    assert names[0] == "LMSInitialize" and names[-2:] == ["LMSCommit", "LMSFinish"]
    assert names.count("LMSInitialize") == names.count("LMSFinish") == 1
    values = {}
    for call in calls:
        assert call["error"] == "0" and all(isinstance(p, str) for p in call["parameters"]), call
        if call["name"] == "LMSSetValue":
            key, value = call["parameters"]
            assert value.isascii() and len(value) <= 4096
            values.setdefault(key.removeprefix("cmi."), []).append(value)
        elif call["name"] != "LMSGetValue":
            assert call["parameters"] == [""]
    return values


def test_a_score_is_reported_and_resumed_on_another_computer(visit, origin):
    values = leave(solve_one(visit(address(origin, delay=1500)).studied()))
    assert set(values["core.lesson_status"]) == {"incomplete"} and values["core.exit"] == [
        "suspend"
    ]
    assert values["core.score.raw"][-1] == str(100 // len(EXERCISES))
    assert (values["core.score.min"][-1], values["core.score.max"][-1]) == ("0", "100")

    lab = visit(address(origin, suspend=values["suspend_data"][-1], lesson_status="incomplete"))
    expect(lab.studied()("#course h3")).to_contain_text("Fire downwards")
    assert "1 of" in score(lab)


def test_the_last_exercise_completes_the_course(visit, origin):
    nearly = Progress(5, EXERCISES - {("endfire", "phase")}, {}).dump()
    values = leave(solve_one(visit(address(origin, suspend=nearly)).studied()))
    assert values["core.lesson_status"][-2:] == ["incomplete", "completed"]
    assert values["core.score.raw"][-1] == "100"


def test_a_score_is_never_lowered_nor_unreadable_data_overwritten(visit, origin):
    earlier = {"score": {"raw": "80"}, "lesson_status": "completed", "suspend": "v9:abc"}
    lab = solve_one(visit(address(origin, **earlier)).studied())
    expect(lab("#course .warnings")).to_contain_text("left untouched")
    values = leave(lab)
    assert set(values["core.score.raw"]) == {"80"} and "suspend_data" not in values
    assert set(values["core.lesson_status"]) == {"completed"}


def test_students_at_one_computer_are_kept_apart(visit, origin):
    ann = solve_one(visit(address(origin)).studied())
    page = ann.page.context.new_page()
    page.goto(address(origin, student="ben"))
    assert "0 of" in score(Driver(page, page.frames[-1]).studied())
