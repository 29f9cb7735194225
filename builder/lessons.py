"""Turn lessons/ into data for the page: HTML with MathML, and the rules of each section.

A lesson's folder has its text in a Markdown file for each language, and its rules in lesson.toml.
The rules are everything that is not text, such as the antenna that a page opens with and the
formula of the right answer. The text is divided into sections: an introduction, the steps, the
exercises with their worked examples, and a summary. A section is divided into parts by `---` lines.

A step is an experiment that earns no mark: the student predicts a change, and then tries it. An
exercise is marked. It has a main question, and may have another before or after that one. A worked
example is an exercise with fixed numbers, shown together with its solution.

A choice is a line such as "- [x] text => reply", where the reply is shown to a student who picks
it. The character in the brackets is its sign: "x" if it is right, and a space if it is wrong. A
step whose rules have `predict` asks for a number instead. Its two signs are "<" and ">", and they
give the replies to a number that is too low or too high.

A gap, written {{…}}, stands for a number in the text. An exercise's numbers differ from student to
student, so each of its gaps becomes a slot, which the page fills in.
"""

import re
import tomllib
from pathlib import Path

from dipolelab.course import focus, progress
from dipolelab.course.content import Definition, Lesson, LessonRules, QuestionRules, Section, Task
from dipolelab.course.exercises import Exercise
from dipolelab.model import ModelCache
from dipolelab.words import LANGUAGES

from . import lesson_parts, lesson_rules, markup
from .environment import ROOT
from .glossary import Glossary
from .markup import Written

FOLDER = ROOT / "lessons"
# The names of the two sections that every lesson has.
INTRODUCTION = ""
SUMMARY = "summary"


def glossaries() -> dict[str, Glossary]:
    """Read the glossary of each language."""
    return {language: Glossary(FOLDER / "glossary", language) for language in LANGUAGES}


def glossary() -> dict[str, dict[str, Definition]]:
    """Return the glossary's definitions for the page, by language and then by name."""
    return {language: each.entries() for language, each in glossaries().items()}


def _render_section(written: Written, terms: Glossary, slots: list[str] | None) -> Section:
    """Convert one section from Markdown to HTML.

    A term of the glossary becomes a link where the section first uses it, and where it is defined.
    Each new gap is appended to `slots`. If `slots` is None, a gap becomes the number it quotes.
    """
    linked_terms = set()

    def render(text: str, *, links_terms: bool = True) -> str:
        """Convert some of the section's Markdown to HTML."""

        def html_for(found: str) -> str | None:
            """Return the HTML for a gap or a term, or None to treat it as ordinary Markdown."""
            if gap := markup.GAP.fullmatch(found):
                return markup.html_for_gap(gap[1], slots)
            name = terms.name_of(found)
            if not name or not links_terms:
                return None
            is_being_defined = found.startswith("[[")  # a definition is written [[term]]
            if name in linked_terms and not is_being_defined:
                return None
            linked_terms.add(name)
            return terms.link(found, name)

        return markup.render(text, terms.pattern, html_for)

    def render_inline(text: str) -> str:
        """Convert a choice or its reply to HTML that has no paragraphs and no links."""
        without_paragraphs = re.sub("</?p>", "", render(text, links_terms=False)).strip()
        return markup.with_formulas_labelled(without_paragraphs)

    return Section(
        title=written.title,
        parts=[render(part) for part in written.parts],
        choices=[
            render_inline(choice.text) if choice.text else choice.sign for choice in written.choices
        ],
        replies=[render_inline(choice.reply) for choice in written.choices],
    )


def _signs_of(written: Written) -> str:
    """Join the characters between the brackets of a section's choices, such as " x " or "<>"."""
    return "".join(choice.sign for choice in written.choices)


def _fault_in(name: str, written: Written, english: Written, rules: LessonRules) -> str | None:
    """Describe what is wrong with a section's parts or choices, or return None if nothing is."""
    step = rules["steps"].get(name)
    question = lesson_parts.questions(rules).get(name)
    if step:
        allowed_part_counts = [3, 4]  # question, instructions, explanation, optional derivation
    elif question:
        allowed_part_counts = [3]  # question, hint, solution
    else:
        allowed_part_counts = [1]
    if len(written.parts) not in allowed_part_counts:
        return "has the wrong number of parts between --- lines"

    signs = _signs_of(written)
    if signs != _signs_of(english) or len(written.parts) != len(english.parts):
        return "differs from the English in its parts or its choices"
    if step and "predict" in step:
        return None if signs == "<>" else "needs the replies - [<] and - [>]"
    is_multiple_choice = step or (question and question.get("kind") == "choice")
    has_one_right_choice = signs.replace(" ", "") == "x"
    if is_multiple_choice and not has_one_right_choice:
        return "needs choices, of which one is marked - [x]"
    return None


def _quoted_readings(written: Written, predicted: str) -> list[str]:
    """List the measurements that a step asks the student to predict, or quotes in its text.

    These are the readings that the step shows under its plot, unless its rules choose others.
    `predicted` is the formula of the number to predict, or "" if the step has none.
    """
    text_before_derivation = " ".join(written.parts[:3])
    formulas = [predicted, *markup.GAP.findall(text_before_derivation)]
    names = set(re.findall(r"\w+", " ".join(formulas)))
    return [name for name in focus.READINGS if name in names]


