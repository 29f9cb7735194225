"""The Markdown that lessons are written in: its sections, and its HTML."""

import html
import re
from collections.abc import Callable, Mapping
from pathlib import Path
from typing import NamedTuple

from latex2mathml.converter import convert
from markdown_it import MarkdownIt
from mdit_py_plugins.dollarmath import dollarmath_plugin

#: {{78.1 = hpbw}} in a step: a quoted number and what it must equal. {{hpbw:1}} in an exercise.
GAP = re.compile(r"\{\{(.+?)\}\}")
_CHOICE = re.compile(r"(?m)^[-*] \[([ xX<>])\] (.+)\n?")
_FORMULA_AND_STOP = re.compile(r'<span class="math inline">(?:(?!</span>).)*</span>[.,;:?]')
_SLOT = re.compile(r'<span data-slot="(\d+)"></span>')
_KEPT = "\ue000"  # holds the place of HTML while the text around it is rendered


class Choice(NamedTuple):
    sign: str  # x if it is right; < or > for the reply to a number that is too low or too high
    text: str
    reply: str


class Written(NamedTuple):
    title: str
    parts: list[str]
    choices: list[Choice]

    def in_order(self) -> list[str]:
        """As a student meets it."""
        texts, replies = [c.text for c in self.choices], [c.reply for c in self.choices]
        return [self.parts[0], *texts, *self.parts[1:2], *replies, *self.parts[2:]]


def _choice(sign: str, line: str) -> Choice:
    text, _, reply = line.partition(" => ")
    return Choice(sign, "", line) if sign in "<>" else Choice(sign.lower(), text, reply)


def read(path: Path) -> str:
    try:
        return path.read_text("utf-8-sig")
    except FileNotFoundError:
        raise SystemExit(f"{path} is missing.") from None
    except UnicodeDecodeError:
        raise SystemExit(f"{path} must be saved as UTF-8.") from None


def sections(path: Path) -> dict[str, Written]:
    """A file's text by section name; "" is its introduction."""
    found = {}
    for block in re.split(r"(?m)^##? ", read(path))[1:]:
        heading, _, body = block.partition("\n")
        title, _, name = heading.strip().removesuffix("}").partition(" {#")
        if name in found:
            raise SystemExit(f"{path}: “{title}” needs a {{#name}} of its own.")
        first, *rest = re.split(r"(?m)^---\s*$", body)
        choices = [_choice(*line) for line in _CHOICE.findall(first)]
        found[name] = Written(title, [_CHOICE.sub("", first), *rest], choices)
    return found


def _mathml(tex: str, options: Mapping[str, object]) -> str:
    # The converter leaves out TeX's spacing: thin around a function's name, and none at / or |.
    tex = re.sub(r"(?<=[a-zA-Z}])(?=\\(?:sin|cos)\b)", r"\\,", tex)
    tex = re.sub(r"(\\(?:sin|cos|arcsin|arccos))\b(?![(^]|\\left)", r"\1\\,", tex)
    tex = tex.replace(r"^\circ", r"\text{°}")
    markup = str(convert(tex, display="block" if options["display_mode"] else "inline"))
    markup = markup.replace(' xmlns="http://www.w3.org/1998/Math/MathML"', "")
    return re.sub(r"<mo(?=[^>]*>&#x000(?:2F|7C);)", '<mo lspace="0" rspace="0"', markup)


_MARKDOWN = MarkdownIt("commonmark", {"html": False}).use(dollarmath_plugin, renderer=_mathml)


def render(text: str, special: re.Pattern[str], markup: Callable[[str], str | None]) -> str:
    """HTML for a text. Each match of `special` gets its own `markup`, or None to leave it be."""
    kept = []

    def keep(found: re.Match[str]) -> str:
        if (own := markup(found[0])) is None:
            return found[0]
        kept.append(own)
        return _KEPT

    text = re.sub(r"(?<=\}\}) (?=λ|dB|Ω|cm|MHz)", "\u00a0", text)  # a unit stays with its number
    text = text.replace(" ๆ", "\u00a0ๆ")  # and Thai's sign of repetition with its word
    rendered = re.sub(_KEPT, lambda _: kept.pop(0), _MARKDOWN.render(special.sub(keep, text)))
    # A line may otherwise break between a formula and the punctuation that follows it.
    return _FORMULA_AND_STOP.sub(r'<span class="together">\g<0></span>', rendered)


def spoken(markup: str) -> str:
    """Name each formula by its symbols: a button takes no name from MathML."""

    def named(found: re.Match[str]) -> str:
        return f'<math aria-label="{re.sub("<.*?>", "", found[0])}"{found[1]}'

    return re.sub("<math(.*?</math>)", named, markup)


def plain_text(markup: str) -> str:
    """Strip the tags from rendered HTML. An exercise's slot becomes its number, as in {{0}}."""
    with_slots = _SLOT.sub(r"{{\1}}", markup)
    return html.unescape(re.sub("<.*?>", "", with_slots))


def with_slots_filled(markup: str, values: list[str]) -> str:
    """Replace each slot in rendered HTML with its value."""
    return _SLOT.sub(lambda slot: html.escape(values[int(slot[1])]), markup)


def filled(gap: str, slots: list[str] | None) -> str:
    """In an exercise a gap becomes one of its `slots`; elsewhere it becomes its number."""
    if slots is None:
        return html.escape(gap.partition("=")[0].strip())
    slots += [gap] * (gap not in slots)
    return f'<span data-slot="{slots.index(gap)}"></span>'
