"""Turn lessons/ into data for the page: HTML with MathML, and the rules of each section."""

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
SUMMARY = "summary"


def glossaries() -> dict[str, Glossary]:
    return {language: Glossary(FOLDER / "glossary", language) for language in LANGUAGES}


def glossary() -> dict[str, dict[str, Definition]]:
    return {language: each.entries() for language, each in glossaries().items()}


def _section(written: Written, terms: Glossary, slots: list[str] | None) -> Section:
    """A term can be tapped where a section first uses it, but not inside a choice."""
    linked = set()

    def render(text: str, *, links: bool = True) -> str:
        def special(found: str) -> str | None:
            if gap := markup.GAP.fullmatch(found):
                return markup.filled(gap[1], slots)
            name = terms.name_of(found)
            if not (name and links) or (name in linked and not found.startswith("[[")):
                return None
            linked.add(name)
            return terms.link(found, name)

        return markup.render(text, terms.pattern, special)

    def inline(text: str) -> str:
        return markup.spoken(re.sub("</?p>", "", render(text, links=False)).strip())

    return Section(
        title=written.title,
        parts=[render(part) for part in written.parts],
        choices=[inline(choice.text) if choice.text else choice.sign for choice in written.choices],
        replies=[inline(choice.reply) for choice in written.choices],
    )


def _fault_in(name: str, written: Written, english: Written, rules: LessonRules) -> str | None:
    """What is wrong with the shape of a section."""
    step, exercise = rules["steps"].get(name), lesson_parts.questions(rules).get(name)
    signs, count = "".join(choice.sign for choice in written.choices), len(written.parts)
    if count not in ((3, 4) if step else (3,) if exercise else (1,)):
        return "has the wrong number of parts between --- lines"
    if (signs, count) != ("".join(choice.sign for choice in english.choices), len(english.parts)):
        return "differs from the English in its parts or its choices"
    if step and "predict" in step:
        return None if signs == "<>" else "needs the replies - [<] and - [>]"
    if (step or (exercise and exercise.get("kind") == "choice")) and signs.replace(" ", "") != "x":
        return "needs choices, of which one is marked - [x]"
    return None


def _quoted_readings(written: Written, predicted: str) -> list[str]:
    """List the measurements that a step asks the student to predict, or quotes in its text."""
    formulas = [predicted, *markup.GAP.findall(" ".join(written.parts[:3]))]
    names = set(re.findall(r"\w+", " ".join(formulas)))
    return [name for name in focus.READINGS if name in names]


def _work_example(rules: QuestionRules, translations: list[Section]) -> Task:
    """Write a worked example's numbers into its text, and return what the lab shows beside it."""
    example = Exercise(rules, "", 0, ModelCache())
    values = example.slots()
    for section in translations:
        section["parts"] = [markup.with_slots_filled(part, values) for part in section["parts"]]
    return example.solved_task()


def language_of(folder: Path, wanted: str) -> str:
    """A lesson that is not yet translated is shown in English."""
    return wanted if (folder / f"{wanted}.md").exists() else "en"


def _lesson(folder: Path, number: int, terms: dict[str, Glossary]) -> Lesson:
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
    questions, examples = lesson_parts.questions(rules), lesson_parts.examples(rules)
    english = markup.sections(folder / "en.md")
    slots: dict[str, list[str]] = {name: [] for name in (*questions, *examples)}
    names, text = ["", *lesson_parts.section_names(rules), SUMMARY], {}
    for language in LANGUAGES:
        source = language_of(folder, language)
        written = markup.sections(path := folder / f"{source}.md")
        if not list(written) == list(english) == names:
            raise SystemExit(f"{path}: its sections must be, in order: {', '.join(names[1:])}.")
        for name, section in written.items():
            if fault := _fault_in(name, section, english[name], rules):
                raise SystemExit(f"{path}: “{section.title}” {fault}.")
        text[language] = {
            name: _section(section, terms[source], slots.get(name))
            for name, section in written.items()
        }
    for name, step in rules["steps"].items():
        step["choices"] = [choice.sign == "x" for choice in english[name].choices]
        step.setdefault("readings", _quoted_readings(english[name], step.get("predict", "")))
    for name, question in (questions | examples).items():
        question["choices"] = [choice.sign == "x" for choice in english[name].choices]
        question["slots"] = slots[name]
        question["title"] = f"{english[''].title} / {english[name].title}"
        question["choice_texts"] = [markup.plain_text(html) for html in text["en"][name]["choices"]]
    lesson_rules.try_out(rules, folder)
    for name, example in examples.items():
        with lesson_rules.blamed_on(name, folder):
            rules["examples"][name] = _work_example(example, [each[name] for each in text.values()])
    defined = re.findall(r'<dfn><span data-term="(.+?)"', str(text["en"]))
    return Lesson(**rules, number=number, terms=defined, text=text)


def fullest(lessons: list[Lesson]) -> progress.Progress:
    """The longest progress that a student of these lessons can have."""
    read = [(each["name"], name) for each in lessons for name in each["steps"]]
    exercises = [(each["name"], name) for each in lessons for name in each["exercises"]]
    rounds, attempts = (
        dict.fromkeys(exercises, most) for most in (progress.MOST_ROUNDS, progress.MOST_ATTEMPTS)
    )
    done = {*read, *exercises}
    return progress.Progress(2**32, done, rounds, attempts, first_interaction=9999)


def _name_of(folder: Path) -> str:
    """A lesson's folder is named NUMBER-name."""
    return folder.name.partition("-")[2]


def folders() -> dict[str, Path]:
    """Return each lesson's folder, by the lesson's name."""
    return {_name_of(path.parent): path.parent for path in sorted(FOLDER.glob("*/lesson.toml"))}


def course(folder: Path = FOLDER) -> list[Lesson]:
    """Build the lessons, in the order of their folders."""
    paths, terms = sorted(folder.glob("*/lesson.toml")), glossaries()
    lessons = [_lesson(path.parent, number, terms) for number, path in enumerate(paths, 1)]
    if fullest(lessons).suspend_data() is None:
        raise SystemExit("This course's progress would not fit in SCORM's suspend data.")
    return lessons
