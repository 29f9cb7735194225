"""Web servers on loopback that behave as the lab's hosts do."""

from pathlib import PurePosixPath

from builder.loopback import TYPES, serve, site

__all__ = ["canvas", "framed", "moodle", "serve", "site"]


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
