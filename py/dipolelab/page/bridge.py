"""The functions that JavaScript calls.

A request is JSON. A reply is one block of bytes: the length of a JSON header, the header, and the
arrays that it points into. Work is done in steps, so that a stale request can be dropped between
two of them.
"""

import gc
import json
from collections.abc import Generator
from typing import Any

import numpy as np

from . import update

Job = Generator[None, None, dict[str, Any]]
_job: Job | None = None

# Everything imported so far lives for ever. Left in the collector's sight, it costs a dropped
# frame every so often.
gc.freeze()


def encode(reply: dict[str, Any]) -> bytes:
    body = bytearray()

    def pointer(value: Any) -> dict[str, Any]:
        array = np.frombuffer(value, np.uint8) if isinstance(value, bytes) else value
        place = {"$": array.dtype.char, "at": len(body), "count": array.size}
        body.extend(array.tobytes() + bytes(-array.nbytes % 4))
        return place

    header = json.dumps(reply, default=pointer, allow_nan=False, separators=(",", ":")).encode()
    header += b" " * (-len(header) % 4)
    return len(header).to_bytes(4, "little") + header + body


def _work(request: dict[str, Any]) -> Job:
    if request["op"] == "update":
        return (yield from update.update(request))
    # These are imported on first use, to keep them out of the start-up.
    if request["op"] == "study":
        from .study import study

        return study(request)
    if request["op"] == "preview":
        from .preview import preview

        return preview(request)
    from .saving import save

    return save(request)


def begin(request: str) -> None:
    """Start on a request, dropping any other."""
    global _job
    _job = _work(json.loads(request))


def step() -> bytes | None:
    """Do the next piece of work; the last piece gives the reply."""
    assert _job is not None
    try:
        return next(_job)
    except StopIteration as done:
        return encode(done.value)


def answer(request: str) -> bytes:
    """A whole request at once."""
    begin(request)
    while (reply := step()) is None:
        pass
    return reply
