import json
import re
from math import cos, floor, radians, sin

from playwright.sync_api import expect
from pytest import approx

from support.course import COURSE, EXERCISES, QUESTIONS
from support.driver import INDEX
from support.student import PHASE, answer, end_fire_phase, numbers, score, solve_one


def test_hints_then_a_solution_then_new_numbers(visit):
    lab = visit(f"{INDEX}#{PHASE}").studied()
    first = end_fire_phase(lab)
    assert "not a number" in answer(lab, "<i>") and lab("#course-answer").input_value() == "<i>"
    assert "check the sign" in answer(lab, -first)
    expect(lab("#hint")).to_be_visible()
    lab("#course-reveal").click()
    expect(lab("#worked")).to_contain_text(f"−{-first:.0f}°")
    lab("#course-renew").click()
    assert end_fire_phase(lab.studied()) != first
    assert answer(lab, end_fire_phase(lab)) == "Correct."
    assert "1 of" in score(lab)


def test_a_match_follows_its_calculation_and_is_judged_on_the_present_array(visit):
    lab = visit(f"{INDEX}#lesson=many&step=match").studied()
    assert lab("#course [name=n]").count() == 0
    assert "Not yet" in answer(lab, 30) and "now show your value" in lab("#verdict").inner_text()
    (null,) = numbers(lab.press("#course-renew").studied())
    length = 1 / cos(radians(null))
    answer(lab, f"{length:.2f}")
    expect(lab("#calculated")).to_contain_text(f"{length:.2f} λ, is right")

    n = round(length / numbers(lab)[0])
    expect(lab.set("n", n + 1).press("#course-check")("#verdict")).to_contain_text("not match")
    expect(lab.set("n", n).press("#course-check")("#worked")).to_contain_text(
        f"there are {n} elements"
    )


def test_a_wrong_number_is_plotted_and_its_correction_is_practice(visit):
    lab = visit(f"{INDEX}#{PHASE}").studied()
    first = end_fire_phase(lab)
    answer(lab, -7)
    assert lab("[name=beta]").first.input_value() == "-7"
    assert "for practice" in answer(lab, -8)
    assert answer(lab, first) == "Correct. To score this exercise, now solve it with new numbers."
    expect(lab("#worked")).to_be_visible()
    assert end_fire_phase(lab.press("#course-renew").studied()) != first
    assert "0 of" in score(lab)


def test_a_worked_example_stands_before_its_exercise(visit):
    lab = visit(f"{INDEX}#{PHASE}").studied().press("#course-previous").studied()
    expect(lab("#course .page")).to_contain_text("−360 × 0.125 = −45°", use_inner_text=True)
    assert lab.metric("peak_deg") == approx(0, abs=1e-3)


def test_readouts_are_hidden_until_the_question_is_answered(visit):
    lab = visit(f"{INDEX}#{PHASE}").studied()
    assert lab.metric("peak_deg") is None and "nearest 1°" in lab("#course").inner_text()
    assert answer(lab, end_fire_phase(lab)) == "Correct."
    assert lab.metric("peak_deg") == approx(0, abs=1e-3)


def test_a_wrong_choice_is_told_its_own_mistake_and_then_asked_another_question(visit):
    lab = visit(f"{INDEX}#lesson=patterns&step=power").studied()
    lab(".choices label", has_text="The field at the peak").click()
    expect(lab.press("#course-check")("#verdict")).to_contain_text("a hundred times")
    expect(lab("#course-check")).to_be_hidden()
    density, dbi = numbers(lab.press("#course-renew").studied())
    assert answer(lab, density * 10 ** (dbi / 10)) == "Correct."
    assert "1 of" in score(lab)


def test_the_final_design_is_kept_judged_and_reported(visit):
    lab = visit(f"{INDEX}#lesson=design&step=panel").studied()
    n, dbi = numbers(lab)
    assert lab("#conditions table").count() == 0
    answer(lab, 10 ** (dbi / 10) / (2 * n))
    _, _, side_lobes, downtilt, interferer = numbers(lab)
    lab.set("n", round(n)).set("taper", "chebyshev").set("sll", side_lobes + 5).set(
        "nulls", interferer
    )
    expect(lab("#conditions tr:has([data-met=false])").first).to_contain_text("Directivity")

    widest = floor(100 * (n - 1) / n / (1 + sin(radians(downtilt)))) / 100
    lab.press("#course-previous").press("#course-next").studied().set("d", widest)
    expect(lab.press("#course-check")("#verdict")).to_contain_text("Correct.")
    lab("#course-reasoning").fill("<b>A light taper</b>")
    lab("#course-report").click()
    expect(lab("#sheet")).to_contain_text("The design meets the brief")
    expect(lab("#sheet .written")).to_have_text("<b>A light taper</b>")
    assert lab("#sheet table").last.locator("tr").count() == n + 1 and lab("#app").is_hidden()
    lab("#sheet button", has_text="Close").click()
    expect(lab("#course-report")).to_be_focused()


