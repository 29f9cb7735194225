import re

import pytest

from builder.environment import PACKAGE, ROOT
from dipolelab.inputs.examples import EXAMPLES
from dipolelab.inputs.settings import PANELS, TABLE, VIEWS
from dipolelab.words import LANGUAGES, catalogue

ENGLISH = catalogue("en")
SOURCES = [*PACKAGE.rglob("*.py"), *(ROOT / "js").rglob("*.js"), ROOT / "index.html"]


@pytest.mark.parametrize("language", LANGUAGES)
def test_no_string_or_parameter_is_missing(language):
    entries = catalogue(language)
    assert entries.keys() == ENGLISH.keys()
    for key, text in entries.items():
        assert set(re.findall(r"\{\w+\}", text)) == set(re.findall(r"\{\w+\}", ENGLISH[key])), key


def test_every_thai_string_with_words_is_in_thai():
    for key, text in catalogue("th").items():
        if re.search("[a-z]{3}", re.sub(r"\{\w+\}", "", ENGLISH[key])):
            assert re.search("[ก-๛]", text), key


def test_every_key_that_the_code_names_exists():
    families = "|".join({key.partition(".")[0] for key in ENGLISH})
    named = {
        key
        for path in SOURCES
        for key in re.findall(rf"""["']((?:{families})\.[\w.-]+)["']""", path.read_text("utf-8"))
    } - {*EXAMPLES, "group.item"}
    named |= {f"field.{key}" for key in TABLE} | {f"view.{name}" for name in VIEWS}
    named |= {f"group.{name}" for name in PANELS[1:]} | {f"example.{name}" for name in EXAMPLES}
    for key, setting in TABLE.items():
        options = setting.kind.options if setting.group != "state" else ()
        named |= {
            f"option.{key}.{option}" for option in options if option not in TABLE or key != "vary"
        }
        if setting.is_design and not options:
            named.add(f"describe.{key}")
        elif setting.is_design:  # a default that is never quoted needs no phrase
            quoted = [each for each in options if setting.always_quoted or each != setting.default]
            named |= {f"describe.{key}.{option}" for option in quoted}
    assert len(named) > 250 and named - ENGLISH.keys() == set()
