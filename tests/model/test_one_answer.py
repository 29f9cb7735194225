"""One antenna has one answer, however it is described and whichever cut is on show."""

import random
from math import acos, degrees, log10, nan

import numpy as np
import pytest
from pytest import approx

from dipolelab import Design, InputError
from dipolelab.inputs.settings import TABLE, VIEWS
from dipolelab.model import excitation
from support import random_designs
from support.random_designs import link_of, random_cut, random_design
from support.scenes import reply, values, view

ABOUT_THE_LINK_OR_CUT = {"cut-misses-beam", "ignored-value"}


def customised(link):
    """The link that the page gives when the array is changed to a custom one."""
    return reply(link, {"do": "type", "key": "array", "text": "custom"})["link"]


def notices(link):
    return {notice["code"]: notice["text"] for notice in Design(link).report()["notices"]}


def descriptions(settings):
    """Links for the same antenna: as given, as a custom array and, if it can be, as a grid."""
    links = [link_of(settings), customised(link_of(settings))]
    if settings.get("line") in ("x", "y") and settings["steer"] == "scan":
        along, across = ("x", "y") if settings["line"] == "x" else ("y", "x")
        grid = {"array": "planar", f"n{along}": settings["n"], f"n{across}": 1}
        rest = {k: v for k, v in settings.items() if k not in ("n", "d", "line", "steer")}
        links.append(link_of(grid | {f"d{along}": settings["d"]} | rest))
    return links


@pytest.mark.parametrize("seed", range(60))
def test_every_description_and_cut_gives_the_same_directivity_beam_and_notices(seed):
    rng = random.Random(seed)
    settings = random_design(rng)
    links, cuts = descriptions(settings), [link_of(random_cut(rng)) for _ in range(2)]
    first = Design(links[0])
    first_notices = notices(links[0]).keys() - ABOUT_THE_LINK_OR_CUT
    for cut in cuts:
        on_cut = Design(f"{links[0]}&{cut}")
        for link in (f"{link}&{cut}" for link in links):
            design = Design(link)
            assert design.directivity_dbi == approx(first.directivity_dbi, abs=0.002), link
            assert notices(link).keys() - ABOUT_THE_LINK_OR_CUT == first_notices, link
            assert ("cut-misses-beam" in notices(link)) == (
                "cut-misses-beam" in notices(on_cut.link)
            )
            found, expected = design.measure(), on_cut.measure()
            assert found.hpbw_deg == approx(expected.hpbw_deg, abs=0.05), link
            assert len(found.grating_lobes_deg) == len(expected.grating_lobes_deg), link
            if expected.hpbw_deg:  # the beam is the same lobe, or its mirror image in the array
                paths = [
                    each.positions @ on_the_cut(each, each.measure().peak_deg)
                    for each in (design, on_cut)
                ]
                assert np.diff(paths[0]) == approx(np.diff(paths[1]), abs=0.01), link


def on_the_cut(design, angle):
    return np.array(design._model.geometry.cut.vector(np.radians(angle)))


@pytest.mark.parametrize("phi", [0, 30, 90])
def test_a_long_hansen_woodyard_array_keeps_its_directivity_as_a_custom_array(phi):
    # The beam is along y, where a dipole along x is strongest: integrate the textbook's pattern.
    n, d = 150, 0.25
    from_y, around = np.linspace(0, np.pi, 4001)[:, None], np.arange(32) * np.pi / 16
    psi = 2 * np.pi * d * (np.cos(from_y) - 1) - np.pi / n
    along_x = np.sin(from_y) * np.cos(around) * (1 - 1e-12)
    element = np.cos(np.pi / 2 * along_x) ** 2 / (1 - along_x**2)
    power = (np.sin(n * psi / 2) / np.sin(psi / 2)) ** 2 * element
    mean = (power * np.sin(from_y)).mean(axis=1).sum() * (np.pi / 4000) / 2
    link = f"n={n}&d={d}&axis=x&line=y&steer=hansen-woodyard-0&phi={phi}"
    for each in (link, customised(link)):
        assert Design(each).directivity_dbi == approx(10 * log10(power.max() / mean), abs=0.002)


