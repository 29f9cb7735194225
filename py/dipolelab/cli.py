"""The `dipolelab` command.

Results go to standard output, or to the file named by --output. Notices and errors go to standard
error, so that the results can be piped into another program.

A *design* is one antenna's settings. Most commands take it as a *link*, such as "n=8&d=0.5", which
is the same text as in the page's address. A *notice* is a message that does not stop the command.

The commands are:

- `plot`, which draws the three polar plots, and `table`, which writes their patterns as CSV;
- `report`, which writes the design's measurements as JSON;
- `weights`, which writes each element's *weight* (the amplitude and phase of its feed) as CSV;
- `nec`, which writes an input file, or *deck*, for the antenna simulator NEC-2;
- `compare`, which compares the design with the user's *own pattern*: a table of angles and levels,
  such as a measurement;
- `sweep`, which varies one setting, and gives results such as the directivity at each value;
- `marks`, which makes a table of a class's marks from the *progress files* that students export
  from the lessons. It is the only command that takes no design.

A `Phrase`, such as Phrase("cli.no-table"), names a message in words/en.json.
"""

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
from .inputs import CheckedLink, InputError, check, encoding, own_pattern, ranges
from .inputs import link as links
from .inputs.own_pattern import OwnPattern
from .inputs.tables import pattern_table, table_file
from .inputs.tables.weights import ImportOptions, read_cells_and_columns
from .model import Model, ModelCache
from .notices import about_link
from .version import VERSION
from .views import varying
from .views.description import caption
from .views.open_view import context_of
from .views.tabs import figure_chart
from .words import Phrase, Words, quoted

_WORDS = Words("en")
#: The commands that take a link and write something about its design.
_DESIGN_COMMANDS = ("plot", "table", "report", "weights", "nec", "compare", "sweep")
_PICTURE_ENDINGS = (".png", ".svg", ".pdf")
_EXIT_SUCCESS, _EXIT_REJECTED = 0, 2
_LONGEST_QUOTATION = 300  # characters of the user's own text in a message


class _Parser(argparse.ArgumentParser):
    """A parser that reports a mistake in one line, as all other errors are, without the usage."""

    def error(self, message: str) -> NoReturn:
        """Print the message on standard error, and exit with the status for rejected input."""
        self.exit(_EXIT_REJECTED, f"{self.prog}: {quoted(message, _LONGEST_QUOTATION)}\n")


def _make_parser() -> argparse.ArgumentParser:
    """Describe every command and its arguments."""
    parser = _Parser(prog="dipolelab", description=_WORDS("cli.about"))
    parser.add_argument("--version", action="version", version=f"%(prog)s {VERSION}")
    commands = parser.add_subparsers(dest="command", required=True)
    for name in (*_DESIGN_COMMANDS, "marks"):
        summary = _WORDS(f"cli.{name}")
        command = commands.add_parser(name, help=summary, description=summary)
        if name == "marks":
            _add_marks_arguments(command)
        else:
            _add_design_arguments(command, name)
        needs_file = name == "plot"  # the file's suffix chooses the picture's format
        command.add_argument(
            "-o", "--output", metavar="FILE", required=needs_file, help=_WORDS("cli.output")
        )
    return parser


def _add_design_arguments(command: argparse.ArgumentParser, name: str) -> None:
    """Add the arguments that describe a design: a link, and perhaps a table of weights."""
    command.add_argument("link", metavar="LINK", nargs="?", default="", help=_WORDS("cli.link"))
    table = command.add_mutually_exclusive_group()
    table.add_argument("--weights", metavar="FILE", help=_WORDS("cli.from"))
    table.add_argument("--elements", metavar="FILE", help=_WORDS("cli.elements"))
    command.add_argument("--columns", metavar="A,B,…", help=_WORDS("cli.columns"))
    command.add_argument("--unit", metavar="UNIT", help=_WORDS("cli.unit"))
    for flag in ("transpose", "reverse-phases"):
        command.add_argument(f"--{flag}", action="store_true", help=_WORDS(f"cli.{flag}"))
    command.set_defaults(pattern=None)
    if name in ("compare", "plot"):
        argument = "pattern" if name == "compare" else "--pattern"
        command.add_argument(argument, metavar="FILE", help=_WORDS("cli.pattern"))
    if name == "sweep":
        command.add_argument(
            "--vary", metavar="KEY=FROM:TO:STEP", required=True, help=_WORDS("cli.vary")
        )


