"""The readers of a log's cells. Each takes a text and its column's unit, and raises `BadValue`."""

import datetime
import re
from collections.abc import Callable
from functools import lru_cache

from omega_site.core.choice import BadValue, Choice, expected_choices
from omega_site.core.messages import say
from omega_site.core.spelling import one_line
from omega_site.records.logs.entries import Moment
from omega_site.records.parsing import values
from omega_site.records.spreadsheets import cell_values
from omega_site.records.spreadsheets.cell_values import BadColumn

LogCellReader = Callable[[str, str], object]
# Maintenance systems write 31/12/9999 for "no end", and a lost digit gives the year 202.
FIRST_YEAR, LAST_YEAR = 1950, 2100
_TIME = re.compile(
    r"(?:T| à | at |,? )(?P<hour>[0-9]{1,2}) ?(?:h|[:h] ?(?P<minute>[0-5][0-9])(?::[0-5][0-9](?:[.,][0-9]+)?)?)"
    r" ?(?P<half>[AP]M)? ?(?:(?P<universal>Z|UTC|[-+]00:?00)|[-+][0-9]{2}:?[0-9]{2})?$",
    re.IGNORECASE,
)
_LIST_SEPARATOR = re.compile(r"([,+;\n])")
_STILL_OPEN = {"encours", "ouvert", "ouverte", "open", "ongoing", "pending", "inprogress", "afaire"}


def is_empty(text: str) -> bool:
    """Whether a cell that should hold a date or a time says only that there is none."""
    return cell_values.means_no_value(text) or cell_values.name_key(text) in _STILL_OPEN


def moment(text: str, order: str = "") -> Moment:
    """Read a date and its time, to the minute: Excel drops the seconds when it saves.

    Midnight is no time, as a spreadsheet shows a day alone that way. Nor is universal time, which is not the plant's.
    """
    text = one_line(text[:80])
    if time := _TIME.search(text):
        hour = int(time["hour"])
        if hour > (12 if time["half"] else 23):
            raise BadValue(say("a date"), values.example("2026-03-02 14:30"))
        if time["universal"]:
            return Moment(_day(values.date(text).isoformat(), order))
        hour = hour % 12 + 12 * (time["half"].upper() == "PM") if time["half"] else hour
        return Moment(_day(text[: time.start()].rstrip(", "), order), hour * 60 + int(time["minute"] or 0) or None)
    fraction = float(f"0.{text[6:]}") if cell_values.DAY_NUMBER.fullmatch(text) else 0
    return Moment(_day(text, order), min(round(fraction * 86400) // 60, 1439) or None)


@lru_cache(maxsize=8192)
def _day(text: str, order: str) -> datetime.date:
    try:
        day, _ = cell_values.date(text, order)
    except BadColumn as problem:
        hint = say(
            "Dates have the day first, unless the heading says otherwise, as in “date (mm/dd/yyyy)”. "
            "2026-03-02 reads one way only."
        )
        raise BadValue(problem.expected, hint) from None
    assert isinstance(day, datetime.date)
    if not FIRST_YEAR <= day.year <= LAST_YEAR:
        expected = say("a date from {first} to {last}", first=str(FIRST_YEAR), last=str(LAST_YEAR))
        raise BadValue(expected, say("Correct the year. What has not happened yet is left blank."))
    return day


def measured_time(text: str, unit: str) -> object:
    try:
        return cell_values.duration("<≤")(text, unit)[0]
    except BadColumn as problem:
        hint = say("Add the unit to the cell, or to the heading as in “response_time (s)”.")
        raise BadValue(problem.expected, hint) from None


def word_of(choices: type[Choice]) -> LogCellReader:
    """Make a reader of a closed list. It suggests nothing: “non conforme” is nearest to “conforme”."""

    def read(text: str, unit: str) -> object:
        if member := cell_values.named(choices, text):
            return member
        raise BadValue(expected_choices(choices), choices.other_names())

    return read


def text_as_given(text: str, unit: str) -> object:
    return one_line(text)


def list_parts(text: str) -> list[str]:
    """The entries of a list in a cell, each followed by its separator. Joined, they give the text again."""
    return _LIST_SEPARATOR.split(text)


def list_entries(text: str) -> list[str]:
    return [entry.strip() for entry in list_parts(text)[::2] if entry.strip()]
