"""The ways in which people and programs write a complex number.

The rectangular form is written 1+2i, 1 + j2, 1 + 2*I or 1.0 + 2.0im. The polar form is written
1∠45°, or with <, @ or /_ in place of the angle sign.
"""

import re

#: A number without a sign, such as 2, 0.5 or 1e-3. It may have a decimal comma, as in 0,5.
_MAGNITUDE = r"[0-9.][0-9.,]{0,30}(?:[eE][-+]?[0-9]{1,3})?"
_IMAGINARY_UNIT = r"(?:im|[ijIJ])(?![A-Za-z])"
_IMAGINARY_PART = rf"(?:{_MAGNITUDE} ?\*? ?)?{_IMAGINARY_UNIT}"

_ANGLE_SIGN = re.compile(r" ?(?:∠|<|@|/_) ?")
#: The sign and its spaces in "1 + 2i".
_SIGN_WITH_SPACE_AFTER = re.compile(rf"(?<=[0-9.]) *([-+−]) +(?={_IMAGINARY_PART})")
#: The space in "1 +2i".
_SPACE_BEFORE_SIGN = re.compile(rf"(?<=[0-9.]) +(?=[-+−]{_IMAGINARY_PART})")
#: What stands between the number and the imaginary unit in "2 i", "2 * i" and "j * 2".
_GAP_AT_IMAGINARY_UNIT = re.compile(
    rf"(?<=[0-9.]) ?\*? ?(?={_IMAGINARY_UNIT})|(?<=[ij]) ?\* ?(?=[0-9.])"
)
#: A number that has both of its parts, such as "1.+0.j".
_REAL_THEN_IMAGINARY = re.compile(r"[0-9.][-+−].*[ijIJ]")


def may_hold_complex(text: str) -> bool:
    """Say whether text has an imaginary unit or an angle sign. This quickly rules out most text."""
    return re.search("[ijIJ∠<@_]", text) is not None


def join_complex_parts(line: str) -> str:
    """Remove the spaces inside complex numbers, so that the line can be split at its spaces.

    >>> join_complex_parts("1 + 2 i   3 < 45")
    '1+2i   3∠45'

    A sign with a space only before it is ambiguous. numpy prints one number as "1. +0.j", but
    MATLAB reads "1 -1j" as two. numpy always prints both parts, so such a space is removed only
    if every number on the line then has both parts.

    >>> join_complex_parts("1. +0.j  0. -1.j"), join_complex_parts("1 -1j -1 1j")
    ('1.+0.j  0.-1.j', '1 -1j -1 1j')
    """
    if not may_hold_complex(line):
        return line
    line = _ANGLE_SIGN.sub("∠", line)
    line = _SIGN_WITH_SPACE_AFTER.sub(r"\1", line)
    line = _GAP_AT_IMAGINARY_UNIT.sub("", line)

    joined_as_numpy = _SPACE_BEFORE_SIGN.sub("", line)
    values = re.findall(r"[^\s,;]+", joined_as_numpy)
    # A table may number its rows, as in "3  1. +0.j". That 3 is not one of the complex numbers.
    starts_with_row_index = len(values) > 1 and values[0].isdigit()
    if starts_with_row_index:
        del values[0]
    all_have_both_parts = all(_REAL_THEN_IMAGINARY.search(value) for value in values)
    return joined_as_numpy if all_have_both_parts else line


def split_polar(text: str) -> tuple[str, str] | None:
    """Return the texts of a polar number's magnitude and angle, or None if it is not polar."""
    parts = _ANGLE_SIGN.split(text)
    return (parts[0], parts[1]) if len(parts) == 2 else None


def read_rectangular(text: str) -> complex | None:
    """Return the value of lower-case text in rectangular form, or None if it is not in that form.

    >>> read_rectangular("0,5 - j2"), read_rectangular("0.5")
    ((0.5-2j), None)
    """
    # Rewrite the number in the one spelling that Python reads, as in 0.5-2j.
    text = re.sub("[ *]", "", text).replace(",", ".")
    text = text.replace("+-", "-")  # as f"{real}+{imag}j" writes a negative imaginary part
    text = re.sub("im|i", "j", text)
    text = re.sub(rf"j({_MAGNITUDE})", r"\1j", text)
    if "j" not in text:
        return None
    try:
        return complex(text)
    except ValueError:
        return None
