import pytest

from builder import lessons
from dipolelab.words import LANGUAGES
from support.course import COURSE, FOLDERS, written

GLOSSARIES = lessons.glossaries()
#: The step that must be the first to use each symbol or constant.
SYMBOLS = {
    r"\theta": "patterns/angles",
    r"\phi": "patterns/angles",
    r"\alpha": "patterns/from-broadside",
    "kL": "dipole/current",
    "kd": "pair/oblique",
    r"\beta": "pair/phase",
    r"\psi": "pair/phase",
    "1.391": "many/half",
    "0.443": "broadside/length",
    "2.94": "hansen-woodyard/further",
    r"\theta_0": "scanning/steer",
}


def texts(language):
    for lesson in FOLDERS:
        for name, section in written(lesson, language).items():
            yield f"{lesson}/{name}", "\n".join(section.in_order())


@pytest.mark.parametrize("language", LANGUAGES)
def test_every_term_is_defined_once_and_before_it_is_used(language):
    glossary, defined, faults = GLOSSARIES[language], set(), []
    for place, text in texts(language):
        for found in glossary.pattern.findall(text):
            name, defines = glossary.name_of(found), found.startswith("[[")
            if name and defines == (name in defined):
                faults.append((place, found))
            if defines:
                defined.add(name)
    assert faults == [] and defined == glossary.written.keys()


@pytest.mark.parametrize("language", LANGUAGES)
def test_a_symbol_first_appears_where_it_is_explained(language):
    first = {s: next(place for place, text in texts(language) if s in text) for s in SYMBOLS}
    assert first == SYMBOLS


def test_a_term_can_be_tapped_and_has_its_english_beside_the_thai():
    english, thai = (COURSE[0]["text"][language]["lobes"]["parts"][0] for language in LANGUAGES)
    assert '<dfn><span data-term="null" role="button" tabindex="0">nulls</span></dfn>,' in english
    assert 'จุดศูนย์</span></dfn> (<span lang="en">null</span>)' in thai
    assert [term for lesson in COURSE for term in lesson["terms"]].count("null") == 1
