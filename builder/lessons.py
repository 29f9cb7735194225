"""Turn lessons/ into data for the page: HTML with MathML, and each exercise's rules."""

import html
import re
import tomllib
from collections.abc import Mapping
from pathlib import Path
from typing import NamedTuple

from latex2mathml.converter import convert
from markdown_it import MarkdownIt
from mdit_py_plugins.dollarmath import dollarmath_plugin

from dipolelab.course import progress
from dipolelab.course.content import Lesson
from dipolelab.course.exercises import Exercise
from dipolelab.model.cache import ModelCache
from dipolelab.words import LANGUAGES

from .environment import ROOT

FOLDER = ROOT / "lessons"
#: {{78.1 = hpbw}} in a step: a quoted number and what it must equal. {{hpbw:1}} in an exercise.
GAP = re.compile(r"\{\{(.+?)\}\}")


class Section(NamedTuple):
    title: str
    parts: list[str]  # Markdown


def _mathml(tex: str, options: Mapping[str, object]) -> str:
    # The converter leaves out TeX's spacing: thin around a function's name, and none at / or |.
    tex = re.sub(r"(?<=[a-zA-Z}])(?=\\(?:sin|cos)\b)", r"\\,", tex)
    tex = re.sub(r"(\\(?:sin|cos|arcsin|arccos))\b(?![(^]|\\left)", r"\1\\,", tex)
    markup = str(convert(tex, display="block" if options["display_mode"] else "inline"))
    return re.sub(r"<mo(?=[^>]*>&#x000(?:2F|7C);)", '<mo lspace="0" rspace="0"', markup)


_MARKDOWN = MarkdownIt("commonmark", {"html": False}).use(dollarmath_plugin, renderer=_mathml)


def sections(path: Path) -> dict[str, Section]:
    """A lesson's text by section name; "" is its introduction."""
    if not path.exists():
        raise SystemExit(f"{path} is missing: every lesson needs every language.")
    found = {}
    for block in re.split(r"(?m)^##? ", path.read_text("utf-8-sig"))[1:]:
        heading, _, body = block.partition("\n")
        title, _, name = heading.strip().removesuffix("}").partition(" {#")
        parts = re.split(r"(?m)^---\s*$", body)
        if name in found or len(parts) != (3 if name else 1):
            raise SystemExit(f"{path}: “{title}” needs a {{#name}} of its own, and three parts.")
        found[name] = Section(title, parts)
    return found


def _html(text: str, slots: list[str] | None) -> str:
    """In an exercise each gap becomes a slot; in a step it becomes its number."""
    fillings = []
    for gap in GAP.findall(text):
        if slots is None:
            fillings.append(html.escape(gap.partition("=")[0].strip()))
        else:
            slots += [gap] * (gap not in slots)
            fillings.append(f'<span data-slot="{slots.index(gap)}"></span>')
    rendered = _MARKDOWN.render(GAP.sub("\ue000", text))
    return re.sub("\ue000", lambda _: fillings.pop(0), rendered)


def _lesson(folder: Path, number: int) -> Lesson:
    rules = tomllib.loads((folder / "lesson.toml").read_text("utf-8-sig"))
    steps, exercises = rules.get("steps", {}), rules.get("exercises", {})
    for spec in exercises.values():
        spec["slots"] = []
    text = {}
    for language in LANGUAGES:
        written = sections(folder / f"{language}.md")
        if list(written) != ["", *steps, *exercises]:
            raise SystemExit(
                f"{folder}: {language}.md and lesson.toml must name the same sections."
            )
        text[language] = {
            name: [title, *(_html(part, exercises.get(name, {}).get("slots")) for part in parts)]
            for name, (title, parts) in written.items()
        }
    for name, spec in exercises.items():
        try:
            Exercise(spec, "", 0, ModelCache()).slots()
        except (ValueError, KeyError, SyntaxError, TypeError) as error:
            raise SystemExit(f"{folder}: exercise “{name}”: {error!r}") from None
    return {
        "name": folder.name.partition("-")[2],
        "number": number,
        "steps": steps,
        "exercises": exercises,
        "text": text,
    }


def fullest(lessons: list[Lesson]) -> progress.Progress:
    """The longest progress that a student of these lessons can have."""
    steps = [(each["name"], name) for each in lessons for name in each["steps"]]
    exercises = [(each["name"], name) for each in lessons for name in each["exercises"]]
    rounds, attempts = (
        dict.fromkeys(exercises, most) for most in (progress.MOST_ROUNDS, progress.MOST_ATTEMPTS)
    )
    return progress.Progress(2**32, {*steps, *exercises}, rounds, attempts)


def course(folder: Path = FOLDER) -> list[Lesson]:
    """The lessons in the order of their folders, which are named NUMBER-name."""
    paths = sorted(folder.glob("*/lesson.toml"))
    lessons = [_lesson(path.parent, number) for number, path in enumerate(paths, 1)]
    if fullest(lessons).suspend_data() is None:
        raise SystemExit("This course's progress would not fit in SCORM's suspend data.")
    return lessons
