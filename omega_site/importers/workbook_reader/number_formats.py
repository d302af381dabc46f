"""Compare a stored number, date or time with what its format shows."""

import datetime
import math
import re
from decimal import ROUND_HALF_UP, Context, Decimal
from enum import StrEnum, auto
from functools import lru_cache
from typing import NamedTuple


class CellDoubt(StrEnum):
    """A reason why a cell's stored value may not be what its reader sees."""

    FAILED = auto()
    STALE = auto()
    CLOCK = auto()
    STRUCK = auto()
    PARTLY_STRUCK = auto()
    MAY_BE_STRUCK = auto()
    INVISIBLE = auto()
    PARTLY_INVISIBLE = auto()
    CONDITIONAL = auto()
    SYMBOLS = auto()
    SHIFTED = auto()
    UNCLEAR = auto()


class CellText(NamedTuple):
    """A cell's value in full, with the words of its format. `rounded` is what is shown, if that is less exact."""

    text: str
    doubt: CellDoubt | None = None
    rounded: str = ""


_TOKEN = re.compile(
    r'(?is)"[^"]*"|[\\_*].|\[[^\]]*\]|General|[0#?](?:[0#?.,/]|E[-+])*|\.[0#?]+|AM/PM|A/P|h+|m+|s+|d+|y+|.'
)
_FIGURES = re.compile(r"(?i)General|@|\.?[0#?].*")
# What changes the meaning of a number, when a format adds it.
_MEANINGFUL = re.compile(r"[^\W_]|[%‰<>≤≥'′″?*~≈]")
_WHITE = re.compile(r"(?i)\[(?:white|color ?2)\]")
_CLOCK_PART = re.compile(r"(?i)\[?(h+|m+|s+)\]?")
_SECONDS = {"h": 3600, "m": 60, "s": 1}
_EXACT = Context(prec=700, rounding=ROUND_HALF_UP)


def as_text(value: object) -> str:
    if type(value) is str:
        return value
    if isinstance(value, bool):
        return "true" if value else "false"
    if isinstance(value, float):
        return f"{value:.15g}"
    if isinstance(value, datetime.time | datetime.timedelta):
        seconds, thousandths = divmod(round(_in_seconds(value) * 1000), 1000)
        decimals = f".{thousandths:03}".rstrip("0").rstrip(".")
        return f"{seconds // 3600}:{seconds // 60 % 60:02}:{seconds % 60:02}{decimals}"
    return str(value)


def _in_seconds(value: datetime.time | datetime.timedelta) -> float:
    if isinstance(value, datetime.time):
        value = datetime.datetime.combine(datetime.date.min, value) - datetime.datetime.min
    return value.total_seconds()


def _literal(token: str) -> str:
    if token[0] == "[":
        return token[2:-1].partition("-")[0] if token[1:2] == "$" else ""
    return {'"': token[1:-1], "\\": token[1:], "_": " ", "*": ""}.get(token[0], token)


@lru_cache(maxsize=1024)
def _sections(pattern: str) -> list[list[str]]:
    sections: list[list[str]] = [[]]
    for token in _TOKEN.findall(pattern):
        if token == ";":
            sections.append([])
        else:
            sections[-1].append(token)
    return sections


def _section(value: object, pattern: str) -> list[str] | None:
    """The part of a format that applies to a value. None if conditions choose between parts that differ."""
    sections = _sections(pattern)
    if isinstance(value, str):
        return sections[3] if len(sections) > 3 else next((part for part in sections if "@" in part), ["@"])
    if re.search(r"\[[<>=]", pattern):
        plain = {tuple(token for token in part if token[0] != "[" or token[1:2] == "$") for part in sections}
        return list(plain.pop()) if len(plain) == 1 else _chosen_section(value, sections)
    index = 0 if not isinstance(value, int | float) or value > 0 else 1 if value < 0 else 2
    return sections[index if index < len(sections) and "@" not in sections[index] else 0]


def _chosen_section(value: object, sections: list[list[str]]) -> list[str] | None:
    """The first section whose condition, such as [<10], holds, or that has none."""
    for rank, section in enumerate(sections if isinstance(value, int | float) else ()):
        condition = re.search(r"\[([<>=]+)(-?[0-9]+(?:\.[0-9]+)?)\]", "".join(section))
        if condition is None:
            return section if rank == len(sections) - 1 or rank == 2 else None
        number, bound = float(as_text(value)), float(condition[2])
        if ("<" if number < bound else ">" if number > bound else "=") in condition[1]:
            return section
    return None


