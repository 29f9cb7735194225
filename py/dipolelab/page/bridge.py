"""What JavaScript calls.

A request is JSON. A reply is one block of bytes: the length of a JSON header, the header, and the
arrays that it points into. Work is done in steps, so that a stale request can be dropped between
two of them.
"""

import gc
import json
from collections.abc import Iterator

import numpy as np

from ..model import ModelCache
from ..views.scene import Points
from .pointer import point
from .protocol import Request
from .update import update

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
        self._steps: Iterator[bytes | None] = iter(())

    def begin(self, request: str) -> None:
        """Start on a request, dropping any other."""
        self._steps = self._work(json.loads(request))

    def step(self) -> bytes | None:
        """Do the next piece of work; the last piece gives the reply."""
        return next(self._steps)

    def answer(self, request: Request) -> bytes:
        """A whole request at once."""
        return next(filter(None, self._work(request)))

    def _work(self, request: Request) -> Iterator[bytes | None]:
        """The rarer operations are imported on first use, to keep them out of the start-up."""
        if request["op"] == "update":
            yield encode((yield from update(request, self._models)))
        elif request["op"] == "point":
            yield encode(point(request, self._models))
        elif request["op"] == "study":
            from .study import study

            yield encode(study(request, self._models))
        elif request["op"] == "print":
            from .printing import sheet

            yield encode(sheet(request, self._models))
        elif request["op"] == "preview":
            from .preview import preview

            yield encode(preview(request))
        else:
            from .saving import save

            yield encode(save(request, self._models))
