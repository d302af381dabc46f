"""Text for a stream that lacks some of its characters, with the same meaning: 10⁶ becomes 10^6, and never 106."""

import re
import unicodedata
from typing import Any, TextIO

_SUPERSCRIPTS, _SUBSCRIPTS = "⁰¹²³⁴⁵⁶⁷⁸⁹⁺⁻⁼⁽⁾ⁿ", "₀₁₂₃₄₅₆₇₈₉₊₋"
_PIECE = re.compile(f"[{_SUPERSCRIPTS}]+|[{_SUBSCRIPTS}]+|[^\\x00-\\x7f]")
_SPELLINGS = {
    "x": "×✕✗",
    "*": "·⋅∙•●",
    "#": "■",
    "[ ]": "☐",
    "/": "÷⁄∕",
    "-": "−–—‐‑‒",
    "+/-": "±",
    "<=": "≤⩽",
    ">=": "≥⩾",
    "<<": "≪",
    ">>": "≫",
    "!=": "≠",
    "~": "≈≃∼",
    "->": "→",
    "<-": "←",
    "<->": "↔",
    "=>": "⇒",
    "<=>": "⇔",
    '"': "“”«»„″",
    "'": "‘’′",
    "(up)": "▲↑",
    "(down)": "▼↓",
    "(ok)": "✓✔",
    "(per mille)": "‰",
    "sqrt": "√",
    "infinity": "∞",
    "Sum": "∑",
    "Product": "∏",
    "Delta": "∆",
    "lambda": "λ",
    "Lambda": "Λ",
    "u": "µ",
    "deg": "°",
    "section": "§",
    "EUR": "€",
    "GBP": "£",
    "(c)": "©",
    "(R)": "®",
    "oe": "œ",
    "OE": "Œ",
    "ae": "æ",
    "AE": "Æ",
    "o": "ø",
    "O": "Ø",
    "ss": "ß",
}
_EQUIVALENTS = {character: spelling for spelling, characters in _SPELLINGS.items() for character in characters}
# Spelled as a word, which a space keeps apart from what is next to it.
_WORD_SIGNS = "√∞∑∏∆§€£"
_GREEK_LETTER = re.compile(r"GREEK (SMALL|CAPITAL) LETTER (\w+)")


def in_encoding(text: str, encoding: str) -> str:
    """The text, with an ASCII spelling for whatever `encoding` lacks. At worst that is the character's number."""

    def spelled(piece: re.Match[str]) -> str:
        return piece[0] if _fits(piece[0], encoding) else _spelling(piece, encoding)

    return text if _fits(text, encoding) else _PIECE.sub(spelled, unicodedata.normalize("NFC", text))


def _fits(text: str, encoding: str) -> bool:
    try:
        text.encode(encoding)
    except UnicodeEncodeError:
        return False
    return True


def _spelling(piece: re.Match[str], encoding: str) -> str:
    text, before, after = piece[0], piece.string[: piece.start()][-1:], piece.string[piece.end() :][:1]
    plain = unicodedata.normalize("NFKC", text)
    # A whole exponent is respelled, even if the encoding has some of its digits: 10¹⁰ is not 10¹^0.
    if text[0] in _SUPERSCRIPTS:
        return "^" + in_encoding(plain, encoding) + " " * after.isdecimal()
    if text[0] in _SUBSCRIPTS:
        return "_" + in_encoding(plain, encoding) + " " * after.isdecimal()
    if text == "μ" and _fits("µ", encoding):
        return "µ"
    if greek := _GREEK_LETTER.fullmatch(unicodedata.name(text, "")):
        word = _EQUIVALENTS.get(text) or (greek[2].lower() if greek[1] == "SMALL" else greek[2].title())
        return " " * (before.isascii() and before.isalnum()) + word + " " * after.isalnum()
    if text in _EQUIVALENTS:
        return _EQUIVALENTS[text] + " " * (text in _WORD_SIGNS and after.isalnum())
    if "⁄" in plain:
        return " " * before.isdecimal() + plain.replace("⁄", "/")
    if plain != text and not plain.isdecimal() and not unicodedata.decomposition(text).startswith("<super>"):
        return in_encoding(plain, encoding)
    # Only a letter may lose its marks: without its stroke, ≮ would say the opposite.
    letter = unicodedata.normalize("NFKD", text)[0]
    return letter if text.isalpha() and letter.isascii() else f"<U+{ord(text):04X}>"


class CodePageStream:
    """A text stream that respells what its encoding lacks."""

    def __init__(self, stream: TextIO) -> None:
        self._stream = stream

    def write(self, text: str) -> int:
        # Click writes bytes to find out whether a stream takes them.
        return self._stream.write(in_encoding(text, self._stream.encoding) if isinstance(text, str) else text)

    def __getattr__(self, name: str) -> Any:
        return getattr(self._stream, name)
