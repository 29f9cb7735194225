"""Read the Markdown that lessons are written in, and convert it to HTML.

Each heading, such as `## Title {#name}`, begins a *section*, which is one page of the lesson. Lines
of `---` divide a section into *parts*. The parts of an exercise are its question, a hint and the
solution. A *step* is an unmarked experiment. Its parts are a request for a prediction, what to try,
the explanation and, optionally, a derivation.

A *gap*, written {{…}}, stands for a number. An exercise's numbers differ from student to student,
so each of its gaps becomes a *slot*: an empty, numbered <span> that is filled in later.
"""

import html
import re
from collections.abc import Callable, Mapping
from pathlib import Path
from typing import NamedTuple

from latex2mathml.converter import convert
from markdown_it import MarkdownIt
from mdit_py_plugins.dollarmath import dollarmath_plugin

#: In a step, a gap such as {{78.1 = hpbw}} has a quoted number and the formula that it must equal.
#: In an exercise, a gap such as {{hpbw:1}} has a formula and the number of decimal places to show.
GAP = re.compile(r"\{\{(.+?)\}\}")
#: A line such as "- [x] text => reply". The groups are the sign in brackets, and the rest.
_CHOICE = re.compile(r"(?m)^[-*] \[([ xX<>])\] (.+)\n?")
_FORMULA_AND_PUNCTUATION = re.compile(r'<span class="math inline">(?:(?!</span>).)*</span>[.,;:?]')
_SLOT = re.compile(r'<span data-slot="(\d+)"></span>')
#: A private-use character, which holds the place of some HTML while the Markdown is converted.
_PLACEHOLDER = "\ue000"
_NO_BREAK_SPACE = "\u00a0"


class Choice(NamedTuple):
    """One possible answer to a question, and the reply to a student who gives that answer."""

    sign: str  # "x" if right, " " if wrong; "<" or ">" for a number that is too low or too high
    text: str
    reply: str


class Written(NamedTuple):
    """One section of a file, still in Markdown. Its choices are taken out of its first part."""

    title: str
    parts: list[str]
    choices: list[Choice]

    def in_order(self) -> list[str]:
        """List all the section's texts, in the order in which a student meets them.

        In a step, the student reads the question, picks a choice, and tries the experiment in the
        second part. The reply to the choice comes only after that, and before the explanation.
        """
        texts = [choice.text for choice in self.choices]
        replies = [choice.reply for choice in self.choices]
        return [self.parts[0], *texts, *self.parts[1:2], *replies, *self.parts[2:]]


def _parse_choice(sign: str, line: str) -> Choice:
    """Split a choice's line into its text and its reply. After < or >, the line is all reply."""
    if sign in "<>":
        return Choice(sign, "", line)
    text, _, reply = line.partition(" => ")
    return Choice(sign.lower(), text, reply)


def read(path: Path) -> str:
    """Return the text of a lesson's file, or stop the build with a message for its author."""
    try:
        return path.read_text("utf-8-sig")
    except FileNotFoundError:
        raise SystemExit(f"{path} is missing.") from None
    except UnicodeDecodeError:
        raise SystemExit(f"{path} must be saved as UTF-8.") from None


def sections(path: Path) -> dict[str, Written]:
    """Read a file's sections, by name. The introduction's heading has no name, so its key is ""."""
    found = {}
    for block in re.split(r"(?m)^##? ", read(path))[1:]:
        heading, _, body = block.partition("\n")
        title, _, name = heading.strip().removesuffix("}").partition(" {#")
        if name in found:  # the name is repeated, or this is a second heading without a name
            raise SystemExit(f"{path}: “{title}” needs a {{#name}} of its own.")
        first_part, *other_parts = re.split(r"(?m)^---\s*$", body)
        choices = [_parse_choice(sign, line) for sign, line in _CHOICE.findall(first_part)]
        found[name] = Written(title, [_CHOICE.sub("", first_part), *other_parts], choices)
    return found


