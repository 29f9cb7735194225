"""Split and join links. This module does not know what any key means.

A *link* is the lab's state as text, such as "n=8&d=0.5". It follows the # in the page's address.
"""

import re

from ..words import Phrase
from .errors import Edits, InputError

#: The text that a link gives for each of its keys, exactly as it was typed.
Texts = dict[str, str]

LONGEST_LINK = 500_000  # characters: room for an amplitude and a phase on 128 × 128 elements

_PERCENT_ESCAPES = re.compile(r"(?:%[0-9A-Fa-f]{2})+")
_NEEDS_ESCAPING = re.compile(r"[^A-Za-z0-9_.,/*-]+")
#: An &, which may have been escaped for HTML once or several times on its way to the user.
_PAIR_SEPARATOR = re.compile(r"&(?:amp;|#38;)*", re.IGNORECASE)
#: The address of a page, such as "https://example.org/lab/" or "index.html".
_PAGE_ADDRESS = re.compile(r"(?:https?|file):|[^=]*\.html?$", re.IGNORECASE)


def _percent_decode(text: str) -> str:
    """Replace escapes such as %C2%B0 by the characters that they stand for."""

    def decode(escapes: re.Match[str]) -> str:
        """Decode one run of escapes, which may hold characters of several bytes."""
        data = bytes.fromhex(escapes[0].replace("%", ""))
        try:
            return data.decode()
        except UnicodeDecodeError:
            return data.decode("latin-1")  # older software writes ° and a no-break space this way

    return _PERCENT_ESCAPES.sub(decode, text)


def _percent_encode(text: str) -> str:
    """Escape the characters that are not safe in an address. Lists and fractions stay readable."""

    def encode(characters: re.Match[str]) -> str:
        """Escape each byte of one run of unsafe characters, in UTF-8."""
        return "".join(f"%{byte:02X}" for byte in characters[0].encode(errors="replace"))

    return _NEEDS_ESCAPING.sub(encode, text)


def check_size(link: str, key: str = "", text: str = "") -> None:
    """Reject a link that is too long. `key` and `text` name the edit that made it so, if any."""
    if len(link) > LONGEST_LINK:
        raise InputError(Phrase("error.link-size", size=len(link), limit=LONGEST_LINK), key, text)


def _without_address(link: str) -> str:
    """Return only the key=value pairs of a link, which follow the # or the ? of a full address."""
    starts_with_a_pair = re.match(r"[\w %]+=", link)
    if starts_with_a_pair:
        return link  # any # or ? in it is part of a value
    before_fragment, _, fragment = link.partition("#")
    if fragment:
        return fragment
    address, question_mark, query = before_fragment.partition("?")
    if question_mark:
        return query
    return "" if _PAGE_ADDRESS.match(address) else address


def split(link: str) -> Texts:
    """Return the text of each key in a link. The link may include the page's address.

    >>> split("https://example.org/lab/#N=8&beta=90%C2%B0")
    {'n': '8', 'beta': '90°'}
    """
    if not link:
        return {}
    check_size(link)
    # A lone surrogate is half of a character, and could not be written back into a link.
    link = re.sub("[\ud800-\udfff]", "\ufffd", link.strip())
    texts = {}
    for pair in _PAIR_SEPARATOR.split(_without_address(link).lstrip("#?")):
        key, _, text = pair.partition("=")
        if key := _percent_decode(key).strip().casefold():
            # Web forms write a space as +, as in "300+MHz", so a + after a digit is read as a
            # space. Any other + is kept, because it may be a sign, as in "+90" or "1e+3".
            texts[key] = _percent_decode(re.sub(r"(?<=[0-9])\+", " ", text))
    return texts


def join(texts: Texts) -> str:
    """Write keys and their texts as a link, without an address. This is the inverse of `split`."""
    pairs = (f"{_percent_encode(key)}={_percent_encode(text)}" for key, text in texts.items())
    return "&".join(pairs)


def edited(texts: Texts, edits: Edits) -> Texts:
    """Return a copy of a link's texts with the edits applied. An edit of None removes its key.

    >>> edited({"n": "8", "d": "0.5"}, {"n": None, "beta": "90"})
    {'d': '0.5', 'beta': '90'}
    """
    return {key: text for key, text in {**texts, **edits}.items() if text is not None}
