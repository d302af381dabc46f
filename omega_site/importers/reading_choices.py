"""The user's answers, where a spreadsheet can be read in two ways."""

from dataclasses import dataclass
from typing import Literal

ReadOrSkip = Literal["read", "skip"]
DateOrder = Literal["day-first", "month-first"]


@dataclass(frozen=True)
class ReadingChoices:
    """The options of an import that say what counts. Where one is None and is needed, the import asks for it."""

    hidden_rows: ReadOrSkip | None = None
    hidden_columns: ReadOrSkip | None = None
    struck: ReadOrSkip | None = None
    rounded: Literal["stored", "shown"] | None = None
    conflicts: Literal["study", "file"] | None = None
    dates: DateOrder | None = None