def _mathml(tex: str, options: Mapping[str, object]) -> str:
    """Convert a formula from TeX to MathML, and add the spacing that the converter leaves out."""
    # Put a thin space (\,) between a function's name and a symbol before it or after it.
    tex = re.sub(r"(?<=[a-zA-Z}])(?=\\(?:sin|cos)\b)", r"\\,", tex)
    tex = re.sub(r"(\\(?:sin|cos|arcsin|arccos))\b(?![(^]|\\left)", r"\1\\,", tex)
    tex = tex.replace(r"^\circ", r"\text{°}")
    mathml = str(convert(tex, display="block" if options["display_mode"] else "inline"))
    mathml = mathml.replace(' xmlns="http://www.w3.org/1998/Math/MathML"', "")
    # Remove the space around the operators / (U+002F) and | (U+007C).
    return re.sub(r"<mo(?=[^>]*>&#x000(?:2F|7C);)", '<mo lspace="0" rspace="0"', mathml)


_MARKDOWN = MarkdownIt("commonmark", {"html": False}).use(dollarmath_plugin, renderer=_mathml)


def render(text: str, special: re.Pattern[str], html_for: Callable[[str], str | None]) -> str:
    """Convert Markdown to HTML, with special treatment for whatever matches a pattern.

    This is how gaps and glossary terms get HTML of their own, which Markdown could not express.
    `html_for` is given each match of `special`. It returns the HTML to put in that place, or None
    to have the match converted as ordinary Markdown.
    """
    set_aside = []

    def with_placeholder(match: re.Match[str]) -> str:
        """Set aside the match's special HTML, if it has any, which Markdown would escape."""
        special_html = html_for(match[0])
        if special_html is None:
            return match[0]
        set_aside.append(special_html)
        return _PLACEHOLDER

    # A line must not break between a gap's number and its unit, or before Thai's repetition mark.
    text = re.sub(r"(?<=\}\}) (?=λ|dB|Ω|cm|MHz)", _NO_BREAK_SPACE, text)
    text = text.replace(" ๆ", f"{_NO_BREAK_SPACE}ๆ")
    rendered = _MARKDOWN.render(special.sub(with_placeholder, text))
    rendered = re.sub(_PLACEHOLDER, lambda _: set_aside.pop(0), rendered)
    # Nor must a line break between a formula and the punctuation that follows it.
    return _FORMULA_AND_PUNCTUATION.sub(r'<span class="together">\g<0></span>', rendered)


def with_formulas_labelled(markup: str) -> str:
    """Label each formula in some HTML with its symbols, for a screen reader.

    Without this, a formula inside a button is left out of the button's spoken name.
    """

    def labelled(formula: re.Match[str]) -> str:
        """Return one <math> element with an `aria-label` added."""
        symbols = re.sub("<.*?>", "", formula[0])
        return f'<math aria-label="{symbols}"{formula[1]}'

    return re.sub("<math(.*?</math>)", labelled, markup)


def plain_text(markup: str) -> str:
    """Strip the tags from rendered HTML. An exercise's slot becomes its number, as in {{0}}."""
    with_slots = _SLOT.sub(r"{{\1}}", markup)
    return html.unescape(re.sub("<.*?>", "", with_slots))


def with_slots_filled(markup: str, values: list[str]) -> str:
    """Replace each slot in rendered HTML with its value."""
    return _SLOT.sub(lambda slot: html.escape(values[int(slot[1])]), markup)


def html_for_gap(gap: str, slots: list[str] | None) -> str:
    """Return the HTML for a gap, given the text between its braces.

    In an exercise, the gap becomes a slot, and is appended to `slots` unless it is already there.
    Its number is its index in `slots`. Elsewhere `slots` is None, and the gap becomes the number
    that it quotes: "78.1 = hpbw" becomes 78.1.
    """
    if slots is None:
        quoted_number, _, _ = gap.partition("=")
        return html.escape(quoted_number.strip())
    if gap not in slots:
        slots.append(gap)
    return f'<span data-slot="{slots.index(gap)}"></span>'
