"""Parse numbers, levels, durations, frequencies and dates in each accepted spelling. Numbers are exact."""

import datetime
import re
from fractions import Fraction
from functools import lru_cache

from omega_site.core import limits
from omega_site.core.choice import BadValue
from omega_site.core.messages import Message, say
from omega_site.core.spelling import one_line, without_accents, word_key
from omega_site.core.units import DAY, HOUR, MINUTE, MONTH, NO_TIME, YEAR, Duration, FrequencyClass, PerHour, PerYear


def example(text: str) -> Message:
    return say("For example: {example}", example=text)


_YES = {"yes", "true", "oui", "vrai"}
_NO = {"no", "false", "non", "faux"}


def answer(text: str) -> bool | None:
    """Parse yes or no, in English or French. Any other text gives None."""
    word = text.casefold()
    return True if word in _YES else False if word in _NO else None


def yes_or_no(text: str) -> bool:
    value = answer(text)
    if value is None:
        raise BadValue(say("yes or no"), say("Write yes or no. A reason goes in {{value: yes, why: …}}."))
    return value


_SIGNS = str.maketrans("⁰¹²³⁴⁵⁶⁷⁸⁹⁻⁺−–‑", "0123456789-+---")
_SUPERSCRIPT = re.compile("[⁻⁺]?[⁰¹²³⁴⁵⁶⁷⁸⁹]+")
_DECIMAL = r"(?:[0-9]{1,3}(?: [0-9]{3})+|[0-9]+)(?:[.,][0-9]+)?|[.,][0-9]+"
_NUMBER = re.compile(
    rf"(?P<sign>[-+])?(?:(?P<plain>{_DECIMAL})(?: ?e ?(?P<e>[-+]?[0-9]+))?"
    rf"|(?:(?P<factor>{_DECIMAL})(?: ?[.x×*·⋅] ?| ))?10(?:\^|(?=-))(?P<power>[-+]?[0-9]+))(?P<percent> ?%)?"
)
_A_NUMBER = say("a number")


def _normalised(text: str) -> str:
    """Lower case, single plain spaces, and ⁻³ as ^-3."""
    return one_line(_SUPERSCRIPT.sub(r"^\g<0>", text).translate(_SIGNS).lower())


def number(text: str) -> Fraction:
    match = _NUMBER.fullmatch(_normalised(text)) if len(text) <= limits.NUMBER_LENGTH else None
    if not match:
        raise BadValue(_A_NUMBER, example("0.01, 1e-2, 6.10-3, 1 %"))
    digits, exponent = match["plain"] or match["factor"] or "1", match["e"] or match["power"]
    if not exponent and not match["percent"] and re.fullmatch(r"[1-9][0-9]{0,2},[0-9]{3}", digits):
        hint = say(
            "The comma may mark thousands or decimals. Write {thousands} or {decimals}.",
            thousands=digits.replace(",", ""),
            decimals=digits.replace(",", "."),
        )
        raise BadValue(say("a number with one reading"), hint)
    if abs(int(exponent or 0)) > limits.EXPONENT:
        raise BadValue(_A_NUMBER, say("An exponent lies between -{most} and {most}.", most=limits.EXPONENT))
    value = Fraction(digits.replace(" ", "").replace(",", ".")) * Fraction(10) ** int(exponent or 0)
    return value / (100 if match["percent"] else 1) * (-1 if match["sign"] == "-" else 1)


def amount(text: str) -> Fraction:
    if (value := number(text)) < 0:
        raise BadValue(say("a number of 0 or more"), example("0, 2.5, 120"))
    return value


def positive(text: str) -> Fraction:
    if (value := number(text)) <= 0:
        raise BadValue(say("a number above 0"), example("40, 1e-2"))
    return value


def probability(text: str) -> Fraction:
    if not 0 <= (value := number(text)) <= 1:
        raise BadValue(say("a number from 0 to 1, or a percentage"), example("0.9, 90 %"))
    return value


