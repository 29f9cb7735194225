"""Links: key=value pairs of typed text. This module knows no keys."""

import re

from ..words import Phrase
from .errors import Edits, InputError

Texts = dict[str, str]

LONGEST_LINK = 500_000  # characters: room for an amplitude and a phase on 128 × 128 elements
_ESCAPES, _UNSAFE = re.compile(r"(?:%[0-9A-Fa-f]{2})+"), re.compile(r"[^A-Za-z0-9_.,/*-]+")


def _unquote(text: str) -> str:
    def decode(run: re.Match[str]) -> str:
        data = bytes.fromhex(run[0].replace("%", ""))
        try:
            return data.decode()
        except UnicodeDecodeError:
            return data.decode("latin-1")  # what older software writes for ° and a hard space

    return _ESCAPES.sub(decode, text)


def _quote(text: str) -> str:
    def encode(run: re.Match[str]) -> str:
        return "".join(f"%{byte:02X}" for byte in run[0].encode(errors="replace"))

    return _UNSAFE.sub(encode, text)


def check_size(link: str, key: str = "", text: str = "") -> None:
    if len(link) > LONGEST_LINK:
        raise InputError(Phrase("error.link-size", size=len(link), limit=LONGEST_LINK), key, text)


def split(link: str) -> Texts:
    """The pairs in a link, which may include the address before its # or ?."""
    if not link:
        return {}
    check_size(link)
    # Half of a character could not be written back into a link.
    pairs = re.sub("[\ud800-\udfff]", "\ufffd", link.strip())
    if not re.match(r"[\w %]+=", pairs):  # otherwise a # or ? is only part of a value
        address, mark, pairs = pairs.partition("#")
        if not pairs:
            address, mark, pairs = address.partition("?")
        if not mark and not re.match(r"(?:https?|file):|[^=]*\.html?$", address, re.IGNORECASE):
            pairs = address
    texts = {}
    for pair in re.split(r"&(?:amp;|#38;)*", pairs.lstrip("#?"), flags=re.IGNORECASE):
        key, _, text = pair.partition("=")
        if key := _unquote(key).strip().casefold():
            # Forms write a space as +. After a digit it cannot be a sign.
            texts[key] = _unquote(re.sub(r"(?<=[0-9])\+", " ", text))
    return texts


def join(texts: Texts) -> str:
    return "&".join(f"{_quote(key)}={_quote(text)}" for key, text in texts.items())


def edited(texts: Texts, edits: Edits) -> Texts:
    return {key: text for key, text in {**texts, **edits}.items() if text is not None}
