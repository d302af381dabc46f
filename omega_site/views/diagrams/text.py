"""Measure and wrap labels. Diagrams use Arial, whose widths Helvetica and Liberation Sans share."""

import re
import unicodedata
from functools import cache, lru_cache

from omega_site.core.immutable import immutable

FONT = "Arial, 'Liberation Sans', Helvetica, sans-serif"
# Thousandths of the font's size.
_WIDTHS = {
    character: width
    for width, characters in {
        222: "ijl’‘'",
        278: " \xa0!,./:;I[\\]ft|",
        334: "()-`r{}“”·²³¹",
        400: '"*°',
        500: "Jcksvxyz^⁰⁴⁵⁶⁷⁸⁹⁻",
        556: "#$0123456789?L_abdeghnopqu«»–",
        611: "+<=>~×−FTZ",
        667: "&ABEKPSVXY",
        722: "CDHNRUw",
        778: "GOQ",
        889: "%Mm",
    }.items()
    for character in characters
}
_WIDEST = 1020
_PICTURE = 1400
_BOLD_EXTRA = 60


@immutable
class Line:
    """One line of a label, with its font size, its weight and the `role` that picks its colour."""

    text: str
    size: float = 12
    bold: bool = False
    role: str = "text"

    @property
    def width(self) -> float:
        return self._width_of(self.text)

    @property
    def height(self) -> float:
        return self.size + 3

    def wrapped(self, width: float) -> list["Line"]:
        """Break at spaces and after hyphens; within a word only if it is too long for a line of its own."""
        if self._fits(self.text, width):
            return [self._with_text(self.text)] if self.text.strip() else []
        lines = [""]
        for word in re.findall(r"[^ /-]*[/-]+(?=[^ ])|[^ ]+ *", self.text):
            if lines[-1] and not self._fits(lines[-1] + word, width):
                lines.append("")
            if self._fits(word, width):
                lines[-1] += word
                continue
            for character in word:
                if lines[-1] and not self._fits(lines[-1] + character, width):
                    lines.append("")
                lines[-1] += character
        return [self._with_text(line) for line in lines if line.strip()]

    def shortened(self, width: float, most: int) -> "Line":
        """The line, cut short with an ellipsis if it would take more than `most` lines of that width."""
        if self.width <= width or len(lines := self.wrapped(width)) <= most:
            return self
        letters = sum(len(line.text.replace(" ", "")) for line in lines[:most])
        ends = [position + 1 for position, character in enumerate(self.text) if character != " "]
        while len((short := self._with_text(self.text[: ends[letters - 1]] + "…")).wrapped(width)) > most:
            letters -= 1
        return short

    @property
    def longest_word(self) -> float:
        return max(map(self._width_of, self.text.split(" ")))

    def _with_text(self, text: str) -> "Line":
        return Line(text.strip(" "), self.size, self.bold, self.role)

    def _fits(self, text: str, width: float) -> bool:
        return self._width_of(text.strip(" ")) <= width

    def _width_of(self, text: str) -> float:
        return (_length(text) + _BOLD_EXTRA * self.bold * len(text)) * self.size / 1000


@lru_cache(maxsize=8192)
def _length(text: str) -> int:
    return sum(map(_advance, text))


@cache
def _advance(character: str) -> int:
    """A character that is not listed is taken to be as wide as any."""
    if ord(character) >= 0x2600:
        return _PICTURE
    letter = unicodedata.normalize("NFD", character)[0]
    # An accented i is wider than a plain one.
    return _WIDTHS.get(character) or max(_WIDTHS.get(letter, _WIDEST), 278)