def _add_marks_arguments(command: argparse.ArgumentParser) -> None:
    """Add the arguments that say which progress files and lessons to mark."""
    command.add_argument("files", metavar="FILE", nargs="+", help=_WORDS("cli.files"))
    command.add_argument("--lessons", metavar="A,B,…", default="", help=_WORDS("cli.lessons"))


def _read_bytes(path: Path) -> bytes:
    """Read a user's file, but stop one byte after the largest size that is allowed.

    The code that decodes the bytes can then reject a huge file, without all of it being in memory.
    """
    with path.open("rb") as file:
        return file.read(encoding.LARGEST_FILE + 1)


def _read_table_text(name: str) -> str:
    """Return the text of the table in a text file or an Excel workbook."""
    text, notes = table_file.text_of(_read_bytes(Path(name)))
    _print_notices(notes)
    return text


def _write_result(text: str, output_file: str | None) -> None:
    """Write text to the output file, or to standard output if no file was named."""
    if output_file:
        Path(output_file).write_bytes(text.encode())
        return
    try:
        print(text, end="", flush=True)
    except OSError as error:
        # A program such as `head` may close the pipe early. Windows reports that as EINVAL.
        pipe_was_closed = error.errno in (errno.EPIPE, errno.EINVAL)
        if not pipe_was_closed:
            raise
        # Python flushes standard output again as it exits, and that must not fail too.
        os.dup2(os.open(os.devnull, os.O_WRONLY), sys.stdout.fileno())


def _print_notices(notices: Iterable[Phrase]) -> None:
    """Print each notice as one line on standard error."""
    for notice in notices:
        print(f"dipolelab: {_WORDS(notice)}", file=sys.stderr)


def _link_with_table(arguments: argparse.Namespace) -> CheckedLink:
    """Check the link that was given, and apply to it any table from --weights or --elements.

    --weights gives weights to the array that the link describes. --elements also takes the
    elements' positions from the table, and so replaces that array.
    """
    link = check(links.split(arguments.link))
    table_name = arguments.weights or arguments.elements
    if table_name is None:
        # Reject options that describe a table. --columns may describe a pattern's file instead.
        has_stray_columns = arguments.columns and not arguments.pattern
        if has_stray_columns or arguments.transpose or arguments.reverse_phases or arguments.unit:
            raise InputError(Phrase("cli.no-table"))
        return link
    options = ImportOptions(
        column_meanings=arguments.columns.split(",") if arguments.columns else None,
        transpose=arguments.transpose,
        reverse_phases=arguments.reverse_phases,
        use_positions=bool(arguments.elements),
        length_unit=arguments.unit,
    )
    table, columns = read_cells_and_columns(_read_table_text(table_name), link.settings, options)
    imported = importing.from_table(table, columns, link, options)
    _print_notices(imported.notes)
    edited_texts = links.edited(link.texts, imported.edits)
    # Tell the user if the table has overridden any setting that they typed in the link.
    replaced_keys = [key for key, text in link.texts.items() if edited_texts.get(key) != text]
    if replaced_keys:
        _print_notices([Phrase("table.replaced", keys=", ".join(replaced_keys))])
    return check(edited_texts)


def _read_pattern(arguments: argparse.Namespace) -> OwnPattern:
    """Read the user's own pattern. --columns describes it, unless there is a table of weights."""
    table = pattern_table.read_cells(_read_table_text(arguments.pattern))
    meanings, notes = pattern_table.guess_meanings(table)
    if arguments.columns and not (arguments.weights or arguments.elements):
        meanings = [name.strip() or "ignore" for name in arguments.columns.split(",")]
        notes = []  # they were about the guess
    _print_notices(notes)
    return pattern_table.read_pattern(table, meanings)


def _sweep(link: CheckedLink, model: Model, arguments: argparse.Namespace) -> None:
    """Write results such as the directivity at each value of one setting.

    They are drawn as a chart if the output file is a picture, and are otherwise written as CSV.
    """
    varied = ranges.from_steps(arguments.vary, model.settings)
    # In a sweep of the frequency, warn of lengths that would shrink with the wavelength. A real
    # antenna keeps its size.
    if varied.key == "f" and (keys := ranges.lengths_in_wavelengths(link)):
        _print_notices([Phrase("cli.in-wavelengths", keys=", ".join(keys))])
    rows = list(varying.rows_for(link, varied))
    if Path(arguments.output or "").suffix.lower() in _PICTURE_ENDINGS:
        from .files import matplotlib_figures  # it is slow to load

        context, _ = context_of(link, link, _WORDS, ModelCache())
        panel = figure_chart.panel(context, varied, rows)
        figure = matplotlib_figures.draw([panel], caption(model.settings, _WORDS))
        file_format = matplotlib_figures.format_of(arguments.output)
        Path(arguments.output).write_bytes(matplotlib_figures.encode(figure, file_format))
    else:
        _write_result(csv_text(varying.table_of(varied.key, rows, _WORDS)), arguments.output)


