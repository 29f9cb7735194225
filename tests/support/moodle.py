"""A host that behaves as Moodle 4.5 was seen to, with one student's attempt in each activity."""

import contextlib
import json
import zipfile
from collections import defaultdict
from pathlib import Path
from urllib.parse import unquote

from builder.environment import MODULES
from builder.loopback import serve, site

from .driver import Driver

_SCRIPTS = [MODULES / "scorm-again/dist/scorm12.min.js", Path(__file__).with_name("moodle.js")]
_PLAYER = """<!doctype html><link rel="icon" href="data:,"><body style="margin:0;height:1800px">
<nav style="position:fixed;top:0;width:100%;height:60px;background:#eee"></nav>
<iframe src="/sco/index.html" style="margin-top:330px;width:714px;height:666px"></iframe>"""
_LOGIN = '<link rel="icon" href="data:,"><script>localStorage.clear()</script>'


class Moodle:
    def __init__(self, folder):
        self.files = site("/sco/", folder=folder)
        self.attempts = defaultdict(dict)  # by (student, activity): each element without "cmi."
        self.expired = False
        self._launches = []

    @property
    def attempt(self):
        return self.attempts["ann", 1]

    @property
    def grade(self):
        return self.attempt.get("core.score.raw")

    def listed(self, name):
        """The attempt's objectives or interactions, in order."""
        found = defaultdict(dict)
        for key, value in self.attempt.items():
            if key.startswith(name):
                _, index, field = key.split(".", 2)
                found[int(index)][field] = value
        assert sorted(found) == list(range(len(found)))
        return [found[index] for index in sorted(found)]

    def _player(self, index):
        who, given, options = self._launches[index]
        stored = {"core.student_id": who[0], **self.attempts[who], **given}
        data = {f"cmi.{key}": value for key, value in stored.items() if key != "core.session_time"}
        launch = json.dumps({"data": data, "commit": f"/commit/{index}/", **options})
        scripts = [f"const LAUNCH = {launch}", *(path.read_text("utf-8") for path in _SCRIPTS)]
        return _PLAYER + "".join(f"<script>{script}</script>" for script in scripts)

    def _commit(self, index, values):
        if self.expired:
            return "false"
        changes = {key.removeprefix("cmi."): value for key, value in json.loads(unquote(values))}
        self.attempts[self._launches[index][0]].update(changes)  # the last write wins
        return "true"

    def answer(self, path):
        match path.split("/", 3)[1:]:
            case ["player", index]:
                body = self._player(int(index))
            case ["commit", index, values]:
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
        lab.page.goto(f"{self.origin}/login")
        lab.page.goto(address or self.player())
        return Driver(lab.page, lab.page.frames[-1]).studied()


@contextlib.contextmanager
def hosting(package, folder):
    zipfile.ZipFile(package).extractall(folder)
    moodle = Moodle(folder)
    with serve(moodle.answer) as moodle.origin:
        yield moodle
