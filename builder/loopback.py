"""A web server on this machine, for the tests and the benchmarks."""

import contextlib
import gzip
import threading
from collections.abc import Callable, Iterator
from functools import lru_cache
from http.server import BaseHTTPRequestHandler, ThreadingHTTPServer
from pathlib import Path

from .environment import DIST

#: A function that takes a request's path, and returns the response's status, headers and body.
Answer = Callable[[str], tuple[int, dict[str, str], bytes]]
TYPES = {".html": "text/html", ".js": "text/javascript"}


@contextlib.contextmanager
def serve(answer: Answer) -> Iterator[str]:
    """Run a server on a free port during a `with` block, and yield its origin (its base URL)."""

    class Handler(BaseHTTPRequestHandler):
        """Responds to every request with whatever `answer` returns."""

        def do_GET(self) -> None:
            """Send the response for the request's path, ignoring any query."""
            status, headers, body = answer(self.path.partition("?")[0])
            with contextlib.suppress(ConnectionError):  # a closed page drops its connections
                self.send_response(status)
                for name, value in {**headers, "Content-Length": str(len(body))}.items():
                    self.send_header(name, value)
                self.end_headers()
                self.wfile.write(body)

        def do_POST(self) -> None:
            """Answer a POST, such as a page's beacon, like a GET. Its body is not needed."""
            self.do_GET()

        def log_message(self, *_: object) -> None:
            """Log nothing, so that the tests' output stays readable."""

    with ThreadingHTTPServer(("127.0.0.1", 0), Handler) as server:
        poll_interval = 0.02  # seconds; it is short so that the server stops promptly
        threading.Thread(target=server.serve_forever, args=(poll_interval,), daemon=True).start()
        try:
            yield f"http://127.0.0.1:{server.server_port}"
        finally:
            server.shutdown()


@lru_cache(maxsize=32)
def _gzipped(file: Path) -> bytes:
    """Return a file compressed as a typical web server would send it."""
    return gzip.compress(file.read_bytes(), compresslevel=6)


def site(
    prefix: str = "/",
    *,
    folder: Path = DIST,
    types: dict[str, str] = TYPES,
    headers: dict[str, str] | None = None,
    gzipped: bool = False,
    pages: dict[str, str] | None = None,
) -> Answer:
    """Return an `Answer` that serves a folder's files at the paths that begin with `prefix`.

    `types` gives the media type for each file extension, and `headers` are added to each file's
    response. `pages` holds extra pages of HTML, by their full paths.

    A file whose extension is not in `types` is sent as "document/unknown". Moodle, one of the
    course sites that host the lab, uses that type for the files that it does not recognise.
    """

    def answer(path: str) -> tuple[int, dict[str, str], bytes]:
        """Return the status, the headers and the body of the response for one path."""
        if pages and path in pages:
            return 200, {"Content-Type": "text/html; charset=utf-8"}, pages[path].encode()
        file = folder / (path.removeprefix(prefix).lstrip("/") or "index.html")
        if not path.startswith(prefix) or ".." in path or not file.is_file():
            return 404, {}, b""
        all_headers = {
            "Content-Type": types.get(file.suffix, "document/unknown"),
            **(headers or {}),
        }
        if gzipped:
            return 200, all_headers | {"Content-Encoding": "gzip"}, _gzipped(file)
        return 200, all_headers, file.read_bytes()

    return answer
