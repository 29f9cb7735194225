"""Web servers on loopback that behave as the lab's hosts do."""

import gzip
import threading
from contextlib import contextmanager
from functools import lru_cache
from http.server import BaseHTTPRequestHandler, ThreadingHTTPServer
from pathlib import PurePosixPath

from builder.environment import DIST

TYPES = {".html": "text/html", ".js": "text/javascript"}


@contextmanager
def serve(answer):
    """`answer(path)` gives (status, headers, body). Yields the server's origin."""

    class Handler(BaseHTTPRequestHandler):
        def do_GET(self):
            status, headers, body = answer(self.path.partition("?")[0])
            self.send_response(status)
            for name, value in {**headers, "Content-Length": len(body)}.items():
                self.send_header(name, value)
            self.end_headers()
            self.wfile.write(body)

        def log_message(self, *_):
            pass

    server = ThreadingHTTPServer(("127.0.0.1", 0), Handler)
    server.handle_error = lambda *_: None  # a closed page drops its connections
    threading.Thread(target=server.serve_forever, args=(0.02,), daemon=True).start()
    try:
        yield f"http://127.0.0.1:{server.server_port}"
    finally:
        server.shutdown()
        server.server_close()


@lru_cache(maxsize=32)
def compressed(body):
    return gzip.compress(body, 6)


def site(prefix="/", *, folder=DIST, types=TYPES, headers=None, gzipped=False, pages=None):
    """An answer that serves a folder under a prefix, and `pages` of HTML by their paths."""

    def answer(path):
        if path in (pages or {}):
            return 200, {"Content-Type": "text/html; charset=utf-8"}, pages[path].encode()
        file = folder / (path.removeprefix(prefix) or "index.html")
        if not path.startswith(prefix) or ".." in path or not file.is_file():
            return 404, {}, b""
        sent = {"Content-Type": types.get(file.suffix, "document/unknown"), **(headers or {})}
        if gzipped:
            return 200, sent | {"Content-Encoding": "gzip"}, compressed(file.read_bytes())
        return 200, sent, file.read_bytes()

    return answer


def moodle(prefix):
    plain = site(prefix, types={**TYPES, ".js": "application/x-javascript"})

    def answer(path):
        status, headers, body = plain(path)
        if path.endswith(".html"):  # a text filter that links a glossary word
            body = body.replace(b"Lab</h1>", b'<a href="/glossary">Lab</a></h1>')
        return status, headers, body

    return answer


def canvas(prefix, store, headers=None):
    """Small HTML and CSS come from the course's origin; all else is redirected to `store`."""
    plain = site(prefix, headers=headers)

    def answer(path):
        status, sent, body = plain(path)
        limit = {".html": 128 * 1024, ".css": 64 * 1024}.get(PurePosixPath(path).suffix, 0)
        if status == 200 and len(body) >= limit:
            return 302, {"Location": f"{store}/{path.removeprefix(prefix)}?token=1"}, b""
        return status, sent, body

    return answer


def framed(address, sandbox=None):
    box = "" if sandbox is None else f'sandbox="{sandbox}"'
    style = "position:fixed;inset:0;width:100%;height:100%;border:0"
    return f'<link rel="icon" href="data:,"><iframe {box} src="{address}" style="{style}"></iframe>'
