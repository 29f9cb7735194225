"""The object that JavaScript calls, and the binary format of its replies.

A request is JSON. Work is done in steps, so that a request that is out of date can be abandoned
between two of them. `Steps` is a generator that yields after each step, and returns the reply.

The usual request is an *update*, which redraws the lab after the student has changed something. It
sends the *curves* of the polar plots ahead of its full reply, so that they follow a slider closely.
"""

import json

import numpy as np

from ..model import ModelCache
from ..views.scene import Points
from .pointer import point
from .protocol import Request
from .update import Steps, update

_ALIGNMENT = 4  # bytes: a Float32Array must start at a multiple of this


def _padding(length: int) -> int:
    """Return how many bytes must follow `length` bytes, so that an array can start after them."""
    return -length % _ALIGNMENT


def encode(reply: object) -> bytes:
    """Pack a reply as the length of a JSON header, the header, and the bytes of its arrays.

    In the header, each array is replaced by a reference: {"$": its numpy type code, "at": its
    offset in bytes after the header, "count": its length}. JavaScript can then use the arrays
    without copying them.
    """
    arrays = bytearray()

    def store_array(value: bytes | Points) -> dict[str, str | int]:
        """Append a numpy array or some bytes to `arrays`, and return the reference to them."""
        array = np.frombuffer(value, np.uint8) if isinstance(value, bytes) else value
        offset = len(arrays)
        arrays.extend(array.tobytes())
        arrays.extend(bytes(_padding(len(arrays))))
        return {"$": array.dtype.char, "at": offset, "count": array.size}

    header = json.dumps(
        reply, default=store_array, allow_nan=False, check_circular=False, separators=(",", ":")
    ).encode()
    header += b" " * _padding(len(header))
    return len(header).to_bytes(4, "little") + header + arrays


class Bridge:
    """Answers one request at a time: call `begin`, and then `step` until it has `finished`."""

    def __init__(self) -> None:
        self._models = ModelCache()
        self._steps: Steps[object] | None = None

    def begin(self, request: str) -> None:
        """Start on a request, given as JSON, and abandon any unfinished one."""
        self._steps = self._work(json.loads(request))

    def step(self) -> bytes | None:
        """Do the next piece of work, and return anything that is ready to send.

        Most steps return None. One may return the curves, and the final one returns the reply.
        """
        assert self._steps
        try:
            curves = next(self._steps)
        except StopIteration as done:
            self._steps = None
            return encode(done.value)
        return encode(curves) if curves else None

    def finished(self) -> bool:
        """Say whether the most recent step returned the reply."""
        return self._steps is None

    def answer(self, request: Request) -> bytes:
        """Run every step of a request, and return the reply.

        The build calls this to compute the default design, which the page shows while Python loads.
        """
        self._steps = self._work(request)
        reply = None
        while not self.finished():
            reply = self.step()
        assert reply
        return reply

    def _work(self, request: Request) -> Steps[object]:
        """Hand a request to the module that answers it. Only an update takes several steps."""
        if request["op"] == "update":
            return (yield from update(request, self._models))
        if request["op"] == "point":  # the pointer has moved to a direction on a plot
            return point(request, self._models)
        # The rarer operations are imported on first use, to keep them out of the start-up.
        if request["op"] == "vary":  # compute more of the chart of a figure against a setting
            from .vary import vary

            return vary(request)
        if request["op"] == "study":  # mark an answer, or merge the saved progress
            from .study import study

            return study(request, self._models)
        if request["op"] == "print":  # make a handout, a worksheet, a key or a report
            from .printing import sheet

            return sheet(request, self._models)
        if request["op"] == "preview":  # read a table that the student is importing
            from .preview import preview

            return preview(request)
        if request["op"] == "package":  # make a SCORM zip for a lecturer
            from .packaging import make_package

            return make_package(request)
        from .saving import save  # the only operation left is to save a file

        return save(request, self._models)
