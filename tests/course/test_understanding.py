"""A mark needs understanding: guessing, one lucky design, or copying a step does not earn it."""

import random
import re

import pytest

from builder import lesson_parts
from dipolelab.course import progress
from dipolelab.course.exercises import Exercise
from dipolelab.inputs import TABLE, check
from dipolelab.inputs.link import edited, split
from dipolelab.model import ModelCache
from dipolelab.page.guide import drawing_context
from dipolelab.page.study import study
from dipolelab.views.open_view import open_scene
from support.course import COURSE, QUESTIONS, fixed, versions

LESSONS = {lesson["name"]: lesson for lesson in COURSE}
EXERCISES = {
    f"{each['name']}/{name}": rules for each in COURSE for name, rules in each["exercises"].items()
}
DESIGNS = [name for name, rules in EXERCISES.items() if rules["kind"] in ("design", "match")]
NUMBERS = [name for name, rules in QUESTIONS.items() if rules["kind"] == "number"]


def solves(exercise, texts):
    """Whether a design earns the mark, if the student copies its free settings."""
    copied = {key: texts.get(key) for key in exercise.rules["free"]}
    return exercise.mark_design(check(edited(exercise.start, copied))).right


@pytest.mark.parametrize("name", DESIGNS)
def test_no_design_solves_every_version(name):
    exercises, rng = versions(name), random.Random(0)
    candidates = [exercise.solution for exercise in exercises]
    for solution in candidates * (120 // len(candidates)):  # and as a student would drag from those
        dragged = dict(solution)
        for key in exercises[0].rules["free"]:
            if (slider := TABLE[key].kind.slider) and rng.random() < 0.6:
                low, high, step = slider
                dragged[key] = f"{low + step * rng.randint(0, round((high - low) / step)):g}"
        candidates.append(dragged)
    assert not any(all(solves(exercise, texts) for exercise in exercises) for texts in candidates)


@pytest.mark.parametrize("name", DESIGNS)
def test_no_step_example_or_default_gives_a_solution_away(name):
    lesson = LESSONS[name.partition("/")[0]]
    shown = ["", *(task["start"] for task in lesson["examples"].values())]
    for step in lesson["steps"].values():
        shown += [step["setup"], f"{step['setup']}&{step['change']}"]
    given_away = [
        (link, exercise.slots())
        for exercise in versions(name)
        for link in shown
        if solves(exercise, split(link))
    ]
    assert given_away == []


def test_the_final_design_is_not_solved_without_choosing_the_tapers_depth():
    for exercise in versions("design/panel"):
        for hundredths in range(60, 84, 2):
            dragged = {"n": exercise.solution["n"], "d": f"{hundredths / 100}"}
            assert not solves(exercise, exercise.start | dragged), (exercise.slots(), dragged)


@pytest.mark.parametrize("name", EXERCISES)
def test_each_calculation_has_an_earlier_example_with_another_answer(name):
    rules = EXERCISES[name]
    if rules["kind"] == "choice":  # its solution works the calculation that its retry asks for
        assert rules["retry"]["kind"] == "number"
        return
    assert ("first" in rules) == (name in DESIGNS)
    if "like" in rules:
        assert "example" in EXERCISES[rules["like"]]
        assert list(EXERCISES).index(rules["like"]) < list(EXERCISES).index(name)
        return
    lesson, exercise_name = name.split("/")
    example = lesson_parts.examples(LESSONS[lesson])[f"{exercise_name}-example"]
    answer = Exercise(example, "", 0, ModelCache()).answers[0]
    for exercise in versions(f"{name}-first" if "first" in rules else name):
        assert not exercise.mark_number(f"{answer:.{example['places']}f}").right, exercise.slots()


class Student:
    """Works on one exercise, sending what the page would send."""

    def __init__(self, name):
        self.item, self.reply = name.split("/"), {"progress": ""}
        self.ask("show")

    def ask(self, question, text="", link=""):
        request = {"do": question, "item": self.item, "text": text, "link": link, "seed": 1}
        request |= {"exercises": {name: each["exercises"] for name, each in LESSONS.items()}}
        request |= {
            "assigned": "",
            "progress": self.reply["progress"],
            "stored": {},
            "launch": None,
        }
        if "variant" in self.reply:
            request["variant"] = self.reply["variant"]
        self.reply = study(request, ModelCache())
        return self.reply

    def question(self):
        """The question that is on screen, from which a test can take the right answer."""
        part, name = self.reply["posed"]["part"], "/".join(self.item)
        rules = QUESTIONS[name if part == "main" else f"{name}-{part}"]
        return Exercise(rules, f"1/{name}", self.reply["variant"]["round"], ModelCache())


def test_after_a_wrong_choice_the_right_one_earns_nothing_and_another_question_is_asked():
    student = Student("patterns/power")
    right = student.question().rules["choices"].index(True)
    assert student.ask("check", f"{right + 1}")["spent"]
    reply = student.ask("check", f"{right}")
    assert reply["solved"] == 0 and reply["spent"]
    assert student.ask("show")["posed"]["part"] == "retry"
    assert student.ask("check", f"{student.question().answers[0]}")["solved"] == 1


def test_a_design_has_no_controls_table_or_target_until_its_calculation_is_right():
    student = Student("broadside/narrow")
    for reply in (student.reply, student.ask("check", "999")):
        assert reply["task"]["free"] == reply["task"]["conditions"] == []
    assert "target" not in Student("many/match").reply["task"]
    practice = student.ask("check", f"{student.question().answers[0]:.1f}")
    assert practice["right"] and practice["task"]["conditions"] == []
    student.ask("show")
    reply = student.ask("check", f"{student.question().answers[0]:.1f}")
    assert reply["solved"] == 0 and reply["task"]["conditions"]
    assert student.ask("show")["posed"]["part"] == "main"
    assert student.ask("check", link=reply["posed"]["solvedTask"]["start"])["solved"] == 1


def test_a_recorded_answer_names_its_part_and_its_menu_choices():
    student, item = Student("endfire/match"), ("endfire", "match")
    recorded = progress.load(student.ask("check", "99")["progress"]).answers[item]
    assert recorded.startswith("(first calculation) 99 λ")
    student.ask("show")
    student.ask("check", f"{student.question().answers[0]}")
    reply = student.ask("check", link="n=3&steer=broadside")
    assert "Steering = Broadside" in progress.load(reply["progress"]).answers[item]


def test_a_corrected_number_is_practice_and_the_mark_needs_new_numbers():
    student = Student("scanning/point")
    answer = student.question().answers[0]
    assert student.ask("check", "no number")["spent"] is False
    assert student.ask("check", f"{-answer}")["spent"]
    corrected = student.ask("check", f"{answer}")
    assert corrected["right"] and corrected["spent"] and corrected["solved"] == 0
    student.ask("reveal")
    assert student.ask("show")["variant"]["round"] == 1
    assert student.ask("check", f"{student.question().answers[0]}")["solved"] == 1


def test_a_number_with_only_one_version_can_be_corrected_for_the_mark(monkeypatch):
    monkeypatch.setitem(EXERCISES["endfire/phase"], "given", {"D": [0.25]})
    student = Student("endfire/phase")
    assert not student.ask("check", "90")["spent"]
    assert student.ask("check", "-90")["solved"] == 1


def test_a_wrong_number_is_plotted_where_it_can_be():
    assert split(Student("pair/null").ask("check", "-7°")["showing"])["beta"] == "-7"
    assert split(fixed("many/null").link_showing("12"))["probe"] == "12"
    assert fixed("scanning/widest").link_showing("-1") is None  # no array has that spacing
    assert fixed("patterns/gain").link_showing("3") is None


def numbers_written_in(panel):
    """The numbers in a picture's captions and labels. Those on its axes are only a scale."""
    texts = [panel["subtitle"], *(mark.get("text", "") for mark in panel["marks"])]
    return re.findall(r"\d+(?:\.\d+)?", " ".join(texts))


@pytest.mark.parametrize("whole_lab", [False, True])
@pytest.mark.parametrize("name", NUMBERS)
def test_no_picture_beside_a_question_states_its_answer(name, whole_lab):
    """A number may equal the answer by chance, but not in most versions, even without its sign."""
    exercises, stated = versions(name)[:6], 0
    for exercise in exercises:
        task = exercise.task() | {"wholeLab": whole_lab}
        context = drawing_context(task["start"], task["start"], "en", task, ModelCache())
        written = [n for panel in open_scene(context)["panels"] for n in numbers_written_in(panel)]
        stated += any(exercise.mark_number(sign + n).right for n in written for sign in "+-")
    assert stated <= len(exercises) / 2


@pytest.mark.parametrize("name", NUMBERS)
def test_new_numbers_have_a_new_answer(name):
    """Otherwise the solution that has just been shown could be copied."""
    exercises = versions(name)
    for old, new in zip(exercises, [*exercises[1:], exercises[0]], strict=True):
        shown = f"{old.answers[0]:.{old.rules['places']}f}"
        assert not new.mark_number(shown).right, (old.slots(), new.slots())


@pytest.mark.parametrize("name", NUMBERS)
def test_an_answer_does_not_soon_come_round_again(name):
    """With four or five versions, a guesser notes each solution and waits for its question."""
    answers = {round(each.answers[0], each.rules["places"]) for each in versions(name)}
    assert len(answers) >= 9


@pytest.mark.parametrize("name", NUMBERS)
def test_few_answers_are_round_numbers(name):
    """A guesser tries 45°, 0.75 λ and −20 dB first. By chance, a fifth would be round."""
    exercises = versions(name)
    in_last_places = [round(each.answers[0] * 10 ** each.rules["places"]) for each in exercises]
    round_answers = [answer for answer in in_last_places if answer % 5 == 0]
    assert len(round_answers) <= len(exercises) / 4


@pytest.mark.parametrize("name", [name for name in EXERCISES if "retry" in EXERCISES[name]])
def test_the_right_choice_is_not_the_longest(name):
    rules = EXERCISES[name]
    lengths = [len(text) for text in rules["choice_texts"]]
    assert lengths[rules["choices"].index(True)] < max(lengths)
