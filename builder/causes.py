"""Explain why venv, pip or npm failed, by recognising messages in its output.

This module runs before anything is installed, so it uses the standard library only.
"""

import platform
import re
import sys
import sysconfig
from subprocess import CompletedProcess

#: The usual advice when the registry has no wheel of a package for this machine.
NO_WHEEL = (
    f"This is Python {platform.python_version()} on {sysconfig.get_platform()}. The tools are "
    "locked for 64-bit Python 3.11 to 3.15 on recent Linux, Windows and macOS."
)

#: Patterns to look for in a tool's output, each with its explanation. The first match wins.
_CAUSES = {
    r"No space left|not enough space|quota exceeded|ENOSPC|EDQUOT": (
        "The disk is full. Free some space, here and in the folder for temporary files."
    ),
    r"Permission denied|Access is denied|Read-only file system|code (EACCES|EPERM|EBUSY|EROFS)": (
        "A file could not be written: it is read-only, someone else's, or in use."
    ),
    r"No module named '?(venv|ensurepip)": (
        "This Python has no venv module. On Debian or Ubuntu, install "
        f"python3.{sys.version_info.minor}-venv."
    ),
    r"contains the PATH separator": "Python cannot work in this folder: rename it as told above.",
    r"DO NOT MATCH THE HASHES|code EINTEGRITY": (
        "A download does not match its hash: it was damaged or altered on the way."
    ),
    r"CERTIFICATE_VERIFY_FAILED|code \w*(CERT|UNABLE_TO_VERIFY)": (
        "The registry's certificate is not trusted. Check the clock, and any proxy's certificate."
    ),
    r"\b(40[137]|429|5\d\d) (Client|Server) Error|too many \d+ error|code E(40[137]|429|5\d\d)": (
        "The registry, or a proxy, refused the request. Check its settings, or try again later."
    ),
    r"Max retries exceeded|connection error|(ERROR|Error): .*(timed out|Connection broken)"
    r"|incomplete-download|code (ENOTFOUND|EAI_AGAIN|ECONN|E\w*TIME|E\w+UNREACH)": (
        "The registry could not be reached. The first run needs a network."
    ),
    r"code (E404|ETARGET)": "The registry does not have a package that the lock names.",
}


def cause(output: str, no_wheel: str = NO_WHEEL) -> str:
    """Return the explanation of a failed tool's output. `no_wheel` is advice on a missing wheel."""
    for pattern, text in _CAUSES.items():
        if re.search(pattern, output):
            return text
    # pip ends with this message after most faults, so it counts only if nothing else matched.
    if missing := re.search(r"No matching distribution found for (\S+)", output):
        return f"The registry has no suitable wheel of {missing[1]}. {no_wheel}"
    return "The reason is in the message above."


def check(process: CompletedProcess[str], task: str, no_wheel: str = NO_WHEEL) -> None:
    """If a tool failed, stop the build with the end of the tool's output, and then the cause.

    `task` completes the sentence "Could not …".
    """
    if process.returncode:
        end_of_output = (process.stderr or process.stdout)[-3000:]
        explanation = cause(process.stdout + process.stderr, no_wheel)
        raise SystemExit(f"{end_of_output}\nCould not {task}. {explanation}")