def _work_example(rules: QuestionRules, translations: list[Section]) -> Task:
    """Write a worked example's numbers into its text, and return what the lab shows beside it."""
    # Every student sees the same example, so it has no student's seed, and uses the first round.
    example = Exercise(rules, "", 0, ModelCache())
    values = example.slots()
    for section in translations:
        section["parts"] = [markup.with_slots_filled(part, values) for part in section["parts"]]
    return example.solved_task()


def language_of(folder: Path, wanted: str) -> str:
    """Return the language to show a lesson in: the wanted one, or English if it is untranslated."""
    return wanted if (folder / f"{wanted}.md").exists() else "en"


def _read_rules(folder: Path) -> LessonRules:
    """Read a lesson's lesson.toml, and fill in the fields that it may omit."""
    try:
        table = tomllib.loads(markup.read(folder / "lesson.toml"))
    except tomllib.TOMLDecodeError as error:
        raise SystemExit(f"{folder / 'lesson.toml'}: {error}") from None
    rules = LessonRules(
        name=_name_of(folder),
        steps=table.get("steps", {}),
        exercises=table.get("exercises", {}),
        examples={},
    )
    lesson_parts.complete(rules)
    return rules


def _read_text(path: Path, english: dict[str, Written], rules: LessonRules) -> dict[str, Written]:
    """Read a lesson's text in one language. Stop unless it matches the rules and the English."""
    written = markup.sections(path)
    headed_names = [*lesson_parts.section_names(rules), SUMMARY]
    expected_names = [INTRODUCTION, *headed_names]
    if list(written) != expected_names or list(english) != expected_names:
        raise SystemExit(f"{path}: its sections must be, in order: {', '.join(headed_names)}.")
    for name, section in written.items():
        if fault := _fault_in(name, section, english[name], rules):
            raise SystemExit(f"{path}: “{section.title}” {fault}.")
    return written


def _right_choices(written: Written) -> list[bool]:
    """Say, for each of a section's choices, whether it is marked as the right one."""
    return [choice.sign == "x" for choice in written.choices]


def _build_lesson(folder: Path, number: int, terms: dict[str, Glossary]) -> Lesson:
    """Build one lesson from its folder, and stop the build if the lesson has a mistake."""
    rules = _read_rules(folder)
    questions = lesson_parts.questions(rules)
    examples = lesson_parts.examples(rules)
    english = markup.sections(folder / "en.md")

    # Rendering the text also collects each question's slots, which all the languages share.
    slots: dict[str, list[str]] = {name: [] for name in (*questions, *examples)}
    text = {}
    for language in LANGUAGES:
        source_language = language_of(folder, language)
        written = _read_text(folder / f"{source_language}.md", english, rules)
        text[language] = {
            name: _render_section(section, terms[source_language], slots.get(name))
            for name, section in written.items()
        }

    # Python is sent only the rules, so what it needs from the text is copied into them.
    for name, step in rules["steps"].items():
        step["choices"] = _right_choices(english[name])
        step.setdefault("readings", _quoted_readings(english[name], step.get("predict", "")))
    for name, question in (questions | examples).items():
        question["choices"] = _right_choices(english[name])
        question["slots"] = slots[name]
        question["title"] = f"{english[INTRODUCTION].title} / {english[name].title}"
        question["choice_texts"] = [markup.plain_text(html) for html in text["en"][name]["choices"]]

    lesson_rules.try_out(rules, folder)
    for name, example in examples.items():
        translations = [sections[name] for sections in text.values()]
        with lesson_rules.blamed_on(name, folder):
            rules["examples"][name] = _work_example(example, translations)
    defined_terms = re.findall(r'<dfn><span data-term="(.+?)"', str(text["en"]))
    return Lesson(**rules, number=number, terms=defined_terms, text=text)


def fullest(lessons: list[Lesson]) -> progress.Progress:
    """Return the student's progress that takes the most space to store, for these lessons.

    Everything in it is done, and every number in it is very large. `rounds` counts how often each
    exercise has moved on to new numbers. The seed chooses the student's numbers.
    `first_interaction` is the index of the student's first answer in a course site's records.
    """
    steps = [(lesson["name"], name) for lesson in lessons for name in lesson["steps"]]
    exercises = [(lesson["name"], name) for lesson in lessons for name in lesson["exercises"]]
    rounds = dict.fromkeys(exercises, progress.MOST_ROUNDS)
    attempts = dict.fromkeys(exercises, progress.MOST_ATTEMPTS)
    longest_seed = 2**32
    done = {*steps, *exercises}
    return progress.Progress(longest_seed, done, rounds, attempts, first_interaction=9999)


def _name_of(folder: Path) -> str:
    """Return a lesson's name. Its folder is called NUMBER-name."""
    return folder.name.partition("-")[2]


def folders() -> dict[str, Path]:
    """Return each lesson's folder, by the lesson's name."""
    return {_name_of(path.parent): path.parent for path in sorted(FOLDER.glob("*/lesson.toml"))}


def course(folder: Path = FOLDER) -> list[Lesson]:
    """Build the lessons, in the order of their folders."""
    paths = sorted(folder.glob("*/lesson.toml"))
    terms = glossaries()
    lessons = [_build_lesson(path.parent, number, terms) for number, path in enumerate(paths, 1)]
    # A course site (an LMS) stores each student's progress in one text of limited length. The
    # SCORM standard calls that text the suspend data. The method returns None if it is too long.
    if fullest(lessons).suspend_data() is None:
        raise SystemExit("This course's progress would not fit in SCORM's suspend data.")
    return lessons
