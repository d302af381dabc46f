"""What a heading adds to its name: a unit, the order of a date, or a word on its format."""

import re
import unicodedata
from contextlib import suppress

from omega_site.core.choice import BadValue
from omega_site.records.parsing import values

_QUALIFIED = re.compile(r"(.+?) ?[(\[](?:en |in )?([^()\[\]]+)[)\]]|(.+) (?:en|in) (\S+)")
FORMAT_HINTS = {"ouinon", "on", "yesno", "yn", "hhmmss", "aaaammjj", "yyyymmdd"}
DATE_ORDERS = {"jjmmaaaa": "day-first", "ddmmyyyy": "day-first", "mmjjaaaa": "month-first", "mmddyyyy": "month-first"}


def is_unit(text: str) -> bool:
    with suppress(BadValue):
        return text == "%" or (text.isalpha() and bool(values.duration(f"1 {text}")))
    return False


def split_heading(heading: str) -> tuple[str, str] | None:
    """A heading's name and what follows it, as in “Temps (s)” or “Temps en s”."""
    match = _QUALIFIED.fullmatch(unicodedata.normalize("NFKC", heading[:200]))
    return (match[1] or match[3], match[2] or match[4]) if match else None


def unit_of(heading: str) -> str:
    parts = split_heading(heading)
    return unit if parts and is_unit(unit := parts[1].strip(" .").lower()) else ""
