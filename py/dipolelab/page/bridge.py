"""What JavaScript calls.

A request is JSON. A reply is one block of bytes: the length of a JSON header, the header, and the
arrays that it points into. Work is done in steps, so that a stale request can be dropped between
two of them.
"""

import gc
import json

import numpy as np

from ..model import ModelCache
from ..views.scene import Points
from .pointer import point
from .protocol import Request
from .update import Steps, update

# Everything imported so far lives for ever. Left in the collector's sight, it costs a dropped
# frame every so often.
gc.freeze()


def encode(reply: object) -> bytes:
    body = bytearray()

    def pointer(value: bytes | Points) -> dict[str, str | int]:
        array = np.frombuffer(value, np.uint8) if isinstance(value, bytes) else value
        at = len(body)
        body.extend(array.tobytes() + bytes(-array.nbytes % 4))
        return {"$": array.dtype.char, "at": at, "count": array.size}

    header = json.dumps(reply, default=pointer, allow_nan=False, separators=(",", ":")).encode()
    header += b" " * (-len(header) % 4)
    return len(header).to_bytes(4, "little") + header + body


class Bridge:
    def __init__(self) -> None:
        self._models = ModelCache()
        self._steps: Steps[object] | None = None

    def begin(self, request: str) -> None:
        """Start on a request, dropping any other."""
        self._steps = self._work(json.loads(request))

    def step(self) -> bytes | None:
        """Do the next piece of work. One may give the curves, and the last gives the reply."""
        assert self._steps
        try:
            curves = next(self._steps)
        except StopIteration as done:
            self._steps = None
            return encode(done.value)
        return curves and encode(curves)

    def finished(self) -> bool:
        return self._steps is None

    def answer(self, request: Request) -> bytes:
        """A whole request at once."""
        self._steps, reply = self._work(request), None
        while not self.finished():
            reply = self.step()
        assert reply
        return reply

    def _work(self, request: Request) -> Steps[object]:
        """The rarer operations are imported on first use, to keep them out of the start-up."""
        if request["op"] == "update":
            return (yield from update(request, self._models))
        if request["op"] == "point":
            return point(request, self._models)
        if request["op"] == "study":
            from .study import study

            return study(request, self._models)
        if request["op"] == "print":
            from .printing import sheet

            return sheet(request, self._models)
        if request["op"] == "preview":
            from .preview import preview

            return preview(request)
        if request["op"] == "package":
            from .packaging import make_package

            return make_package(request)
        from .saving import save

        return save(request, self._models)
