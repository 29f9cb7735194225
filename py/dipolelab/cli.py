"""The `dipolelab` command."""

import argparse
import errno
import glob
import io
import json
import os
import sys
from collections.abc import Iterable, Sequence
from pathlib import Path
from typing import NoReturn

from .api import Design
from .course import progress
from .files import importing, marks, nec
from .files.csv_export import csv_text, pattern_rows, weight_rows
from .files.report import report
from .inputs import CheckedLink, InputError, check, encoding
from .inputs import link as links
from .inputs.tables import weights
from .inputs.tables.weights import Choices
from .model import Model
from .notices import about_link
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
        table = command.add_mutually_exclusive_group()
        table.add_argument("--weights", metavar="FILE", help=_WORDS("cli.from"))
        table.add_argument("--elements", metavar="FILE", help=_WORDS("cli.elements"))
        command.add_argument("--columns", metavar="A,B,…", help=_WORDS("cli.columns"))
        for flag in ("transpose", "reverse-phases"):
            command.add_argument(f"--{flag}", action="store_true", help=_WORDS(f"cli.{flag}"))
        needed, about = name == "plot", _WORDS("cli.output")
        command.add_argument("-o", "--output", metavar="FILE", required=needed, help=about)
    about = _WORDS("cli.marks")
    command = commands.add_parser("marks", help=about, description=about)
    command.add_argument("files", metavar="FILE", nargs="+", help=_WORDS("cli.files"))
    command.add_argument("--lessons", metavar="A,B,…", default="", help=_WORDS("cli.lessons"))
    command.add_argument("-o", "--output", metavar="FILE", help=_WORDS("cli.output"))
    return parser


def _read(path: Path) -> str:
    with path.open("rb") as file:
        return encoding.decode(file.read(encoding.LARGEST_FILE + 1))


def _link(arguments: argparse.Namespace) -> CheckedLink:
    """The link, with the weights of a table if one is given."""
    link = check(links.split(arguments.link))
    if (file := arguments.weights or arguments.elements) is None:
        if arguments.columns or arguments.transpose or arguments.reverse_phases:
            raise InputError(Phrase("cli.no-table"))
        return link
    names = arguments.columns.split(",") if arguments.columns else None
    choices = Choices(
        names, arguments.transpose, arguments.reverse_phases, bool(arguments.elements)
    )
    table, meanings = weights.laid_out(_read(Path(file)), link.settings, choices)
    found = importing.from_table(table, meanings, link, choices)
    _tell(found.notes)
    if replaced := [key for key, text in link.texts.items() if found.edits.get(key, text) != text]:
        _tell([Phrase("table.replaced", keys=", ".join(replaced))])
    return check(links.edited(link.texts, found.edits))


def _write(text: str, output: str | None) -> None:
    """To a file; or to standard output, which may close early, as under `| head`."""
    if output:
        Path(output).write_bytes(text.encode())
        return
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
    link, command = _link(arguments), arguments.command
    model, told = link.build(Model), [notice.text for notice in about_link(link)]
    if command == "plot":
        Design(links.join(link.texts)).save(arguments.output)
    elif command == "report":
        _write(json.dumps(report(link, model), indent=2, allow_nan=False) + "\n", arguments.output)
        return  # it holds its own notices
    elif command == "nec":
        deck, warnings = link.build(nec.deck)
        _write(deck, arguments.output)
        told += warnings
    else:
        rows = pattern_rows(model) if command == "table" else weight_rows(model)
        _write(csv_text(rows), arguments.output)
    _tell(told)


def _paths(name: str) -> list[Path]:
    """A file; all those under a folder; or a pattern's, which Windows' shells leave alone."""
    if Path(name).is_dir():
        return sorted(path for path in Path(name).rglob("[!.]*") if path.is_file()) or [Path(name)]
    matches = [] if Path(name).exists() else sorted(glob.glob(name))  # noqa: PTH207
    return [Path(match) for match in matches or [name]]


def _marks(arguments: argparse.Namespace) -> int:
    paths = list(dict.fromkeys(path for name in arguments.files for path in _paths(name)))
    paths = [path for path in paths if path.resolve() != Path(arguments.output or "").resolve()]
    files = []
    firsts: dict[int, str] = {}  # the first file with each seed
    for path in paths:
        name = quoted(str(path), 300)
        try:
            files.append((name, state := progress.load(_read(path))))
            if firsts.setdefault(state.seed, name) != name:
                _tell([Phrase("cli.twins", name=name, other=firsts[state.seed])])
        except (InputError, OSError) as error:
            _tell([Phrase("cli.skipped", name=name, cause=getattr(error, "strerror", error))])
    # Without a byte-order mark, Excel misreads Thai.
    _write("\ufeff" + csv_text(marks.rows(files, arguments.lessons)), arguments.output)
    return 0 if len(files) == len(paths) else 2


def main(argv: Sequence[str] | None = None) -> int:
    for stream in (sys.stdout, sys.stderr):
        if isinstance(stream, io.TextIOWrapper):
            stream.reconfigure(encoding="utf-8", errors="replace")  # λ fails in Windows code pages
    arguments = _parser().parse_args(argv)
    try:
        if arguments.command == "marks":
            return _marks(arguments)
        _run(arguments)
    except (InputError, OSError) as error:
        print(f"dipolelab: {error}", file=sys.stderr)
        return 2
    return 0
