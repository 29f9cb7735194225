import pytest

import dipolelab
from dipolelab import Design, InputError
from dipolelab.inputs import link
from dipolelab.inputs.settings import TABLE


@pytest.mark.parametrize(
    "written",
    [
        "n=4&f=1%20GHz",
        "#n=4&amp;f=1+GHz",
        "?n=4&amp;amp;f=1 GHz&",
        "index.html?n=4&f=1 GHz",
        "index.html?n=4&f=1 GHz#",
        " https://example.org/a=b/index.html?token=1#N=4&&f=1%20GHz\n",
    ],
)
def test_the_forms_a_link_arrives_in(written):
    assert link.split(written) == {"n": "4", "f": "1 GHz"}


@pytest.mark.parametrize("written", ["", "#", "dist/index.html", "https://example.org/lab/"])
def test_an_address_alone_is_the_default_design(written):
    assert link.split(written) == {}


def test_any_text_survives_a_link():
    texts = {"d": " λ/4 & 5+% #?=", "ไทย": "<b>\n"}
    assert link.split(link.join(texts)) == texts


@pytest.mark.parametrize("stray", ["?", "#", "?n=2", "\ud800"], ids=range(4))
def test_a_stray_mark_in_a_value_is_refused_and_not_taken_for_an_address(stray):
    with pytest.raises(InputError, match="d = “1"):
        Design(f"d=1{stray}")


def test_an_unknown_key_is_named_with_its_nearest():
    notice = Design("thet0=30").report()["notices"][0]
    assert notice["code"] == "unknown-key"
    assert "“thet0”" in notice["text"] and "“theta0”" in notice["text"]


def test_keys_of_the_other_array_type_are_kept_without_effect():
    plain, mixed = Design("array=planar"), Design("array=planar&n=0&d=99m&beta=45&steer=endfire-0")
    assert mixed.report()["cut"] == plain.report()["cut"]
    assert "beta=45" in mixed.link


def test_an_oversized_link_is_refused():
    with pytest.raises(InputError, match="the limit is 500000"):
        Design("n=" + "1" * 500_000)


def test_released_defaults_never_change():
    released = (
        "array=linear&f=300MHz&n=10&d=0.25&steer=phase&beta=0&theta0=0&phi0=0&nx=5&ny=5&dx=0.5"
        "&dy=0.5&element=dipole&length=0.5&axis=z&cut=elevation&phi=90&norm=cut&scale=db&range=40"
        "&taper=uniform&sll=30&nbar=4&nulls=&amp=&phase=&bits=0&off=&coupling=off&radius=0.001"
        "&shape=none&sector_from=45&sector_to=135&modes=0"
    )
    assert all(TABLE[key].default == text for key, text in link.split(released).items())


def test_the_public_interface():
    assert dipolelab.__all__ == ["Cut", "Design", "InputError", "Measurements"]
    design = Design("n=4", d="λ/2")
    assert design.replace(n=2).positions.tolist() == [[0, 0, -0.25], [0, 0, 0.25]]
    assert Design(design.link).report() == design.report()
    assert design.replace(beta=90).weights.tolist() == pytest.approx([1, 1j, -1, -1j])
    with pytest.raises(TypeError, match="'spacing' is not a setting"):
        Design(spacing=1)