def failure_probability(text: str) -> Fraction:
    if not 0 < (value := number(text)) <= 1:
        raise BadValue(say("a probability above 0 and at most 1"), example("2e-2"))
    return value


def distance(text: str) -> Fraction:
    return amount(text.removesuffix("m").rstrip())


def _whole_number(text: str, prefix: str, most: int, expected: Message, hint: Message) -> int:
    match = re.fullmatch(rf"(?:{prefix}[ -]?)?0?([0-9])(?:[.,]0)?", _normalised(text))
    if not match or int(match[1]) > most:
        raise BadValue(expected, hint)
    return int(match[1])


def level(text: str) -> int:
    return _whole_number(text, "nc", 4, say("a confidence level from 0 to 4"), example("2, NC 2"))


def sil(text: str) -> int:
    return _whole_number(text, "sil", 4, say("a SIL from 0 to 4"), example("2, SIL 2"))


def score(text: str) -> int:
    return _whole_number(text, "", 3, say("a whole number from 0 to 3"), example("2"))


def coverage(text: str) -> bool | Fraction:
    yes_no = answer(text)
    if yes_no is not None:
        return yes_no
    try:
        return probability(text)
    except BadValue:
        raise BadValue(say("yes, no or a coverage"), example("yes, 90 %")) from None


_UNITS = {
    name: Fraction(seconds)
    for seconds, names in (
        (Fraction(1, 1000), "ms millisecond milliseconds milliseconde millisecondes"),
        (1, "s sec secs second seconds seconde secondes"),
        (MINUTE, "min mins mn minute minutes"),
        (HOUR, "h hr hrs hour hours heure heures"),
        (DAY, "d j day days jour jours"),
        (7 * DAY, "wk week weeks sem semaine semaines"),
        (MONTH, "month months mois"),
        (YEAR, "y yr yrs year years an ans annee annees"),
    )
    for name in names.split()
}
_SPAN = re.compile(rf" ?((?:{_DECIMAL})(?:e[-+]?[0-9]+)?) ?([a-z]+)")


@lru_cache(maxsize=1024)
def duration(text: str) -> Duration:
    bad_duration = BadValue(
        say("a duration with its unit"), example("200 ms, 30 s, 5 min, 1 h 30 min, 2 d, 6 months, 1 yr")
    )
    rest, total, unit = without_accents(_normalised(text[: 2 * limits.NUMBER_LENGTH])), Fraction(0), None
    if len(text) > 2 * limits.NUMBER_LENGTH:
        raise bad_duration
    while match := _SPAN.match(rest):
        smaller = _UNITS.get(match[2])
        if smaller is None or (unit is not None and smaller >= unit):
            raise bad_duration
        unit, rest = smaller, rest[match.end() :]
        total += number(match[1]) * unit
    if unit in (HOUR, MINUTE) and re.fullmatch(" ?[0-5][0-9]", rest):
        return Duration(total + int(rest) * Fraction(unit or 0) / 60)
    if unit is None or rest:
        raise bad_duration
    return Duration(total)


def lasting(text: str) -> Duration:
    if (value := duration(text)) == NO_TIME:
        raise BadValue(say("a duration above 0"), example("2 h, 6 months"))
    return value


_CLASS = re.compile(r"f ?(-?[0-9]{1,2})")
_RATE = re.compile(r"(.+?)(?: times| fois)?(?: ?/ ?| per | par | a )(.+)|(.+?)[ .]?(an|yr|h)\^?-1")


def frequency(text: str) -> FrequencyClass | PerYear:
    normalised = _normalised(text) if len(text) <= 2 * limits.NUMBER_LENGTH else ""
    if match := _CLASS.fullmatch(normalised):
        return FrequencyClass(int(match[1]))
    rate = _RATE.fullmatch(normalised)
    times, period = (rate[1] or rate[3], rate[2] or rate[4]) if rate else (normalised, "yr")
    try:
        return PerYear(positive(times) / lasting(period if period[0].isdigit() else f"1 {period}").years)
    except BadValue as problem:
        if "thousands" in problem.hint.args:
            raise
        hint = example("F2, 6e-3/yr, 2/month, {rate: 1e-2, per: transfer, times: 40}")
        raise BadValue(say("a frequency above 0"), hint) from None