def is_written_in_white(value: object, pattern: str) -> bool:
    return bool(_WHITE.search(pattern) and _WHITE.search("".join(_section(value, pattern) or ())))


def formatted(value: object, pattern: str) -> CellText:
    """A value under one of Excel's number formats."""
    stored = as_text(value)
    if isinstance(value, bool):
        # Excel shows a boolean as a text, and LibreOffice as a number.
        words = re.sub(r"[\W\d]", "", formatted(float(value), pattern).text).lower()
        is_plain = words in ("", stored, "vrai" if value else "faux")
        return CellText(
            stored, CellDoubt.INVISIBLE if not _section("", pattern) else None if is_plain else CellDoubt.UNCLEAR
        )
    tokens = _section(value, pattern)
    if tokens is None:
        return CellText(stored, CellDoubt.UNCLEAR)
    if isinstance(value, datetime.time | datetime.timedelta):
        return _time_text(value, _clock(_in_seconds(value), tokens))
    if isinstance(value, datetime.date):
        parts = {token[0].lower() for token in tokens if re.fullmatch("(?i)dd?|m+|y+", token)}
        if parts == {"m"}:
            # These are minutes, of a time that is longer than a day.
            return CellText(stored, CellDoubt.UNCLEAR)
        numbers = (("d", value.day), ("m", value.month), ("y", value.year))
        return _date_text(value, "/".join(f"{number:02}" for part, number in numbers if part in parts))
    places = [place for place, token in enumerate(tokens) if _FIGURES.fullmatch(token)]
    if not any(tokens[place].strip("?") for place in places) and (not places or value == 0):
        return _words_only(stored, "".join(_literal(token) for token in tokens if not _FIGURES.fullmatch(token)))
    before, after = ("".join(map(_literal, part)) for part in (tokens[: places[0]], tokens[places[-1] + 1 :]))
    inside = (_literal(token) for token in tokens[places[0] : places[-1]] if not _FIGURES.fullmatch(token))
    figures = "".join(tokens[place] for place in places)
    # A last comma divides by a thousand.
    if "".join(inside).strip() or figures.endswith(",") or before.strip() in (".", ","):
        return CellText(stored, CellDoubt.UNCLEAR)
    if not _MEANINGFUL.search(before + after):
        before = after = ""
    if not isinstance(value, int | float):
        return CellText((before + stored + after).strip())
    if "%" in tokens:
        value, after = value * 100, after.replace("%", " %").replace("  ", " ")
    if "/" in figures and value % 1:
        return CellText(stored, CellDoubt.UNCLEAR)
    if value == 0 and not re.search("(?i)0|General|@", figures):
        return CellText(stored, CellDoubt.INVISIBLE)
    zeros = re.fullmatch(r"(0+)(?:\.[0#]+)?", figures)
    return _number_text(before, value, _rounded(value, figures), after, len(zeros[1]) if zeros else 0)


def _rounded(value: float, figures: str) -> float:
    if not figures.lstrip(".").startswith(("0", "#", "?")):
        return value
    number, (mantissa, scientific, _) = Decimal(as_text(float(value))), figures.upper().partition("E")
    exponent = (number.adjusted() if scientific else 0) - min(len(mantissa.partition(".")[2]), 30)
    return float(number.quantize(Decimal(1).scaleb(exponent), context=_EXACT))


def _number_text(before: str, value: float, shown: float, after: str, width: int) -> CellText:
    full, rounded = ((before + as_text(float(number)).zfill(width) + after).strip() for number in (value, shown))
    return CellText(full, None, "" if math.isclose(value, shown, rel_tol=1e-9) else rounded)


def _words_only(stored: str, shown: str) -> CellText:
    """A value of which the format shows no figure, but words, a dash or nothing."""
    if _MEANINGFUL.search(shown):
        return CellText(shown)
    return CellText(stored, CellDoubt.UNCLEAR if shown.strip() else CellDoubt.INVISIBLE)


