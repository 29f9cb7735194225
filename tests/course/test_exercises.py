from math import radians

import pytest

from builder import lesson_check
from dipolelab.course.exercises import Exercise
from dipolelab.course.formulas import evaluate, gap
from dipolelab.course.tasks import same_value
from dipolelab.inputs.checking import check
from dipolelab.inputs.link import join, split
from dipolelab.model.cache import ModelCache
from dipolelab.page.printing import sheet
from support.course import COURSE, QUESTIONS, fixed, versions
from support.scenes import marks, reply


def check_number(exercise):
    """The value is measured on the array itself, and may be rounded to any finer place."""
    places = exercise.rules["places"]
    measured = float(evaluate(exercise.rules["confirm"], exercise.names, exercise.solved))
    right_values = [measured, *exercise.answers]
    if "confirm_within" in exercise.rules:  # the question asks for an estimate
        right_values.remove(measured)
    for value in right_values:
        for digits in range(places, places + 4):
            assert exercise.mark_number(f"{value:.{digits}f}").right
    step = 10.0**-places
    for miss in (min(exercise.answers) - 1.1 * step, max(exercise.answers) + 1.1 * step, 0):
        assert not exercise.mark_number(f"{miss:.6f}").right


def check_design(exercise):
    assert exercise.rules["near_miss"]  # which `faults_in_version` has marked


def check_choice(exercise):
    assert sorted(exercise.order) == list(range(len(exercise.rules["choices"])))
    assert sum(exercise.mark_choice(f"{index}").right for index in exercise.order) == 1


@pytest.mark.parametrize("name", QUESTIONS)
def test_every_version_takes_each_right_answer_and_no_near_miss_and_its_hints_hold(name):
    exercises = versions(name)
    assert exercises[0].kind == "choice" or len({tuple(each.slots()) for each in exercises}) > 3
    for exercise in exercises:
        assert list(lesson_check.faults_in_version(exercise)) == [], exercise.names
        {"number": check_number, "choice": check_choice}.get(exercise.kind, check_design)(exercise)


def test_students_get_different_numbers_and_each_keeps_their_own():
    drawn = [
        Exercise(QUESTIONS["pair/psi"], f"{seed}", 0, ModelCache()).slots()
        for seed in [*range(30), 0]
    ]
    assert drawn[0] == drawn[-1] and len(set(map(tuple, drawn))) > 15


@pytest.mark.parametrize(
    ("name", "given", "text", "comment"),
    [
        ("endfire/phase", {"D": 0.2}, "−72°", "right"),
        ("endfire/phase", {"D": 0.2}, "288", "right"),
        ("endfire/phase", {"D": 0.2}, "-2π/5", "right"),
        ("endfire/phase", {"D": 0.2}, "72", "sign"),
        ("endfire/phase", {"D": 0.2}, f"{radians(-72):.3f}", "radians"),
        ("many/null", {"N": 5, "D": 0.4}, "30", "complement"),
        ("broadside/fnbw", {"N": 8, "D": 0.25}, "120", "double"),
        ("broadside/fnbw", {"N": 8, "D": 0.25}, "57.3", "small-angle"),
        ("broadside/fnbw", {"N": 6, "D": 0.6}, "31.8", "right"),  # for 32.3
        # 90° × cos 60° + 15° is 60°.
        ("pair/psi", {"D": 0.25, "T": 60, "B": 15}, "93", "sine-for-cosine"),
        ("pair/psi", {"D": 0.25, "T": 60, "B": 15}, "-71", "radian-mode"),
        ("pair/psi", {"D": 0.25, "T": 60, "B": 15}, "15.8", "mixed-units"),
        ("pair/psi", {"D": 0.25, "T": 60, "B": 40}, "5", "term-sign"),
        ("scanning/point", {"D": 0.5, "T": 55}, "-147", "sine-for-cosine"),
        ("dipole/mismatch", {"X": 60}, "3.01 dB", "ten-or-twenty"),
        ("dipole/mismatch", {"X": 80}, "15.2", "right"),
        ("dipole/size", {"F": 100}, "1,5 m", "right"),
        ("dipole/mismatch", {"X": 60}, "4", "wrong"),
        ("dipole/mismatch", {"X": 60}, "5.9", "digits"),
        ("hansen-woodyard/phase", {"N": 4, "D": 0.188}, "-109.8", "right"),
        ("hardware/loss", {"N": 10, "K": 2}, "1", "right"),
    ],
)
def test_a_wrong_number_gets_a_hint_for_its_mistake(name, given, text, comment):
    assert fixed(name, **given).mark_number(text).comment.name == f"mark.{comment}"