def test_a_custom_copy_keeps_its_beam_and_its_grating_lobe_apart():
    custom = Design(customised("n=8&d=0.7&steer=endfire-0&element=isotropic")).measure()
    repeat = degrees(acos(1 - 1 / 0.7))
    assert custom.peak_deg == approx(0, abs=0.1)
    assert custom.grating_lobes_deg == approx([repeat, 360 - repeat], abs=0.01)


def test_side_lobes_on_a_cut_that_misses_the_beam_are_not_grating_lobes():
    link = customised("array=planar&cut=azimuth")
    assert Design(link).measure().grating_lobes_deg == []
    assert "grating-lobes" not in notices(link)


def test_a_repeat_far_outside_the_visible_region_is_not_mentioned():
    assert notices("n=2&line=x&d=λ/8&beta=180&cut=azimuth") == {}


def test_a_grating_lobe_that_meets_the_ground_is_reported_where_it_is_reflected_to():
    text = notices("n=8&d=1.2&steer=scan&theta0=40&ground=perfect&h=0.3")["grating-lobes"]
    cosines = [abs(np.cos(np.radians(40)) - order / 1.2) for order in (2, 1)]
    assert ", ".join(f"θ = {degrees(acos(cosine)):.1f}°" for cosine in cosines) in text


def test_switching_off_every_other_element_doubles_the_spacing():
    assert "θ = 0.0°, θ = 180.0°" in notices("n=7&d=0.5&off=2,4,6&axis=x")["grating-lobes"]


def test_a_wire_that_enters_the_ground_has_no_radiation_resistance():
    assert Design("n=1&ground=perfect&h=0").report()["radiation_resistance_ohm"] is None
    assert "enters the ground" in view("n=1&ground=perfect&h=0&view=array")["answer"]
    assert Design("n=1&ground=perfect&h=0.25").report()["radiation_resistance_ohm"] > 73


UNUSUAL = {
    "length": "50cm",
    "x": "0,1",
    "y": "0,1",
    "z": "0,1",
    "lengths": "0.3,0.7",
    "nulls": "70",
}


@pytest.mark.parametrize(
    "link",
    [
        "array=custom&x=0,0.3&lengths=0.5,0.45&coupling=on&f=1GHz",
        "n=2&d=0.6&element=isotropic&amp=1,2&cut=azimuth&scale=field",
        "array=planar&nx=2&ny=1&element=short",
        "n=2&d=0.6&shape=fourier",
    ],
)
def test_an_inactive_key_changes_no_result(link):
    settings, inactive = Design(link)._link.settings, {}
    for key, setting in TABLE.items():
        if setting.is_design and not setting.applies(settings):
            other_choices = setting.kind.options or ["3"]
            inactive[key] = UNUSUAL.get(key, other_choices[-1])
    longer = f"{link}&{link_of(inactive)}"
    assert set(Design(longer)._link.inactive_keys) == set(inactive)
    assert Design(longer).report() | {"notices": []} == Design(link).report() | {"notices": []}
    for name in VIEWS:
        before, after = (view(f"{each}&view={name}") for each in (link, longer))
        assert [values(table) for table in after["tables"]] == [values(t) for t in before["tables"]]
        assert str(after["panels"]) == str(before["panels"]), name


def test_a_taper_that_gives_no_numbers_is_rejected_clearly(monkeypatch):
    monkeypatch.setitem(excitation._TAPERS, "cosine", lambda n, sll, nbar: np.full(n, nan))
    with pytest.raises(InputError, match=r"taper.*no usable amplitudes for 997 elements"):
        Design("n=997&taper=cosine")


@pytest.mark.parametrize("seed", range(40))
def test_the_maximum_is_as_high_as_any_direction_on_a_fine_grid(seed):
    rng = random.Random(seed)
    settings = random_designs.random_design(rng)
    count = len(Design(link_of(settings)).weights)
    link = link_of(settings | {"phase": [rng.randint(-90, 90) for _ in range(count)]})
    for design in (Design(link), Design(customised(link))):
        sampled = design.field(np.arange(0, 180.1, 1.5)[:, None], np.arange(0, 360, 1.5)).max()
        peak = design._model.peak("total")
        assert sampled <= peak.field * (1 + 1e-5)
        assert design._model.patterns["total"].towards(peak.direction) == approx(peak.field, 1e-4)