def _clock(seconds: float, tokens: list[str]) -> str:
    """A time as its format shows it. Only a part between brackets, such as [h], counts past the next larger unit."""
    decimals = next((len(token) - 1 for token in tokens if token.startswith(".0")), 0)
    seconds, parts = round(seconds, decimals), []
    for token in tokens:
        if part := _CLOCK_PART.fullmatch(token):
            count = int(seconds // _SECONDS[part[1][0].lower()])
            count = count if token[0] == "[" else count % (24 if token[0] in "hH" else 60)
            parts.append(str(count).zfill(len(part[1])))
        else:
            parts.append(f"{seconds % 1:.{decimals}f}"[1:] if token.startswith(".0") else _literal(token))
    return "".join(parts).strip()


def _time_text(value: datetime.time | datetime.timedelta, shown: str) -> CellText:
    """A time, if what is shown has one reading. “1:30” has two, so it stays as it is shown."""
    stored, spelt = as_text(value), shown.replace(",", ".").lower()
    if re.fullmatch(r"\d+:\d\d", spelt):
        return CellText(shown)
    clock = (
        re.fullmatch(r"(?:(\d+):)?(\d+):(\d\d(?:\.\d+)?)", spelt)
        or re.fullmatch(r"(\d+)\s*h[a-z]*\s*(\d+)()", spelt)
        or re.fullmatch(r"(?:(\d+)\s*h[a-z]*\s*)?(?:(\d+)\s*m[a-z]*\s*)?(?:(\d+(?:\.\d+)?)\s*(?:s[a-z]*)?)?", spelt)
    )
    if not spelt or clock is None or spelt.isdigit():
        return CellText(stored, CellDoubt.UNCLEAR if spelt else CellDoubt.INVISIBLE)
    seconds = sum(float(count or 0) * unit for count, unit in zip(clock.groups(), _SECONDS.values(), strict=True))
    exact = as_text(datetime.timedelta(seconds=seconds))
    if abs(seconds - _in_seconds(value)) >= 60:
        return CellText(stored, CellDoubt.UNCLEAR)
    return CellText(stored, None, "" if exact == stored else exact)


def _date_text(value: datetime.date, shown: str) -> CellText:
    """A date, with what is shown if that lacks its day or its year."""
    parts = re.findall(r"\d+|[^\W\d]+", shown)
    if not parts:
        return CellText(as_text(value), CellDoubt.UNCLEAR if shown else CellDoubt.INVISIBLE)
    numbers = {int(part[-2:]) for part in parts if part.isdecimal()}
    whole = len(parts) > 2 and {value.day, value.year % 100} <= numbers
    return CellText(as_text(value), None, "" if whole else shown)


def compared(value: object, shown: str) -> CellText:
    """A value beside the text that an ods file stores for it, in any locale."""
    # Calamine leaves a time of a day or more as it is written in the file.
    if isinstance(value, str) and (long := re.fullmatch(r"PT(\d{1,7})H(\d\d)M(\d\d(?:\.\d+)?)S", value)):
        value = datetime.timedelta(hours=int(long[1]), minutes=int(long[2]), seconds=float(long[3]))
    stored, shown = as_text(value), shown.strip()
    if isinstance(value, datetime.time | datetime.timedelta):
        return _time_text(value, shown)
    if isinstance(value, datetime.date):
        return _date_text(value, shown)
    if isinstance(value, bool) or not isinstance(value, int | float):
        return CellText(shown or stored, None if shown else CellDoubt.INVISIBLE)
    match = re.fullmatch(r"(\D*?)(-?[.,]?\d(?:[\d\s.,]*\d)?)(?:E([-+]?\d{1,3}))?(\D*)", shown)
    if not match:
        return CellText(stored, CellDoubt.UNCLEAR) if re.search(r"\d", shown) else _words_only(stored, shown)
    before, after = (match[1], match[4]) if _MEANINGFUL.search(match[1] + match[4]) else ("", "")
    figures = "".join(match[2].split())
    # The last point or comma marks either decimals or thousands.
    last = re.fullmatch(r"(.*)[.,](\d*)", figures)
    readings = [re.sub("[.,]", "", figures), *([f"{re.sub('[.,]', '', last[1])}.{last[2]}"] if last else [])]
    for number in (value * 100, value) if "%" in after else (value,):
        for reading in (Decimal(f"{digits}E{match[3] or 0}") for digits in reversed(readings)):
            if abs(float(reading) - number) <= max(0.5001 * 10.0 ** int(reading.as_tuple().exponent), 1e-9 * number):
                width = len(figures) if figures.isdigit() else 0
                return _number_text(before, number, float(reading), re.sub(r"\s*%", " %", after), width)
    return CellText(stored, CellDoubt.UNCLEAR)
