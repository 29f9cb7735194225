import pytest

from dipolelab import Design
from dipolelab.inputs.settings import TABLE
from support.reference import CASES
from support.scenes import reply

ORIGINAL = [
    {"overlap"},
    {"overlap", "element-null"},
    {"overlap", "element-null"},
    {"element-null"},
    {"cut-misses-beam"},
    {"grating-skirt"},  # two columns make a wide beam, whose repeat is at u = 1.25
]


def notices(link):
    return {notice["code"]: notice["text"] for notice in Design(link).report()["notices"]}


@pytest.mark.parametrize(("link", "codes"), list(zip(CASES, ORIGINAL, strict=True)))
def test_the_original_cases(link, codes):
    assert set(notices(link)) == codes


@pytest.mark.parametrize(
    ("link", "code", "said"),
    [
        ("d=1", "grating-lobes", "θ = 0.0°, θ = 180.0°; to avoid them keep d < 1 λ"),
        ("d=0.8&steer=scan&theta0=60", "grating-lobes", "θ = 138.6°; to avoid them keep d < 0.667"),
        ("d=0.8&beta=-144", "grating-lobes", "θ = 138.6°"),
        ("d=0.5&steer=endfire-180", "grating-lobes", "θ = 0.0°; to avoid them keep d < 0.5 λ"),
        ("d=0.48&steer=hansen-woodyard-0", "grating-lobes", "d < 0.475 λ"),
        (
            "array=planar&dx=1&theta0=30",
            "grating-lobes",
            "(30.0°, 180.0°); to avoid them keep dx < 0.667",
        ),
        ("array=planar&dx=3&dy=3", "grating-lobes", "dx < 1 λ, dy < 1 λ"),
        ("d=0.49&steer=scan&theta0=0&element=isotropic", "grating-skirt", "−0.6 dB at θ = 180.0°"),
        ("d=0.49&steer=endfire-0&axis=x", "grating-skirt", "−0.6 dB at θ = 180.0°"),
        ("d=0.46&beta=165.6&element=isotropic", "grating-skirt", "dB at θ = 0.0°"),
        # cos⁴(0.8π) is −7.4 dB, and there are no side lobes.
        ("n=5&d=0.8&taper=binomial&element=isotropic", "grating-skirt", "−7.4 dB"),
        ("d=0.85&taper=chebyshev&sll=50&element=isotropic", "grating-skirt", "just outside"),
        # sin(4.75π) / (5 sin(0.95π)) is −0.9 dB, off the cut.
        ("array=planar&dx=0.95&element=isotropic", "grating-skirt", "−0.9 dB at (θ, φ) = (90.0°, "),
        (
            "array=planar&element=isotropic&dx=0.8&dy=0.8&theta0=18&phi0=45&phi=45",
            "grating-skirt",
            "just outside",
        ),
        ("array=planar&theta0=30&phi0=45", "cut-misses-beam", "17.4 dB"),
        ("n=4&beta=90&cut=azimuth", "cut-misses-beam", "wholly"),
        ("n=2&line=x&beta=-60", "cut-misses-beam", "1.2 dB"),  # cos 30°, all round
        ("beta=-90", "element-null", "radiate nothing"),
        ("array=planar&theta0=90&dx=0.3&axis=x", "element-null", "radiate nothing"),
        ("d=2.5&length=2", "element-null", "radiate nothing"),
        ("n=3&axis=x&d=0.0021&coupling=on", "close-wires", "only 2.1 radii apart"),
        ("n=3&d=0.502&coupling=on", "close-wires", "only 2 radii apart"),
        ("array=planar&dy=0.04&radius=0.005&coupling=on", "close-wires", "only 8 radii apart"),
        ("", "overlap", "0.25 λ"),
        ("array=circular&ring=0.3&axis=x&theta0=90", "overlap", "0.1854 λ"),  # 2a sin 18°
        ("n=1&ground=perfect&h=0.2", "in-ground", "0.05 λ"),
        ("n=2&axis=x&coupling=on", "not-a-product", "no longer exactly element × array factor"),
        ("n=1&axis=x&ground=perfect&h=0.003&coupling=on", "close-wires", "only 6 radii apart"),
        ("line=x&d=1", "grating-lobes", "keep d < 1 λ"),
        (
            "array=planar&axis=x&dx=0.6&dy=1&theta0=30&phi0=90&ground=perfect",
            "grating-lobes",
            "dy <",
        ),
        ("array=planar&axis=y&dy=0.4", "overlap", "0.4 λ"),
    ],
)
def test_each_notice_and_its_remedy(link, code, said):
    assert said in notices(link)[code]
    (notice,) = [n for n in reply(link)["notices"] if n["code"] == code]
    assert notice["quiet"] == (code in ("overlap", "not-a-product", "element-null"))
    mended = notices(reply(link, {"do": "edit", "edits": notice["edits"]})["link"])
    assert code not in mended and not (code == "grating-lobes" and "grating-skirt" in mended)


