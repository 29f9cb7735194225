"""Read the course's glossary, and turn its terms into links where a lesson uses them.

Each entry has a name, which is the same in every language. Its heading lists the forms of the term,
separated by commas, and the first form is the entry's title. A lesson marks the place where it
defines a term by writing [[term]].
"""

import html
import re
from pathlib import Path

from dipolelab.course.content import Definition

from . import markup

#: The parts of a text in which terms are not linked.
_NOT_PROSE = "|".join(
    [
        r"```[^`]+```",  # code
        r"\{\{.+?\}\}",  # a placeholder for a number, which is called a gap
        r"\$\$[^$]+\$\$",  # a formula on its own line
        r"\$[^$]+\$",  # a formula in a sentence
        r"\*\*.+?\*\*",  # the name of a control, in bold
    ]
)
_TERM_BEING_DEFINED = r"\[\[.+?\]\]"


def _title_of(entry: markup.Written) -> str:
    """Return the first of the forms that an entry's heading lists."""
    return entry.title.partition(", ")[0]


class Glossary:
    """The glossary in one language."""

    def __init__(self, folder: Path, language: str) -> None:
        self.language = language
        self.written = markup.sections(folder / f"{language}.md")
        self.english = markup.sections(folder / "en.md")
        if self.written.keys() != self.english.keys():
            raise SystemExit(f"{folder}: {language}.md and en.md must name the same terms.")
        self._name_of_form = {
            form.lower(): name
            for name, entry in self.written.items()
            for form in entry.title.split(", ")
        }
        longest_first = sorted(self._name_of_form, key=len, reverse=True)
        any_form = "|".join(map(re.escape, longest_first))
        # A term may be plural, and must not be part of a longer English word. `\b` would not do,
        # because Thai has no spaces between its words.
        term = rf"(?<![a-z-])(?:{any_form})s?(?![a-z-])"
        #: A lesson's text is searched with this pattern, to find the terms to link. It also matches
        #: each part in `_NOT_PROSE` whole, so that the search skips any term inside that part.
        self.pattern = re.compile(rf"(?i){_NOT_PROSE}|{_TERM_BEING_DEFINED}|{term}")

    def name_of(self, found: str) -> str | None:
        """Return the entry's name for a match of `pattern`, or None if the match is not a term."""
        form = found.strip("[]").lower()
        name = self._name_of_form.get(form) or self._name_of_form.get(form.removesuffix("s"))
        if found.startswith("[[") and not name:
            raise SystemExit(f"{found} is not in the glossary's {self.language}.md.")
        return name

    def link(self, found: str, name: str) -> str:
        """Return the HTML that links a term in a lesson to the entry with this name.

        `found` is the term as the lesson wrote it, with any [[ ]] around it. Where a lesson defines
        a Thai term, the English term follows it in brackets.
        """
        text = html.escape(found.strip("[]"))
        link = f'<span data-term="{name}" role="button" tabindex="0">{text}</span>'
        is_being_defined = found.startswith("[[")
        if not is_being_defined:
            return link
        english = html.escape(_title_of(self.english[name]))
        translation = "" if found.isascii() else f' (<span lang="en">{english}</span>) '
        return f"<dfn>{link}</dfn>{translation}"

    def entries(self) -> dict[str, Definition]:
        """Return each entry's title and its definition as HTML, by the entry's name."""
        return {
            name: Definition(
                title=_title_of(entry),
                # `render` can replace each match of a pattern with HTML that a function supplies.
                # A definition needs no such replacement, so this function always returns None.
                text=markup.render(entry.parts[0], markup.GAP, lambda _: None),
            )
            for name, entry in self.written.items()
        }
