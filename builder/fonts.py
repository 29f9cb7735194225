"""Prepare the page's two typefaces. js/ui/shell/fonts.js gives them to the browser.

Each typeface is a WOFF2 file for each of its weights, by the weight's CSS number.
"""

from pathlib import Path

from .environment import MODULES, ROOT, cached, node

_SUBSET_SCRIPT = Path(__file__).with_name("subset.mjs")

# This package has the whole of Noto Sans. Fontsource's files omit the subscripts, such as ₀ and ₙ.
_NOTO_SANS = MODULES / "@expo-google-fonts/noto-sans"
_NOTO_SANS_FILES = {
    "400": _NOTO_SANS / "400Regular/NotoSans_400Regular.ttf",
    "600": _NOTO_SANS / "600SemiBold/NotoSans_600SemiBold.ttf",
}


def _from_to(first: str, last: str) -> str:
    """Return the characters from `first` to `last`, including both, in Unicode's order."""
    return "".join(map(chr, range(ord(first), ord(last) + 1)))


#: The characters that are kept from Noto Sans. It has no arrows, and few mathematical operators.
_CHARACTERS = "".join(
    [
        _from_to(" ", "~"),  # ASCII
        _from_to("\N{NO-BREAK SPACE}", "ÿ"),  # Latin-1: accented letters, and ° ± ² · ×
        _from_to("\N{GREEK CAPITAL LETTER ALPHA}", "Ω"),
        _from_to("\N{GREEK SMALL LETTER ALPHA}", "ω"),
        _from_to("⁰", "ₜ"),  # superscripts and subscripts
        "ϕᴴᵏᵖᵢⱼ−‐‑–—‘’“”…‹›′″",
        "\N{COMBINING MACRON}",  # for the n̄ of a Taylor taper
        "\N{THIN SPACE}\N{NARROW NO-BREAK SPACE}",
    ]
)


def latin_and_greek() -> dict[str, bytes]:
    """Return Noto Sans, reduced to the characters that the lab needs."""

    def write_subsets(folder: Path) -> None:
        characters = folder / "characters.txt"  # not an argument, which Windows might re-encode
        characters.write_text(_CHARACTERS, "utf-8")
        for weight, font in _NOTO_SANS_FILES.items():
            node(_SUBSET_SCRIPT, font, characters, folder / f"{weight}.woff2")

    inputs: list[Path | str] = [Path(__file__), _SUBSET_SCRIPT, ROOT / "package-lock.json"]
    folder = cached("typeface", inputs, write_subsets)
    return {weight: (folder / f"{weight}.woff2").read_bytes() for weight in _NOTO_SANS_FILES}


def thai() -> dict[str, bytes]:
    """Return the Thai characters of Noto Sans Thai."""
    folder = MODULES / "@fontsource/noto-sans-thai/files"
    return {
        weight: (folder / f"noto-sans-thai-thai-{weight}-normal.woff2").read_bytes()
        for weight in ("400", "600")
    }