def test_a_lecturer_prints_a_handout_and_a_worksheet_with_its_own_key(visit):
    lab = visit(f"{INDEX}#lesson=contents").studied().press("#lecturer summary")
    lab("#print-lesson").select_option(label="6. End-fire arrays")

    def printed(what, seed):
        lab("#print-seed").fill(f"{seed}")
        lab(f"#course-{what}").click()
        text, pictures = lab("#sheet").inner_text(), lab("#sheet img").count()
        assert lab.page.pdf().startswith(b"%PDF") and lab("#sheet [data-slot]:empty").count() == 0
        lab("#sheet button", has_text="Close").click()
        return text, pictures

    text, pictures = printed("handout", 1)
    assert pictures == 2 * 4 + 2  # each step before and after, and two worked examples
    assert all(
        word in text for word in ("6.1 ", "Before", "After", "Where this", "Summary", "Glossary")
    )
    sheet, key = printed("worksheet", 7)[0], printed("key", 7)[0]
    spacing = float(re.search(r"are ([\d.]+)\sλ apart", sheet)[1])
    assert "Question 3." in sheet and "(b)" in sheet
    assert "Solution" not in sheet and "✓" not in sheet and f"= −{360 * spacing:.0f}°" in key
    others = {printed("worksheet", seed)[0].partition("Name")[2] for seed in (7, 8, 9)}
    assert sheet.partition("Name")[2] in others and len(others) > 1


def test_progress_survives_a_reload_and_travels_as_a_file(visit):
    lab = solve_one(visit().settle())
    lab.page.reload()
    assert "1 of" in score(lab.settle())
    lab("#course-name").fill("<b>สมชาย")
    data = lab.download("#course-export")
    assert json.loads(data)["done"] == {"endfire": ["phase"]}
    assert json.loads(data)["attempts"] == {"endfire": {"phase": 1}}
    assert json.loads(data)["name"] == "<b>สมชาย" and lab("dialog b").count() == 0
    lab("dialog .close").click()
    lab("#course-clear").click()
    lab("#clear").click()
    expect(lab("#score")).to_have_attribute("data-solved", "0")
    assert lab("#course-name").input_value() == ""

    other = visit().settle()
    assert "0 of" in score(other)
    for content, said in [
        (data[:-5], "damaged"),
        (data.decode().encode("utf-16"), "has been added"),
    ]:
        file = {"name": "p.json", "mimeType": "application/json", "buffer": content}
        other("#course [type=file]").set_input_files(file)
        expect(other("#course .page > p[role=status]:not(#marks)")).to_contain_text(said)
    assert "1 of" in other("#score").inner_text()


def test_a_link_sets_some_of_the_lessons(lab):
    lab.open("lessons=Endfire, pair,nothing&lesson=contents").studied()
    assert [each.get_attribute("data-lesson") for each in lab("[data-lesson]").all()] == [
        "pair",
        "endfire",
    ]
    count = sum(len(each["exercises"]) for each in COURSE if each["name"] in ("pair", "endfire"))
    expect(lab("#score")).to_contain_text(f"0 of {count}")
    expect(lab("#course .warnings")).to_contain_text("does not have: nothing")


def test_every_exercise_marks_a_wrong_answer_in_the_pages_own_python(visit):
    """The page's Python is trimmed, so marking could need a module that only the desktop has."""
    lab = visit(f"{INDEX}#lesson=contents").studied()
    for lesson, name in EXERCISES:
        if QUESTIONS[f"{lesson}/{name}"]["kind"] != "choice":
            lab.open(f"lesson={lesson}&step={name}").studied()
            answer(lab, 0.123)
            expect(lab("#hint")).to_be_visible()
