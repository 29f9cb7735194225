"""The terms of the course, and where a text uses them."""

import html
import re
from pathlib import Path

from dipolelab.course.content import Definition

from . import markup

#: Terms are not looked for in code, a gap, a formula, or the bold name of a control.
_OTHER = r"```[^`]+```|\{\{.+?\}\}|\$\$[^$]+\$\$|\$[^$]+\$|\*\*.+?\*\*"


class Glossary:
    """In one language. A heading lists a term's forms, of which the first is its title."""

    def __init__(self, folder: Path, language: str) -> None:
        self.language = language
        self.written = markup.sections(folder / f"{language}.md")
        self.english = markup.sections(folder / "en.md")
        if self.written.keys() != self.english.keys():
            raise SystemExit(f"{folder}: {language}.md and en.md must name the same terms.")
        self._names = {
            form.lower(): name
            for name, entry in self.written.items()
            for form in entry.title.split(", ")
        }
        forms = "|".join(map(re.escape, sorted(self._names, key=len, reverse=True)))
        #: Thai has no spaces between its words, so only Latin letters must stop at a term's ends.
        self.pattern = re.compile(rf"(?i){_OTHER}|\[\[.+?\]\]|(?<![a-z-])(?:{forms})s?(?![a-z-])")

    def name_of(self, found: str) -> str | None:
        """The term that a match of `pattern` is, if it is one."""
        form = found.strip("[]").lower()
        name = self._names.get(form) or self._names.get(form.removesuffix("s"))
        if found.startswith("[[") and not name:
            raise SystemExit(f"{found} is not in the glossary's {self.language}.md.")
        return name

    def link(self, found: str, name: str) -> str:
        """Where it is defined, another language has the English beside it."""
        text = html.escape(found.strip("[]"))
        link = f'<span data-term="{name}" role="button" tabindex="0">{text}</span>'
        if not found.startswith("[["):
            return link
        english = html.escape(self.english[name].title.partition(", ")[0])
        beside = "" if found.isascii() else f' (<span lang="en">{english}</span>) '
        return f"<dfn>{link}</dfn>{beside}"

    def entries(self) -> dict[str, Definition]:
        return {
            name: Definition(
                title=entry.title.partition(", ")[0],
                text=markup.render(entry.parts[0], markup.GAP, lambda _: None),
            )
            for name, entry in self.written.items()
        }
