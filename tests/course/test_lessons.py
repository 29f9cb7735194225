import re
import shutil

import pytest

from builder import lessons
from dipolelab import Design
from dipolelab.course.formulas import evaluate
from dipolelab.inputs.link import split
from dipolelab.words import LANGUAGES
from support.scenes import reply

COURSE = lessons.course()
FOLDERS = {path.name.partition("-")[2]: path for path in lessons.FOLDER.iterdir()}
STEPS = [(each["name"], name, step) for each in COURSE for name, step in each["steps"].items()]


def written(lesson, language):
    return lessons.sections(FOLDERS[lesson] / f"{language}.md")


@pytest.mark.parametrize(("lesson", "name", "step"), STEPS, ids=[f"{a}/{b}" for a, b, _ in STEPS])
def test_each_step_loads_and_every_quoted_number_is_right(lesson, name, step):
    before, after = step["setup"], f"{step['setup']}&{step['change']}"
    for link in (before, after):
        answer = reply(link)
        assert answer["ok"] and "unknown-key" not in [n["code"] for n in answer["notices"]]
    assert len(split(step["change"])) == 1 and split(before) != split(after)
    wrong = []
    for language in LANGUAGES:
        for gap in lessons.GAP.findall("".join(written(lesson, language)[name].parts)):
            quoted, _, formula = (part.strip() for part in gap.partition("="))
            value = evaluate(formula, {"start": Design(before)._model}, Design(after)._model)
            places = len(quoted.partition(".")[2])
            if not abs(float(quoted.replace("−", "-")) - value) <= 0.501 * 10**-places:
                wrong.append((language, gap, value))
    assert wrong == []


@pytest.mark.parametrize("lesson", FOLDERS)
def test_no_number_goes_unchecked_and_the_languages_agree(lesson):
    english = written(lesson, "en")
    for language in LANGUAGES:
        for name, section in written(lesson, language).items():
            text = "".join(section.parts)
            prose = re.sub(r"(?s)\{\{.+?\}\}|\$\$.+?\$\$|\$.+?\$|3-D", "", text)
            assert not re.search(r"\d", prose), name
            assert set(lessons.GAP.findall(text)) == set(
                lessons.GAP.findall("".join(english[name].parts))
            )
            assert (language == "th") == all(
                re.search("[ก-๛]", t) for t in (section.title, section.parts[0])
            )


def test_every_lesson_has_three_exercises_and_rendered_formulas():
    for lesson in COURSE:
        assert len(lesson["exercises"]) >= 3
        html = str(lesson["text"])
        assert "<math" in html and not re.search(r"\$|\{\{|\*\*|\\\\[a-z]", html)


def test_a_lecturer_adds_a_lesson_by_adding_a_folder(tmp_path):
    shutil.copytree(FOLDERS["pair"], tmp_path / "11-mine")
    assert [lesson["name"] for lesson in lessons.course(tmp_path)] == ["mine"]
    rules = tmp_path / "11-mine/lesson.toml"
    rules.write_text(rules.read_text().replace("* cos(T) + B", "* coss(T) + B"))
    with pytest.raises(SystemExit, match=r"exercise “psi”.*coss"):
        lessons.course(tmp_path)
    (tmp_path / "11-mine/th.md").unlink()
    with pytest.raises(SystemExit, match=r"th\.md is missing"):
        lessons.course(tmp_path)


@pytest.mark.parametrize("formula", ["__import__('os')", "start.settings", "[1]", "().__class__"])
def test_a_formula_is_only_arithmetic(formula):
    with pytest.raises(ValueError, match=r"formula|arithmetic"):
        evaluate(formula, {"start": Design()._model})