def _write_json(value: object, output_file: str | None) -> None:
    """Write a result as indented JSON."""
    _write_result(json.dumps(value, indent=2, allow_nan=False) + "\n", output_file)


def _run_design_command(arguments: argparse.Namespace) -> None:
    """Write what the command asks for about one design, and then print the design's notices."""
    link = _link_with_table(arguments)
    model = link.build(Model)
    notices = [notice.text for notice in about_link(link)]
    if arguments.command == "plot":
        texts = dict(link.texts)
        if arguments.pattern:
            texts["pattern"] = own_pattern.to_text(_read_pattern(arguments))
        Design(links.join(texts)).save(arguments.output)
    elif arguments.command == "compare":
        design = Design(links.join(link.texts))
        _write_json(design.compare(*_read_pattern(arguments)), arguments.output)
    elif arguments.command == "sweep":
        _sweep(link, model, arguments)
    elif arguments.command == "report":
        _write_json(report(link, model), arguments.output)
        return  # the report already includes the notices
    elif arguments.command == "nec":
        deck, warnings = link.build(nec.deck)
        _write_result(deck, arguments.output)
        notices += warnings
    else:
        rows = pattern_rows(model) if arguments.command == "table" else weight_rows(model)
        _write_result(csv_text(rows), arguments.output)
    _print_notices(notices)


def _expand_path(argument: str) -> list[Path]:
    """Return the files that an argument names: one file, a folder's files, or a pattern's matches.

    An argument that yields no files is returned as it is, so that reading it reports the problem.
    """
    path = Path(argument)
    if path.is_dir():
        files = sorted(found for found in path.rglob("[!.]*") if found.is_file())  # none hidden
    elif path.exists():
        files = [path]
    else:
        # Windows' shells leave a pattern such as *.json for the program to expand.
        files = [Path(match) for match in sorted(glob.glob(argument))]  # noqa: PTH207
    return files or [path]


def _run_marks_command(arguments: argparse.Namespace) -> int:
    """Write a table of marks from students' progress files, and return the exit status.

    A file that cannot be read is reported and left out. The other files are still marked.
    """
    named = dict.fromkeys(path for argument in arguments.files for path in _expand_path(argument))
    # The table from an earlier run may be in the same folder as the progress files.
    output_path = Path(arguments.output or "").resolve()
    paths = [path for path in named if path.resolve() != output_path]

    loaded = []
    first_file_with_seed: dict[int, str] = {}
    for path in paths:
        name = quoted(str(path), _LONGEST_QUOTATION)
        try:
            student_progress = progress.load(encoding.decode(_read_bytes(path)))
        except (InputError, OSError) as error:
            cause = error.strerror if isinstance(error, OSError) else error
            _print_notices([Phrase("cli.skipped", name=name, cause=cause)])
            continue
        loaded.append((name, student_progress))
        # Each student's progress starts with a random seed. Two files with the same seed therefore
        # began as the same progress, as when one is a copy of the other. Tell the lecturer.
        first_file = first_file_with_seed.setdefault(student_progress.seed, name)
        if first_file != name:
            _print_notices([Phrase("cli.twins", name=name, other=first_file)])

    # Without a byte-order mark, Excel misreads Thai.
    _write_result("\ufeff" + csv_text(marks.rows(loaded, arguments.lessons)), arguments.output)
    return _EXIT_SUCCESS if len(loaded) == len(paths) else _EXIT_REJECTED


def main(argv: Sequence[str] | None = None) -> int:
    """Run the command in `argv`, or else on the command line, and return the exit status."""
    for stream in (sys.stdout, sys.stderr):
        if isinstance(stream, io.TextIOWrapper):
            stream.reconfigure(encoding="utf-8", errors="replace")  # λ fails in Windows code pages
    arguments = _make_parser().parse_args(argv)
    try:
        if arguments.command == "marks":
            return _run_marks_command(arguments)
        _run_design_command(arguments)
    except (InputError, OSError) as error:
        print(f"dipolelab: {error}", file=sys.stderr)
        return _EXIT_REJECTED
    return _EXIT_SUCCESS
