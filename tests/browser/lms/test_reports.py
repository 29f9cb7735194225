"""What a lecturer sees in Moodle's Interactions report, and what a student may not see."""

from math import cos, radians

from playwright.sync_api import expect

from dipolelab.course.progress import Progress
from support.course import EXERCISES
from support.moodle import PREVIEW, leave
from support.student import PHASE, answer, end_fire_phase, numbers, solve_another, solve_one

PHASE_COLUMN = EXERCISES.index(("endfire", "phase"))


def test_each_exercise_has_one_column_whose_cell_explains_itself(visit, moodle):
    lab = visit(moodle.player()).studied().open(PHASE).studied()
    title = f"End-fire arrays / {lab('#course h3').inner_text()}"
    assert moodle.report()[PHASE_COLUMN] == f"{title}: not tried"
    answer(lab, "5")
    lab.press("#course-renew").studied()
    for text in ("not a number", "๗°", "8"):  # the first is no try, and the last is practice
        answer(lab, text)
    right = round(end_fire_phase(lab))
    wrong = f"not solved, 2 tries, last answer: 7 deg (right answer: {right} deg)"
    assert moodle.report()[PHASE_COLUMN] == f"{title}: {wrong}" and moodle.grade is None
    right = round(end_fire_phase(lab.press("#course-renew").studied()))
    answer(lab, right)
    solved = f"{title}: solved, 3 tries, last answer: {right} deg"
    leave(lab)

    solve_another(visit(moodle.player()).studied())  # this browser does not know that answer
    assert moodle.report()[PHASE_COLUMN] == solved

    solve_one(solve_another(visit(moodle.player(student="ben")).studied()))
    assert moodle.report("ben")[PHASE_COLUMN].startswith(f"{title}: solved, 1 try")
    assert len(moodle.report()) == len(moodle.report("ben")) == len(EXERCISES)


def test_a_choice_and_a_design_are_reported_in_words(visit, moodle):
    lab = visit(moodle.player()).studied().open("lesson=endfire&step=pencil").studied()
    lab(".choices label", has_text="side lobes are much lower").click()
    lab.press("#course-check").open("lesson=many&step=match").studied()
    answer(lab, 1 / cos(radians(numbers(lab)[0])))
    lab.set("n", 30).press("#course-check")
    choice = moodle.report()[EXERCISES.index(("endfire", "pencil"))]
    design = moodle.report()[EXERCISES.index(("many", "match"))]
    assert choice.endswith("not solved, 1 try, last answer: Its side lobes are much lower")
    assert "last answer: Elements N = 30" in design


def test_the_rows_of_an_earlier_release_are_kept(visit, moodle):
    item = "synthesis", "pascal"
    earlier = {
        "interactions.0.id": "synthesis_pascal",
        "interactions.0.student_response": "attempt 1: 13.0",
        "interactions.1.id": "synthesis_pascal",
        "interactions.1.student_response": "attempt 2: 5",
        "objectives.0.id": "synthesis_pascal",
        "objectives.0.status": "passed",
    }
    moodle.attempt.update(earlier, suspend_data=Progress(5, {item}, attempts={item: 2}).dump())
    lab = moodle.again(solve_one(visit(moodle.player()).studied()))
    leave(lab)
    assert moodle.attempt.items() >= earlier.items()
    assert len(moodle.report()) == 2 + len(EXERCISES)
    assert moodle.report()[2].endswith(": solved, 2 tries")
    assert sum(": solved" in cell for cell in moodle.report()) == 2


def test_the_answer_key_is_hidden_in_every_launch_of_a_package(visit, moodle):
    lab = visit(moodle.player()).studied()
    in_its_own_tab = f"{moodle.origin}/sco/index.html#lesson=contents"
    for address in (moodle.player(), moodle.player(given=PREVIEW), in_its_own_tab):
        lab = moodle.again(lab, address).press("#lecturer summary")
        expect(lab("#course-worksheet")).to_be_visible()
        assert lab("#course-key").count() == lab("#package").count() == 0
