"""The one reader of CSV, as spreadsheets save it in any language."""

import csv
import io
import re
from collections.abc import Callable, Iterator
from functools import partial
from typing import NamedTuple

from omega_site.core.messages import say

CSV_SUFFIXES = (".csv", ".tsv", ".txt")
# How far down a sheet or a log its header is looked for.
HEADER_ROWS = 50
_SEPARATORS = ";,\t|"
# Excel's own first line. The separator that it names is not trusted: people edit the file and leave the line.
_DECLARATION = re.compile(r'"?sep=."?\n', re.IGNORECASE)
_SAMPLE_CHARACTERS = 100_000
UNCLOSED_QUOTE = say("A cell that starts with a double quote does not end with one, or a cell is too long.")


class CsvRow(NamedTuple):
    """The cells of a row, and the line of the file on which it starts."""

    line: int
    cells: list[str]


class UnreadableRow(ValueError):
    """A row with a quotation mark that is never closed, or with a cell that is too long."""

    def __init__(self, line: int) -> None:
        self.line = line


class CsvReader:
    """A reader of CSV text with "\\n" line ends, which detects the separator.

    The separator chosen is the one that gives the start of the text the best `score`. With `skip_spaces`, a quotation
    mark may open a cell even after spaces.
    """

    def __init__(self, text: str, score: Callable[[Iterator[list[str]]], int], skip_spaces: bool = False) -> None:
        declaration = _DECLARATION.match(text)
        self._text, self._first_line = (text[declaration.end() :], 2) if declaration else (text, 1)
        self._reader = partial(csv.reader, skipinitialspace=skip_spaces)
        sample = self._text[:_SAMPLE_CHARACTERS]
        self.separator = max(
            _SEPARATORS, key=lambda separator: score(self._reader(io.StringIO(sample), delimiter=separator))
        )

    def rows(self) -> Iterator[CsvRow]:
        """Every row, the empty ones too. Raises `UnreadableRow`."""
        reader, line = self._reader(io.StringIO(self._text), delimiter=self.separator, strict=True), self._first_line
        try:
            for cells in reader:
                yield CsvRow(line, cells)
                line = self._first_line + reader.line_num
        except csv.Error:
            raise UnreadableRow(line) from None
