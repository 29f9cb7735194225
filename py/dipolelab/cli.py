"""The `dipolelab` command."""

import argparse
import io
import json
import os
import sys
from collections.abc import Sequence
from typing import NoReturn

from . import exports, notices
from .api import Design
from .inputs.errors import InputError
from .words import Words, quoted

_WORDS = Words("en")


class _Parser(argparse.ArgumentParser):
    def error(self, message: str) -> NoReturn:
        self.exit(2, f"{self.prog}: {quoted(message, 300)}\n")


def _parser() -> argparse.ArgumentParser:
    parser = _Parser(prog="dipolelab", description=_WORDS("cli.about"))
    commands = parser.add_subparsers(dest="command", required=True)
    for name in ("plot", "table", "report"):
        about = _WORDS(f"cli.{name}")
        command = commands.add_parser(name, help=about, description=about)
        command.add_argument("link", metavar="LINK", nargs="?", default="", help=_WORDS("cli.link"))
        if name == "plot":
            command.add_argument("-o", "--output", metavar="FILE", required=True)
    return parser


def _run(arguments: argparse.Namespace) -> str:
    """Carry out a command, and give what it prints."""
    design = Design(arguments.link)
    model = design._model
    if arguments.command == "report":
        return json.dumps(design.report(), indent=2, allow_nan=False) + "\n"
    text = ""
    if arguments.command == "plot":
        design.save(arguments.output)
    else:
        text = exports.csv_text(exports.pattern_rows(model))
    for notice in notices.about_link(model.reading):
        print(f"dipolelab: {_WORDS(notice.text)}", file=sys.stderr)
    return text


def main(argv: Sequence[str] | None = None) -> int:
    for stream in (sys.stdout, sys.stderr):
        if isinstance(stream, io.TextIOWrapper):
            stream.reconfigure(encoding="utf-8", errors="replace")  # λ fails in Windows code pages
    arguments = _parser().parse_args(argv)
    try:
        print(_run(arguments), end="", flush=True)
    except BrokenPipeError:  # as under `| head`
        os.dup2(os.open(os.devnull, os.O_WRONLY), sys.stdout.fileno())
    except (InputError, OSError) as error:
        print(f"dipolelab: {error}", file=sys.stderr)
        return 2
    return 0