def letter(text: str) -> str:
    """Parse a class of probability, from A to E."""
    if text.upper() not in tuple("ABCDE"):
        raise BadValue(say("a class of probability, from A to E"), example("D"))
    return text.upper()


def failure_rate(text: str) -> PerHour:
    """Parse a failure rate with its unit.

    Handbooks give rates by the hour, the year or the billion hours, so a bare number is refused.
    """
    normalised = _normalised(text) if len(text) <= 2 * limits.NUMBER_LENGTH else ""
    try:
        if in_fit := re.fullmatch(r"(.+?) ?fits?", normalised):
            return PerHour(positive(in_fit[1]) / 10**9)
        if _RATE.fullmatch(normalised) and isinstance(yearly := frequency(text), PerYear):
            return PerHour(yearly.value * HOUR / YEAR)
    except BadValue as problem:
        if "thousands" in problem.hint.args:
            raise
    raise BadValue(say("a rate above 0, with its unit"), example("2.5e-6/h, 2500 FIT, 0.02/yr"))


def hours(text: str) -> Fraction:
    """Parse a number of hours, or any duration, into hours."""
    return lasting(text).seconds / HOUR if re.search(r"[a-df-wyz]", text.lower()) else positive(text)


_MAX_COUNT = 1_000_000


def count(least: int, text: str) -> int:
    value = number(text)
    if value.denominator != 1 or not least <= value <= _MAX_COUNT or "%" in text:
        raise BadValue(say("a whole number from {least} to {most}", least=least, most=_MAX_COUNT), example("12"))
    return int(value)


_ZONE = r"[Zz]|UTC|[-+][0-9]{2}(?::?[0-9]{2})?"
_TIME = rf"(?:(?:[Tt]| +)([01]?[0-9]|2[0-3]):[0-5][0-9](?::[0-5][0-9](?:[.,][0-9]+)?)? ?({_ZONE})?)?"
_YEAR_FIRST = re.compile(rf"([0-9]{{4}})[-/]([0-9]{{1,2}})[-/]([0-9]{{1,2}}){_TIME}")
_DAY_FIRST = re.compile(rf"([0-9]{{1,2}})[-/.]([0-9]{{1,2}})[-/.]([0-9]{{4}}){_TIME}")
# An editor in France that stores universal time writes midnight as 22:00 or 23:00 of the day before.
_MIDNIGHT_IN_FRANCE = 22


def date(text: str) -> datetime.date:
    """Parse a date. A time of day after it is left out, unless it puts the day in doubt."""
    year_first, day_first = _YEAR_FIRST.fullmatch(text), _DAY_FIRST.fullmatch(text)
    if (match := year_first or day_first) and match[5]:
        is_universal = not re.search("[1-9]", match[5])
        if is_universal and int(match[4]) >= _MIDNIGHT_IN_FRANCE:
            hint = say("So late in universal time, it may be the next day at the plant. Write the day alone.")
            raise BadValue(say("a date with one reading"), hint)
    parts = year_first.group(1, 2, 3) if year_first else day_first.group(3, 2, 1) if day_first else (0, 0, 0)
    try:
        return datetime.date(*map(int, parts))
    except ValueError:
        raise BadValue(say("a date"), say("Write 2026-03-02, or 02/03/2026 with the day first.")) from None


def vote(text: str) -> tuple[int, int]:
    match = re.fullmatch(r"([0-9]{1,3})(?:oo|sur)([0-9]{1,3})", word_key(text))
    if not match or not 1 <= int(match[1]) <= int(match[2]):
        raise BadValue(say("a vote: how many channels must work, out of how many"), example("1oo2, 2oo3"))
    return int(match[1]), int(match[2])
