import re
import shutil

import pytest

from builder import lesson_check, lessons, markup
from dipolelab import Design
from dipolelab.course import steps
from dipolelab.course.formulas import evaluate
from dipolelab.model.cache import ModelCache
from dipolelab.model.facts import FACTS
from dipolelab.words import LANGUAGES
from support.course import COURSE, FOLDERS, written
from support.reference import RELEASED_SECTIONS
from support.scenes import reply

STEPS = [(each["name"], name, step) for each in COURSE for name, step in each["steps"].items()]
each_step = pytest.mark.parametrize(
    ("lesson", "name", "step"), STEPS, ids=[f"{a}/{b}" for a, b, _ in STEPS]
)


@each_step
def test_every_quoted_number_is_right(lesson, name, step):
    for language in LANGUAGES:
        text = "".join(written(lesson, language)[name].in_order())
        assert list(lesson_check.wrong_quotes(step, text)) == []


@each_step
def test_a_step_draws_its_figures_and_notices_the_change_and_any_drift(lesson, name, step):
    task, after = steps.step_task(step), f"{step['setup']}&{step['change']}"
    for link, reach in ((step["setup"], "start"), (after, "there")):
        answer = reply(link, task=task | {"hides": ""})
        assert answer["ok"] and "unknown-key" not in [n["code"] for n in answer["notices"]]
        assert answer["guidance"] == {"changedFixedSetting": "", "reach": reach, "rows": []}
        assert answer["fields"][task["free"][0]]["shown"] or task["free"][0] in (
            "probe",
            "pattern_rotate",
        )
        if not answer["view"]["name"]:
            names = [panel["name"] for panel in answer["view"]["panels"]]
            assert names == task["focus"]["figures"]
    drift, name = (
        ("bits=5", "Phase bits") if task["free"] != ["bits"] else ("off=1", "Elements off")
    )
    assert name in reply(f"{after}&{drift}", task=task)["guidance"]["changedFixedSetting"]


@pytest.mark.parametrize(
    ("beta", "reach"), [(0, "start"), (30, "moving"), (-85, "near"), (-90, "there"), (-150, "past")]
)
def test_a_slider_is_followed_to_its_goal_and_beyond(beta, reach):
    task = steps.step_task({"setup": "n=2", "change": "beta=-90"})
    assert reply(f"n=2&beta={beta}", task=task)["guidance"]["reach"] == reach


@pytest.mark.parametrize(
    ("text", "side"), [("45", "<"), ("60°", "="), ("π/3", "="), ("300", "="), ("80", ">")]
)
def test_a_predicted_number_is_set_against_the_outcome(text, side):
    step = next(step for *item, step in STEPS if item == ["scanning", "steer"])
    assert steps.side_of(text, step, ModelCache()) == side


@pytest.mark.parametrize("lesson", FOLDERS)
def test_no_number_goes_unchecked_and_the_languages_agree(lesson):
    def marked(section):
        text = "".join(section.in_order())
        return {*markup.GAP.findall(text), *re.findall(r"\$\$.+?\$\$", text)}

    english = written(lesson, "en")
    for language in LANGUAGES:
        for name, section in written(lesson, language).items():
            text = "".join(section.in_order())
            assert not re.search(
                r"\d", re.sub(r"```[^`]+```|\{\{.+?\}\}|\$\$.+?\$\$|\$.+?\$|3-D", "", text)
            ), name
            assert marked(section) == marked(english[name])
            in_thai = all(re.search("[ก-๛]", t) for t in (section.title, section.parts[0]))
            assert in_thai == (language == "th")


