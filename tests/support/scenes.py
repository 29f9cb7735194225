"""Ask Python what the page asks it."""

from dipolelab.page.update import update


def reply(link="", *actions, drawn=None, lang="en", spare=""):
    state = {"link": link, "spare": spare, "drawn": drawn, "lang": lang}
    job = update(state | {"actions": list(actions)})
    try:
        while True:
            next(job)
    except StopIteration as done:
        return done.value


def view(link):
    answer = reply(link)
    assert answer["ok"], answer["notices"]
    return answer["view"]


def marks(panel, kind):
    return [mark for mark in panel["marks"] if mark["kind"] == kind]


def values(table):
    """A table's rows, with each number unrounded."""
    return [[c.get("value") if isinstance(c, dict) else c for c in row] for row in table["rows"]]
