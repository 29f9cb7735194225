"""Compute the points of a chart of a result against a setting, such as directivity against spacing.

Each value of the setting gives one *row* of results. The whole chart can take a long time, so a
reply holds only some of the rows, and the page asks again for the rest.
"""

import time

from ..inputs import check_design
from ..inputs.ranges import Range
from ..views import varying
from .protocol import Varied, VaryRequest

_SECONDS_PER_REPLY = 0.15  # of work before replying, so that the page can show the progress


def vary(request: VaryRequest) -> Varied:
    """Return the rows for the first few of the values: at least one, and as many as time allows."""
    deadline = time.perf_counter() + _SECONDS_PER_REPLY
    design = check_design(request["link"])
    values = Range(request["key"], request["values"])
    rows = []
    for row in varying.rows_for(design, values):
        rows.append(row)
        if time.perf_counter() > deadline:
            break
    return {"rows": rows}
