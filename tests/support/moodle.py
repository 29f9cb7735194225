"""A host that behaves as Moodle 4.5 was seen to, with one student's attempt in each activity."""

import contextlib
import json
import shutil
import zipfile
from collections import defaultdict
from pathlib import Path
from urllib.parse import unquote

from builder.environment import MODULES
from builder.loopback import serve, site

from .driver import Driver

_SCRIPTS = [MODULES / "scorm-again/dist/scorm12.min.js", Path(__file__).with_name("moodle.js")]
_PLAYER = """<!doctype html><link rel="icon" href="data:,">
<meta name="viewport" content="width=device-width"><body style="margin:0;height:1800px">
<nav style="position:fixed;top:0;width:100%;height:60px;background:#eee"></nav>
<iframe src="/sco/index.html" style="margin-top:330px;width:min(714px,100%);height:666px;border:0">
</iframe>"""
_LOGIN = '<link rel="icon" href="data:,"><script>localStorage.clear()</script>'
PREVIEW = {"core.lesson_mode": "browse", "core.credit": "no-credit"}
_REVIEW = {"core.lesson_mode": "review", "core.credit": "no-credit"}


class Moodle:
    def __init__(self, folder):
        self.folder = folder
        self.files = site("/sco/", folder=folder)
        self.attempts = defaultdict(dict)  # by (student, activity): each element without "cmi."
        self.expired = False
        self.force_completed = False  # the activity's setting of that name
        self.held_beacons = None  # a list, to keep beacons back until `deliver_beacons_backwards`
        self._launches = []

    def upload(self, package):
        """Give the activity a package, or replace the one it has. Attempts stay as they are."""
        shutil.rmtree(self.folder, ignore_errors=True)
        zipfile.ZipFile(package).extractall(self.folder)

    @property
    def attempt(self):
        return self.attempts["ann", 1]

    @property
    def grade(self):
        return self.attempt.get("core.score.raw")

    @property
    def status(self):
        return self.attempt.get("core.lesson_status")

    def listed(self, name, student="ann"):
        """The attempt's objectives or interactions, in order."""
        found = defaultdict(dict)
        for key, value in self.attempts[student, 1].items():
            if key.startswith(name):
                _, index, field = key.split(".", 2)
                found[int(index)][field] = value
        assert sorted(found) == list(range(len(found)))
        return [found[index] for index in sorted(found)]

    def report(self, student="ann"):
        """A student's row in the Interactions report, which by default shows only responses."""
        return [each.get("student_response") for each in self.listed("interactions", student)]

    def _player(self, index):
        who, given, options = self._launches[index]
        attempt = self.attempts[who]
        is_closed = attempt.get("core.lesson_status") in ("completed", "passed", "failed")
        stored = {"core.student_id": who[0], **attempt, **(_REVIEW if is_closed else {}), **given}
        data = {f"cmi.{key}": value for key, value in stored.items()}
        launch = json.dumps({"data": data, "commit": f"/commit/{index}/", **options})
        scripts = [f"const LAUNCH = {launch}", *(path.read_text("utf-8") for path in _SCRIPTS)]
        return _PLAYER + "".join(f"<script>{script}</script>" for script in scripts)

    def _commit(self, index, values):
        """The last write wins, whatever the launch's mode and the attempt's status."""
        if self.expired:
            return "false"
        attempt = self.attempts[self._launches[index][0]]
        attempt |= {key.removeprefix("cmi."): value for key, value in json.loads(unquote(values))}
        if self.force_completed and "core.score.raw" in attempt:
            attempt["core.lesson_status"] = "completed"
        return "true"

    def deliver_beacons_backwards(self):
        beacons, self.held_beacons = self.held_beacons, None
        for index, values in reversed(beacons):
            self._commit(index, values)

    def answer(self, path):
        match path.split("/")[1:]:
            case ["player", index]:
                body = self._player(int(index))
            case ["commit", index, values, "beacon"] if self.held_beacons is not None:
                self.held_beacons.append((int(index), values))
                body = ""
            case ["commit", index, values, *_]:
                body = self._commit(int(index), values)
            case ["login"]:
                self.expired, body = False, _LOGIN
            case _:
                return self.files(path)
        return 200, {"Content-Type": "text/html; charset=utf-8"}, body.encode()

    def player(self, student="ann", activity=1, given=None, **options):
        """The address of a launch. `given` are elements that Moodle sets for this launch alone."""
        self._launches.append(((student, activity), given or {}, options))
        return f"{self.origin}/player/{len(self._launches) - 1}"

    def again(self, lab, address=None):
        """Log in again in the same browser, and open the activity."""
        for frame in lab.page.frames[1:]:
            frame.goto("about:blank")  # so that the lab's last commit does not race the launch
        lab.page.goto(f"{self.origin}/login")
        lab.page.goto(address or self.player())
        return Driver(lab.page, lab.page.frames[-1]).studied()


@contextlib.contextmanager
def hosting(package, folder):
    moodle = Moodle(folder)
    moodle.upload(package)
    with serve(moodle.answer) as moodle.origin:
        yield moodle


def set_hidden(lab, hidden):
    """Switch away from the lab's tab, or back to it. A headless browser never hides one itself."""
    for frame in lab.page.frames:
        frame.evaluate(
            """hidden => {
              Object.defineProperty(document, "hidden", { value: hidden, configurable: true });
              document.dispatchEvent(new Event("visibilitychange"));
            }""",
            hidden,
        )


def leave(lab):
    """Close the lab, check every call that it made, and give the values that it set."""
    lab.frame.goto("about:blank")
    calls = lab.page.evaluate("calls")
    names = [call["name"] for call in calls]
    assert names[0] == "LMSInitialize" and names.count("LMSInitialize") == 1
    assert names.count("LMSFinish") == ("LMSSetValue" in names) and "LMSFinish" not in names[:-1]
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
