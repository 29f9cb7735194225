import math

import pytest

from dipolelab import Design, InputError
from dipolelab.inputs import link
from dipolelab.inputs.checking import check

WAVELENGTH = 299_792_458 / 3e8
TYPED = [
    *[("f", t, 3e8) for t in ["3e8", "3E+8", "300 MHz", "300mhz", "300,000,000", "300 000 000 Hz"]],
    *[("f", t, 2.4e9) for t in ["2,4 GHz", "2.4ghz", "2.400.000.000", "2,400.0 MHz", "๒.๔ GHz"]],
    *[("d", t, 0.25) for t in ["0,25", ".25", "1/4", "λ/4", "0.25λ", "lambda/4", "Λ / 4", "0,250"]],
    *[("d", t, 0.25) for t in ["\u00a00.25\u202f", "1/4 λ", "¼", "0.25 wavelengths", "０.２５"]],
    *[("d", t, 0.25 / WAVELENGTH) for t in ["25 cm", "0.25M", "250mm"]],
    *[("beta", t, -90) for t in ["−90", "- 90", "-pi/2", "–π/2 rad", "-90 DEG"]],
    *[("beta", t, 90) for t in ["+90", "90°", "90º", "90 deg", "π/2", "0.5*pi", "๙๐ องศา"]],
    *[("n", t, 10) for t in ["๑๐", "10.0", " 10 ", "1e1", "10,0"]],
    ("beta", "1.57 rad", math.degrees(1.57)),
    ("beta", "2π/3", 120),
    ("length", "3λ/2", 1.5),
    *[("d", t, 2 / math.pi) for t in ["2/pi", "2 / π", "2/PI λ", "2λ/π", "2/(π)", "1/(0,5π)"]],
    *[("d", t, 1 / math.tau) for t in ["1/(2π)", "1/(2*pi)", "1 / ( 2 pi )", "λ/(2π)"]],
    *[("d", t, math.tau) for t in ["2pi", "2*π", "2πλ", "4pi/2"]],
    ("d", "pi/2", math.pi / 2),
    ("d", "2π cm", 0.02 * math.pi / WAVELENGTH),
    ("f", "1e9/(2π) Hz", 1e9 / math.tau),
    ("range", "10pi", 10 * math.pi),
    ("beta", "2pi", 360),  # a multiple of π is in radians
    ("beta", "180/pi", math.degrees(1)),  # any other angle is in degrees
    ("beta", "2/pi rad", 360 / math.pi**2),
    ("amp", "2/pi,pi/2,1/(2π)", (2 / math.pi, math.pi / 2, 1 / math.tau)),
    ("amp", "(1, 1/(2π))", (1, 1 / math.tau)),
    ("n", "1,024", 1024),  # 1.024 is not a count
    ("d", "1,500", 1.5),  # 1500 λ is not a spacing
    ("steer", " Hansen-Woodyard-0", "hansen-woodyard-0"),
    ("range", "30 dB", 30),
]


@pytest.mark.parametrize(("key", "text", "value"), TYPED)
def test_values_as_people_type_them(key, text, value):
    for written in (f"{key}={text}", link.join({key: text}), f"{key.upper()}={text}"):
        reading = check(link.split(written))
        assert not reading.errors
        assert getattr(reading.settings, key) == pytest.approx(value)


REFUSED = [
    *[
        ("n", t, "1 to 1024")
        for t in ["0", "1025", "2.5", "ten", "", "1e999", "1 0", "10²", "9" * 99]
    ],
    *[("d", t, "10 λ") for t in ["0", "-1", "10.1", "nan", "inf", "1/0", "5 kg", "1 1/2", "1½"]],
    *[("beta", t, "degrees") for t in ["__import__('os')", "1+2", "9**9", "λ/4", "1,2,3", "--5"]],
    *[("d", t, "10 λ") for t in ["4π", "π rad", "1/2π", "1/(2π", "1/(0π)", "/π", "pim", "2/pim"]],
    ("n", "2pi", "1 to 1024"),
    ("d", "20 m", "20.01 λ"),
    ("f", "0", "1 Hz"),
    ("length", "5.1", "5 λ"),
    ("range", "2", "3 dB"),
    ("axis", "w", "x, y, z"),
    ("n", "1,000", "1 or 1000"),
    ("beta", "1,000", "1 or 1000"),
    ("f", "2,400 MHz", "2.4 or 2400"),
]


@pytest.mark.parametrize(("key", "text", "cause"), REFUSED)
def test_refusals_name_the_key_the_value_and_what_is_allowed(key, text, cause):
    with pytest.raises(InputError) as caught:
        Design(**{key: text})
    message = str(caught.value)
    assert (caught.value.key, caught.value.value) == (key, text)
    assert message.startswith(f"{key} = “{text[:40]}") and cause in message
