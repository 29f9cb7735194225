"""The `dipolelab` command."""

import argparse
import errno
import io
import json
import os
import sys
from collections.abc import Callable, Iterable, Sequence
from pathlib import Path
from typing import NoReturn

from . import exports, importing, nec, notices
from .api import Design
from .inputs import encoding
from .inputs import link as links
from .inputs.errors import InputError
from .inputs.reading import read
from .inputs.tables import weights
from .inputs.tables.weights import Choices
from .version import VERSION
from .words import Phrase, Words, quoted

_WORDS = Words("en")


class _Parser(argparse.ArgumentParser):
    def error(self, message: str) -> NoReturn:
        self.exit(2, f"{self.prog}: {quoted(message, 300)}\n")


def _parser() -> argparse.ArgumentParser:
    parser = _Parser(prog="dipolelab", description=_WORDS("cli.about"))
    parser.add_argument("--version", action="version", version=f"%(prog)s {VERSION}")
    commands = parser.add_subparsers(dest="command", required=True)
    for name in ("plot", "table", "report", "weights", "nec"):
        about = _WORDS(f"cli.{name}")
        command = commands.add_parser(name, help=about, description=about)
        command.add_argument("link", metavar="LINK", nargs="?", default="", help=_WORDS("cli.link"))
        command.add_argument("--weights", metavar="FILE", help=_WORDS("cli.from"))
        command.add_argument("--columns", metavar="A,B,…", help=_WORDS("cli.columns"))
        for flag in ("transpose", "reverse-phases"):
            command.add_argument(f"--{flag}", action="store_true", help=_WORDS(f"cli.{flag}"))
        needed, about = name == "plot", _WORDS("cli.output")
        command.add_argument("-o", "--output", metavar="FILE", required=needed, help=about)
    return parser


def _design(arguments: argparse.Namespace) -> Design:
    if arguments.weights is None:
        return Design(arguments.link)
    with Path(arguments.weights).open("rb") as file:
        text = encoding.decode(file.read(encoding.LARGEST_FILE + 1))
    texts = links.split(arguments.link)
    names = arguments.columns and arguments.columns.split(",")
    choices = Choices(names or None, arguments.transpose, arguments.reverse_phases)
    table, meanings = weights.laid_out(text, read(texts).settings, choices)
    found = importing.from_table(table, meanings, texts, choices)
    design = Design(links.join(links.edited(texts, found.edits)))
    _tell(found.notes)
    if replaced := [key for key in texts if found.edits.get(key, texts[key]) != texts[key]]:
        _tell([Phrase("table.replaced", keys=", ".join(replaced))])
    return design


_TEXTS: dict[str, Callable[[Design], str]] = {
    "table": lambda design: exports.csv_text(exports.pattern_rows(design._model)),
    "weights": lambda design: exports.csv_text(exports.weight_rows(design._model)),
    "report": lambda design: json.dumps(design.report(), indent=2, allow_nan=False) + "\n",
    "nec": Design.nec_deck,
}


def _print(text: str) -> None:
    """Write to standard output, which may close early, as under `| head`."""
    try:
        print(text, end="", flush=True)
    except OSError as error:
        if error.errno not in (errno.EPIPE, errno.EINVAL):  # Windows gives the second
            raise
        os.dup2(os.open(os.devnull, os.O_WRONLY), sys.stdout.fileno())


def _tell(phrases: Iterable[Phrase]) -> None:
    for phrase in phrases:
        print(f"dipolelab: {_WORDS(phrase)}", file=sys.stderr)


def _run(arguments: argparse.Namespace) -> None:
    design = _design(arguments)
    if arguments.command == "plot":
        design.save(arguments.output)
    elif arguments.output:
        Path(arguments.output).write_bytes(_TEXTS[arguments.command](design).encode())
    else:
        _print(_TEXTS[arguments.command](design))
    if arguments.command != "report":  # which holds its notices
        _tell(notice.text for notice in notices.about_link(design._model.reading))
    if arguments.command == "nec":
        _tell(nec.warnings(design._model))


def main(argv: Sequence[str] | None = None) -> int:
    for stream in (sys.stdout, sys.stderr):
        if isinstance(stream, io.TextIOWrapper):
            stream.reconfigure(encoding="utf-8", errors="replace")  # λ fails in Windows code pages
    parser = _parser()
    arguments = parser.parse_args(argv)
    if not arguments.weights and (
        arguments.columns or arguments.transpose or arguments.reverse_phases
    ):
        parser.error(_WORDS("cli.no-table"))
    try:
        _run(arguments)
    except (InputError, OSError) as error:
        print(f"dipolelab: {error}", file=sys.stderr)
        return 2
    return 0
