"""Compute some more rows for the chart of a figure against a setting."""

import time

from ..inputs import check_design
from ..inputs.ranges import Range
from ..views import varying
from .protocol import Varied, VaryRequest

_SLICE = 0.15  # seconds of work before replying, so that the page can show the progress


def vary(request: VaryRequest) -> Varied:
    """Return the rows for the first few of the values: at least one, and as many as time allows."""
    deadline = time.perf_counter() + _SLICE
    rows = []
    for row in varying.rows_for(
        check_design(request["link"]), Range(request["key"], request["values"])
    ):
        rows.append(row)
        if time.perf_counter() > deadline:
            break
    return {"rows": rows}
