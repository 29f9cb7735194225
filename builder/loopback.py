"""A web server on this machine, for the tests and the benchmarks."""

import contextlib
import gzip
import threading
from collections.abc import Callable, Iterator
from functools import lru_cache
from http.server import BaseHTTPRequestHandler, ThreadingHTTPServer
from pathlib import Path

from .environment import DIST

#: From a path to its status, headers and body.
Answer = Callable[[str], tuple[int, dict[str, str], bytes]]
TYPES = {".html": "text/html", ".js": "text/javascript"}


@contextlib.contextmanager
def serve(answer: Answer) -> Iterator[str]:
    """Gives the server's origin."""

    class Handler(BaseHTTPRequestHandler):
        def do_GET(self) -> None:
            status, headers, body = answer(self.path.partition("?")[0])
            with contextlib.suppress(ConnectionError):  # a closed page drops its connections
                self.send_response(status)
                for name, value in {**headers, "Content-Length": str(len(body))}.items():
                    self.send_header(name, value)
                self.end_headers()
                self.wfile.write(body)

        def do_POST(self) -> None:
            self.do_GET()  # a beacon is a POST; its body is not needed

        def log_message(self, *_: object) -> None:
            pass

    with ThreadingHTTPServer(("127.0.0.1", 0), Handler) as server:
        threading.Thread(target=server.serve_forever, args=(0.02,), daemon=True).start()
        try:
            yield f"http://127.0.0.1:{server.server_port}"
        finally:
            server.shutdown()


@lru_cache(maxsize=32)
def _gzipped(file: Path) -> bytes:
    return gzip.compress(file.read_bytes(), 6)


def site(
    prefix: str = "/",
    *,
    folder: Path = DIST,
    types: dict[str, str] = TYPES,
    headers: dict[str, str] | None = None,
    gzipped: bool = False,
    pages: dict[str, str] | None = None,
) -> Answer:
    """Serve a folder under a prefix, and `pages` of HTML by their paths."""

    def answer(path: str) -> tuple[int, dict[str, str], bytes]:
        if pages and path in pages:
            return 200, {"Content-Type": "text/html; charset=utf-8"}, pages[path].encode()
        file = folder / (path.removeprefix(prefix).lstrip("/") or "index.html")
        if not path.startswith(prefix) or ".." in path or not file.is_file():
            return 404, {}, b""
        sent = {"Content-Type": types.get(file.suffix, "document/unknown"), **(headers or {})}
        if gzipped:
            return 200, sent | {"Content-Encoding": "gzip"}, _gzipped(file)
        return 200, sent, file.read_bytes()

    return answer
