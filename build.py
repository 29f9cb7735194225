#!/usr/bin/env python3
"""Build Dipole Array Lab, or check it. Needs only Python 3.11 or later: the rest is fetched."""

import argparse
import subprocess
import sys

#: Each command, the file in requirements/ that it needs, and what it does.
COMMANDS = {
    "build": ("build", "write the site to dist/ and its packages to release/, and open it"),
    "scorm": ("build", "write a SCORM zip for --lessons A,B,… with its own --title"),
    "lesson": ("build", "check the numbers in the named lessons, or in all of them"),
    "test": ("test", "run every check; further arguments go to pytest"),
    "bench": ("extra", "measure speed and memory; takes names of parts, and --against COMMIT"),
    "engines": ("extra", "open the built page from disk in Firefox and WebKit"),
    "docs": ("test", "rewrite the table of link keys and the screenshots in docs/"),
}


def main() -> int:
    """Install the tools that the command needs into .venv, and run the command there."""
    if sys.version_info < (3, 11):  # noqa: UP036
        return "Dipole Array Lab needs Python 3.11 or later."  # type: ignore[return-value]
    # This import follows the check, because an older Python could fail to load these modules.
    from builder import environment, tools

    parser = argparse.ArgumentParser(description=__doc__)
    summary = "; ".join(f"{name}: {purpose}" for name, (_, purpose) in COMMANDS.items())
    parser.add_argument("command", nargs="?", default="build", choices=COMMANDS, help=summary)
    parser.add_argument("--no-open", action="store_true", help="do not open the built page")
    arguments, command_arguments = parser.parse_known_args()
    if command_arguments and arguments.command == "build":
        parser.error(f"unrecognized arguments: {' '.join(command_arguments)}")

    requirements, _ = COMMANDS[arguments.command]
    python = tools.python(requirements)
    if arguments.command == "build" and not arguments.no_open:
        command_arguments = ["--open"]
    command_line = [python, "-m", "builder", arguments.command, *command_arguments]
    return subprocess.call(command_line, cwd=environment.ROOT, env=environment.variables())


if __name__ == "__main__":
    sys.exit(main())
