"""Ask Python what the page asks it."""

import base64

from dipolelab import Design
from dipolelab.model.cache import ModelCache
from dipolelab.page.preview import preview
from dipolelab.page.update import update


def reply(link="", *actions, drawn=None, lang="en", inactive="", task=None):
    state = {"link": link, "inactive": inactive, "drawn": drawn, "lang": lang}
    job = update(state | {"actions": list(actions), "task": task}, ModelCache())
    try:
        while True:
            next(job)
    except StopIteration as done:
        return done.value


def previewed(data, link="", *, columns=None, swap=False, reverse=False, place=False, **more):
    """How the page reads a table: bytes as a file, or text as a paste."""
    source = (
        {"text": "", "file": base64.b64encode(data).decode()}
        if isinstance(data, bytes)
        else {"text": data, "file": ""}
    )
    choices = {"columns": columns, "swap": swap, "reverse": reverse, "place": place}
    return preview({"link": link, "lang": "en", **source, **choices, **more})


def imported(data, link="beta=30&taper=binomial&bits=1", **choices):
    answer = previewed(data, link, **choices)
    assert "edits" in answer, answer["error"]
    return Design(reply(link, {"do": "edit", "edits": answer["edits"]})["link"])


def view(link):
    answer = reply(link)
    assert answer["ok"], answer["notices"]
    return answer["view"]


def marks(panel, kind):
    return [mark for mark in panel["marks"] if mark["kind"] == kind]


def values(table):
    """A table's rows, with each number unrounded."""
    return [[c.get("value") if isinstance(c, dict) else c for c in row] for row in table["rows"]]