@pytest.mark.parametrize("lesson", COURSE, ids=lambda lesson: lesson["name"])
def test_a_lesson_has_goals_a_figure_a_derivation_a_concept_question_and_a_summary(lesson):
    english = lesson["text"]["en"]
    assert "<li>" in english[""]["parts"][0] and "<li>" in english["summary"]["parts"][0]
    assert any(step.get("figures") or "view=" in step["setup"] for step in lesson["steps"].values())
    assert lesson["name"] == "design" or any(len(each["parts"]) == 4 for each in english.values())
    kinds = [exercise["kind"] for exercise in lesson["exercises"].values()]
    assert len(kinds) >= 3 and "choice" in kinds
    for name, rules in (lesson["steps"] | lesson["exercises"]).items():
        assert all(
            right or said
            for right, said in zip(rules["choices"], english[name]["replies"], strict=True)
        )
    assert not re.search(r"\$|\{\{|\*\*|\[\[|\\\\[a-z]", str(lesson["text"]))


def test_every_released_step_and_exercise_is_still_one():
    by_name = {lesson["name"]: lesson for lesson in COURSE}
    for lesson, kinds in RELEASED_SECTIONS.items():
        for kind, names in kinds.items():
            assert set(names) <= by_name[lesson][kind].keys()


@pytest.mark.parametrize(
    ("file", "old", "new", "said"),
    [
        ("lesson.toml", "* cos(T) + B", "* coss(T) + B", r"“psi”.*coss"),
        ("lesson.toml", 'change = "d=0.5"', 'change = "d=wide"', r"“path”.*wide"),
        ("lesson.toml", '"rays"', '"ray"', r"“path”.*ray"),
        ("lesson.toml", 'unit = "phase"', "unit = phase", r"lesson\.toml.*line"),
        ("lesson.toml", "figures =", "figure =", r"“path”.*no field “figure”"),
        ("lesson.toml", 'setup = "n=2&d', 'setup = "nn=2&d', r"“path”.*no link key “nn”"),
        ("lesson.toml", 'free = ["beta"', 'free = ["dd"', r"“match”.*no link key “dd”"),
        ("lesson.toml", "places = 0", "", r"“psi”.*needs “places”"),
        ("lesson.toml", 'unit = "phase"', 'unit = "ohm"', r"“oblique”.*no unit “ohm”"),
        ("lesson.toml", 'kind = "match"', 'kind = "copy"', r"“match”.*no kind “copy”"),
        ("lesson.toml", '"match"\n', '"design"\nneeds = ["hpbww <= 9"]\n', r"“match”.*hpbww"),
        ("en.md", "- [x] At both", "- [ ] At both", "one is marked"),
        ("en.md", "[[wavenumber]]", "[[wave count]]", "not in the glossary"),
        ("lesson.toml", "example = { T = 50", "exemplar = { T = 50", "must be, in order"),
        ("lesson.toml", "beta={guess}", "betta={guess}", r"“null”.*no link key “betta”"),
        ("th.md", "{#fill}", "{#full}", "must be, in order"),
    ],
)
def test_a_lecturer_adds_a_folder_and_is_told_of_any_mistake(tmp_path, file, old, new, said):
    path = shutil.copytree(FOLDERS["pair"], tmp_path / "15-mine") / file
    assert [lesson["name"] for lesson in lessons.course(tmp_path)] == ["mine"]
    path.write_text(path.read_text("utf-8").replace(old, new), "utf-8")
    with pytest.raises(SystemExit, match=said):
        lessons.course(tmp_path)


@pytest.mark.parametrize("language", LANGUAGES)
def test_every_fact_can_be_a_condition(language):
    link, task = "n=3&d=0.5&axis=x&coupling=on&off=3", steps.step_task(STEPS[0][2])
    conditions = [
        {"fact": name, "angles": [1] * (fact.of.__code__.co_argcount - 1), "low": None, "high": 100}
        for name, fact in FACTS.items()
    ]
    answer = reply(link, lang=language, task=task | {"conditions": conditions, "figures": []})
    assert answer["ok"] and len({row["name"] for row in answer["guidance"]["rows"]}) == len(FACTS)


@pytest.mark.parametrize("formula", ["__import__('os')", "start.settings", "[1]", "().__class__"])
def test_a_formula_is_only_arithmetic(formula):
    with pytest.raises(ValueError, match=r"formula|arithmetic"):
        evaluate(formula, {"start": Design()._model})