@pytest.mark.parametrize(
    "link",
    [
        "n=1&d=5",
        "d=0.99",
        "d=0.45&steer=endfire-0&axis=x",
        "d=0.91&element=isotropic",  # the skirt is visible, but below the side lobes
        "n=12&d=0.598963&steer=scan&theta0=60&taper=chebyshev&sll=25&element=isotropic",
        "d=0.5",  # wires that only touch
        "d=0.5&axis=x",  # the beam is a cone, and the null is only a point on it
        "array=planar&nx=1&dx=5&axis=x",
        "array=planar&element=isotropic&dx=0.68&dy=0.68&theta0=18&phi0=45&phi=45",
        "element=short",
        "n=1&axis=x&ground=perfect",
        "n=1&ground=perfect",  # its tip only touches
        "array=circular&theta0=90&cut=azimuth",
        "array=custom&z=0,1,2.3,3.1,4.4",  # unequal spacing has no grating lobes
        "n=3&axis=x&d=0.0021",  # without coupling, no wire is modelled
    ],
)
def test_no_false_alarm(link):
    assert notices(link) == {}


def test_wires_ten_radii_apart_are_not_too_close():
    assert set(notices("n=3&axis=x&d=0.01&coupling=on")) == {"not-a-product"}


def test_a_custom_array_with_a_common_spacing_has_grating_lobes():
    assert (
        "at θ = 0.0°, θ = 180.0°"
        in notices("array=custom&z=0,1,3,4,7&element=isotropic")["grating-lobes"]
    )


@pytest.mark.parametrize(
    ("link", "said"),
    [
        ("n=8&theta0=60", "theta0 = “60” has no effect here. Set steer = scan"),
        ("theta0=0", "Set steer = scan"),  # a default is a request like any other
        ("sll=30", "Set taper = chebyshev"),
        ("steer=scan&beta=40", "Set steer = phase"),
        ("nx=8", "Set array = planar"),
        ("array=planar&beta=40", "Set array = linear"),
        ("element=short&length=1", "Set element = dipole"),
        ("cut=azimuth&phi=0", "Set cut = elevation"),
        ("shape=fourier&theta0=9", "Set shape = none, steer = scan"),
        ("n=2&taper=cosine&amp=1,2", "because amp takes its place"),
        ("array=planar&n=0", "belongs to another kind of array"),
    ],
)
def test_a_key_that_does_nothing_is_told_with_its_remedy(link, said):
    assert said in notices(link)["ignored-value"]
    opened = reply("", {"do": "open", "address": f"#{link}"})
    (notice,) = [n for n in opened["notices"] if n["code"] == "ignored-value"]
    assert notice["quiet"] and opened["link"] == link
    mended = reply(link, {"do": "edit", "edits": notice["edits"]})
    assert "ignored-value" not in notices(mended["link"]) and not mended["inactive"]


# The picked direction, `probe`, is marked on the plots in every view.
@pytest.mark.parametrize("key", [key for key, row in TABLE.items() if row.when and key != "probe"])
def test_every_key_is_either_shown_in_the_form_or_told(key):
    for others in ("n=3", "array=planar&element=isotropic&cut=azimuth&scale=field"):
        answer = reply(f"{others}&{key}={TABLE[key].default or 2}")
        told = any(notice["text"].startswith(f"{key} =") for notice in answer["notices"])
        assert told != answer["fields"][key].get("shown", False)


def test_values_that_the_form_leaves_behind_are_kept_aside_in_silence():
    left = reply("steer=scan&theta0=60&nx=3", {"do": "type", "key": "steer", "text": "broadside"})
    assert (left["link"], left["inactive"]) == ("steer=broadside&nx=3", "theta0=60")
    assert [n["text"][:2] for n in left["notices"] if n["code"] == "ignored-value"] == ["nx"]
    back = reply(
        left["link"], {"do": "type", "key": "steer", "text": "scan"}, inactive=left["inactive"]
    )
    assert back["fields"]["theta0"]["text"] == "60" and not back["inactive"]


@pytest.mark.parametrize(
    ("text", "asked"), [("360", True), ("2.4", True), ("360 Hz", False), ("3e8", False)]
)
def test_a_small_bare_frequency_is_offered_megahertz(text, asked):
    edits = [n["edits"] for n in reply(f"f={text}")["notices"] if n["code"] == "in-hertz"]
    assert edits == [{"f": f"{text} MHz"}] * asked
