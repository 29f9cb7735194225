from math import prod, radians

import pytest

from builder import lessons
from dipolelab.course.exercises import Exercise
from dipolelab.course.formulas import evaluate, fill
from dipolelab.inputs.checking import check
from dipolelab.inputs.link import split
from dipolelab.model.cache import ModelCache

SPECS = {
    f"{lesson['name']}/{name}": spec
    for lesson in lessons.course()
    for name, spec in lesson["exercises"].items()
}


def versions(name):
    """Every version that any seed can give."""
    spec = SPECS[name]
    count = prod(len(choices) for choices in spec["given"].values() if isinstance(choices, list))
    return [Exercise(spec, "seed", round_, ModelCache()) for round_ in range(count)]


@pytest.mark.parametrize("name", SPECS)
def test_every_version_is_solvable_and_neither_its_start_nor_a_near_miss_passes(name):
    exercises = versions(name)
    assert len({tuple(exercise.slots()) for exercise in exercises}) > 3
    for exercise in exercises:
        spec, names = exercise.spec, exercise.names
        assert "nan" not in exercise.slots()
        if exercise.kind == "number":
            measured = float(evaluate(spec["confirm"], names, names["solved"]))
            assert exercise.mark_number(f"{measured:.6f}").right, names
            for miss in (0, *(measured + side * 1.5 * spec["tolerance"] for side in (-1, 1))):
                assert not exercise.mark_number(f"{miss:.6f}").right, names
        else:
            assert exercise.mark_design(check(exercise.solution)).right, names
            for texts in (exercise.start, exercise.start | split(fill(spec["near_miss"], names))):
                mark = exercise.mark_design(check(texts))
                assert not mark.right and mark.comment.name != "mark.fixed", names


def test_students_get_different_numbers_and_each_keeps_their_own():
    drawn = [
        Exercise(SPECS["pair/psi"], f"{seed}", 0, ModelCache()).slots() for seed in [*range(30), 0]
    ]
    assert drawn[0] == drawn[-1] and len(set(map(tuple, drawn))) > 15


def fixed(name, **given):
    return Exercise(SPECS[name] | {"given": SPECS[name]["given"] | given}, "", 0, ModelCache())


@pytest.mark.parametrize(
    ("name", "given", "text", "comment"),
    [
        ("endfire/phase", {"D": [0.2]}, "−72°", "right"),
        ("endfire/phase", {"D": [0.2]}, "288", "right"),
        ("endfire/phase", {"D": [0.2]}, "-2π/5", "right"),
        ("endfire/phase", {"D": [0.2]}, "72", "sign"),
        ("endfire/phase", {"D": [0.2]}, f"{radians(-72):.3f}", "radians"),
        ("many/null", {"N": [5], "D": [0.4]}, "30", "complement"),
        ("broadside/fnbw", {"N": [8], "D": [0.25]}, "120", "double"),
        ("dipole/mismatch", {"X": [60]}, "3.01 dB", "ten-or-twenty"),
        ("dipole/size", {"F": [100]}, "1,5 m", "right"),
    ],
)
def test_a_wrong_number_gets_a_hint_for_its_slip(name, given, text, comment):
    assert fixed(name, **given).mark_number(text).comment.name == f"mark.{comment}"


@pytest.mark.parametrize(
    ("edits", "comment"),
    [
        ({"beta": "-90", "scale": "field", "f": "1GHz"}, "right"),
        ({"beta": "90"}, "beta-sign"),
        ({"beta": "-1.571"}, "radians"),
        ({"beta": "-45", "d": "0.25"}, "fixed"),
        ({"steer": "scan", "theta0": "60"}, "fixed"),
    ],
)
def test_a_wrong_design_gets_a_hint_for_its_slip(edits, comment):
    exercise = fixed("scanning/point", T=[60], D=[0.5])
    assert exercise.mark_design(check(exercise.start | edits)).comment.name == f"mark.{comment}"
