"""Write licences.html, which has the licences of the lab and of the third-party software in it.

Every form of the built lab includes this page: the web site, the zip files, and the version that is
a single HTML file. A *component* is one piece of third-party software, such as NumPy.
"""

import html

from . import components
from .environment import ROOT

_HEAD = (
    '<!doctype html><html lang="en"><meta charset="utf-8"><title>Licences</title>'
    '<meta name="viewport" content="width=device-width"><link rel="icon" href="data:,">'
    "<style>body{font-family:system-ui;max-width:50em;margin:auto;padding:1em}"
    "pre{white-space:pre-wrap}h3,p,pre{overflow-wrap:anywhere}</style>"
)


def _section(component: components.Component) -> str:
    """Return the HTML for one component: its name, our note, its copyrights and its licence."""
    note = f"<p>{html.escape(component.note)}</p>" if component.note else ""
    notice = "\n".join([*component.copyrights, "", component.terms]).strip("\n")
    heading = f"<h3>{html.escape(component.name)}</h3>"
    return f"<section>{heading}{note}<pre>{html.escape(notice)}</pre></section>"


def page() -> str:
    """Return licences.html: the lab's own licence, and then one section for each component."""
    own_licence = html.escape((ROOT / "LICENSE").read_text("utf-8"))
    pieces = [_HEAD, f"<h1>Licences</h1><h2>Dipole Array Lab</h2><pre>{own_licence}</pre>"]
    for part, members in components.by_part().items():
        pieces.append(f"<h2>{html.escape(part)}</h2>")
        pieces.extend(_section(component) for component in members)
    return "".join(pieces)