@pytest.mark.parametrize(
    ("edits", "comment"),
    [
        ({"beta": "-90", "scale": "db", "f": "1GHz"}, "right"),
        ({"beta": "90"}, "beta-sign"),
        ({"beta": "-1.571"}, "radians"),
        ({"beta": "-90", "n": "3"}, "fixed"),
    ],
)
def test_a_wrong_design_gets_a_hint_for_its_mistake(edits, comment):
    exercise = fixed("pair/match", T=0, D=0.25)
    design = check(exercise.start | {"axis": "y"} | edits)
    assert exercise.mark_design(design).comment.name == f"mark.{comment}"


def test_a_design_may_change_whatever_its_question_leaves_open():
    exercise = fixed("synthesis/spec", N=14, S=25)
    own = split("n=14&taper=chebyshev&sll=25.3")
    assert exercise.mark_design(check(exercise.start | own)).right


def test_rounding_is_allowed_for_but_small_values_are_told_apart():
    assert same_value(0.333, 1 / 3)
    assert same_value(0.0, 1e-12)
    assert not same_value(0.0001, 0.001)


def test_a_question_hides_the_numbers_that_would_answer_it():
    exercise = fixed("broadside/fnbw")
    answer = reply(f"{join(exercise.start)}&view=tables&probe=80", task=exercise.task())
    assert {each["text"] for plot in answer["plots"] for each in plot["readings"]} == {"?"}
    assert answer["view"]["tables"] == [] and "dB" not in answer["pointing"]["text"]
    assert not any(field.get("note") for field in answer["fields"].values())


def test_a_design_task_shows_its_worst_beam_and_draws_its_mask():
    exercise = fixed("design/panel", N=14, T=110, S=16, I=60)
    answer = reply("n=14&d=0.4&steer=scan&theta0=90&bits=6", task=exercise.task())
    rows = {row["name"]: row for row in answer["guidance"]["rows"]}
    assert rows["Elements"] == {
        "name": "Elements",
        "needed": "≤\u00a014",
        "achieved": "✓\u00a014",
        "met": True,
    }
    assert (
        not rows["Spacing d"]["met"] and not rows["SLL"]["met"] and "θ₀" in rows["SLL"]["achieved"]
    )
    (mask,) = (m for m in marks(answer["plots"][2], "line") if m["colour"] == "error")
    limits = dict(zip(mask["x"][:721].tolist(), mask["y"][:721].tolist(), strict=True))
    assert [limits[angle] for angle in (90, 60, 30)] == pytest.approx([0, -30, -16])


def test_a_solution_shows_its_working():
    names = {"D": 0.25, "T": 60, "B": -20}
    assert gap("360 * D * cos(T) + B =:1", names) == "360 × 0.25 × cos\u00a060° + (−20) = 25.0"


def test_no_notice_offers_to_change_what_a_task_fixes():
    task = fixed("hardware/reflector").task()
    offers = [
        [notice["edits"] for notice in reply(task["start"], task=each)["notices"]]
        for each in (None, task)
    ]
    assert {"coupling": "off"} in offers[0] and not any(offers[1])


def test_a_worksheet_prints_a_target_alone_and_not_the_settings_to_be_found():
    lesson = next(lesson for lesson in COURSE if lesson["name"] == "scanning")
    request = {"what": "worksheet", "lesson": lesson, "seed": 1, "lang": "en"}
    printed = next(page for page in sheet(request, ModelCache()) if page["name"] == "match")
    target = Exercise(QUESTIONS["scanning/match"], "1/scanning/match", 0, ModelCache()).solution
    plot, unrolled = printed["panels"]
    dashed, solid = (mark["y"].tolist() for mark in unrolled["marks"])
    assert plot["title"] == "Target" and dashed == solid
    assert "readings" not in plot
    curve = plot["marks"][0]
    assert abs(180 - abs(180 - curve["x"][curve["y"].argmax()]) - float(target["theta0"])) < 0.5
    caption = printed["caption"].replace("\u00a0", " ")
    assert "d = 0.4 λ" in caption and "θ₀" not in caption and "N =" not in caption
