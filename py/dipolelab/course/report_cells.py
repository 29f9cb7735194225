"""Write the sentence that a lecturer reads about one student's work on one exercise.

The sentence fills one cell of the report in a learning management system, such as Moodle. SCORM is
the standard by which the lab sends it there. SCORM calls its record of one exercise an
*interaction*, and the field for the student's answer is that interaction's *response*.

By default Moodle shows only an interaction's response, under a heading such as "Response 4". The
response therefore has to say everything: the exercise, the result, the tries and the last answer.
"""

import re
import unicodedata

from .progress import Item, Progress

#: A response holds 255 characters in SCORM 1.2. One is kept free, because the page adds a space to
#: a response when it has to make Moodle send that response again.
_LONGEST_CELL = 254
_LONGEST_TITLE = 100
_SPELLINGS = {"°": " deg", "−": "-", "–": "-", "×": "x", "’": "'", "“": '"', "”": '"'}
_GREEK_LETTER = re.compile(r"GREEK (?:SMALL|CAPITAL) LETTER (\w+)")


def cell(title: str, item: Item, state: Progress) -> str:
    """Describe a student's work on one exercise.

    `item` names the exercise, as (lesson, exercise). `state` is the student's whole progress.

    >>> item = "endfire", "phase"
    >>> state = Progress(1, done={item}, attempts={item: 2}, answers={item: "−72°"})
    >>> cell("End-fire / Fire upwards", item, state)
    'End-fire / Fire upwards: solved, 2 tries, last answer: -72 deg'
    """
    tries = state.attempts.get(item, 0)
    unsolved = "not solved" if tries else "not tried"
    parts = ["solved" if item in state.done else unsolved]
    if tries:
        parts.append("1 try" if tries == 1 else f"{tries} tries")
    if item in state.answers:
        parts.append(f"last answer: {state.answers[item]}")
    return _spelled_out(f"{title[:_LONGEST_TITLE]}: {', '.join(parts)}")[:_LONGEST_CELL]


def _spelled_out(text: str) -> str:
    """Write symbols such as ° and λ in ASCII, which is all that SCORM 1.2 promises to carry."""
    return " ".join("".join(map(_spelling, text)).split())


def _spelling(character: str) -> str:
    """Return the ASCII for one symbol, digit or Greek letter. Other characters stay as they are."""
    if character in _SPELLINGS:
        return _SPELLINGS[character]
    if character.isdigit():  # Thai digits, and subscripts
        return str(unicodedata.digit(character))
    if greek := _GREEK_LETTER.fullmatch(unicodedata.name(character, "")):
        return greek[1].lower().replace("lamda", "lambda")  # Unicode's own spelling lacks the b
    return character
