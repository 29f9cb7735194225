"""The `dipolelab` command."""

import argparse
import io
import json
import os
import sys
from collections.abc import Callable, Iterable, Sequence
from pathlib import Path
from typing import NoReturn

from . import exports, nec, notices
from .api import Design
from .inputs import link as links
from .inputs import sheets
from .inputs.errors import InputError
from .inputs.reading import read
from .inputs.weights_file import edits_from
from .words import Phrase, Words, quoted

_WORDS = Words("en")


class _Parser(argparse.ArgumentParser):
    def error(self, message: str) -> NoReturn:
        self.exit(2, f"{self.prog}: {quoted(message, 300)}\n")


def _parser() -> argparse.ArgumentParser:
    parser = _Parser(prog="dipolelab", description=_WORDS("cli.about"))
    commands = parser.add_subparsers(dest="command", required=True)
    for name in ("plot", "table", "report", "weights", "nec"):
        about = _WORDS(f"cli.{name}")
        command = commands.add_parser(name, help=about, description=about)
        command.add_argument("link", metavar="LINK", nargs="?", default="", help=_WORDS("cli.link"))
        command.add_argument("--weights", metavar="FILE", help=_WORDS("cli.from"))
        needed, about = name == "plot", _WORDS("cli.output")
        command.add_argument("-o", "--output", metavar="FILE", required=needed, help=about)
    return parser


def _design(link: str, weights: str | None) -> Design:
    if weights is None:
        return Design(link)
    with Path(weights).open("rb") as file:
        text = sheets.decode(file.read(sheets.LARGEST_FILE + 1))
    texts = links.split(link)
    return Design(links.join(links.edited(texts, edits_from(text, read(texts).settings))))


_TEXTS: dict[str, Callable[[Design], str]] = {
    "table": lambda design: exports.csv_text(exports.pattern_rows(design._model)),
    "weights": lambda design: exports.csv_text(exports.weight_rows(design._model)),
    "report": lambda design: json.dumps(design.report(), indent=2, allow_nan=False) + "\n",
    "nec": Design.nec_deck,
}


def _tell(phrases: Iterable[Phrase]) -> None:
    for phrase in phrases:
        print(f"dipolelab: {_WORDS(phrase)}", file=sys.stderr)


def _run(arguments: argparse.Namespace) -> None:
    design = _design(arguments.link, arguments.weights)
    if arguments.command == "plot":
        design.save(arguments.output)
    elif arguments.output:
        Path(arguments.output).write_bytes(_TEXTS[arguments.command](design).encode())
    else:
        print(_TEXTS[arguments.command](design), end="", flush=True)
    if arguments.command != "report":  # which holds its notices
        _tell(notice.text for notice in notices.about_link(design._model.reading))
    if arguments.command == "nec":
        _tell(nec.warnings(design._model))


def main(argv: Sequence[str] | None = None) -> int:
    for stream in (sys.stdout, sys.stderr):
        if isinstance(stream, io.TextIOWrapper):
            stream.reconfigure(encoding="utf-8", errors="replace")  # λ fails in Windows code pages
    arguments = _parser().parse_args(argv)
    try:
        _run(arguments)
    except BrokenPipeError:  # as under `| head`
        os.dup2(os.open(os.devnull, os.O_WRONLY), sys.stdout.fileno())
    except (InputError, OSError) as error:
        print(f"dipolelab: {error}", file=sys.stderr)
        return 2
    return 0
