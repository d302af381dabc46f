"""Write a value for a cell or a record, in a spelling that reads back as the very same value."""

import re
from decimal import Context, Decimal
from fractions import Fraction
from functools import lru_cache
from typing import Any

from omega_site.core.choice import BadValue, Choice
from omega_site.core.units import HOUR, YEAR, Duration, FrequencyClass, PerHour, PerYear
from omega_site.i18n import ENGLISH, Language
from omega_site.records.models.choices import Method
from omega_site.records.models.quantities import FromTask, PerOperation
from omega_site.records.parsing import values
from omega_site.records.parsing.nodes import Plain

_DIGITS = 40
_TIMES = r" [×x*] (?P<times>[^×*]+?) ?(?:/|per |par |a )(?:yr|year|an)"
_PER_OPERATION = re.compile(rf"(?P<rate>[0-9][^×*]*?)(?:(?: per | par | ?/ ?)(?P<per>.+))?{_TIMES}")
_FROM_TASK = re.compile(rf"(?P<task>[\w.-]+), (?P<method>[A-Za-z]+){_TIMES}")


def _decimal(value: Fraction, digits: int = _DIGITS) -> Decimal:
    context = Context(prec=digits)
    return context.divide(value.numerator, value.denominator).normalize(context)


def _has_finite_decimals(value: Fraction) -> bool:
    return Fraction(_decimal(value)) == value


def exact_number(value: Fraction, language: Language = ENGLISH) -> str:
    """A number in full. One whose decimals never end is cut at 17 figures."""
    number = _decimal(value) if _has_finite_decimals(value) else _decimal(value, 17)
    text = f"{number:f}" if -2 <= number.adjusted() <= 8 else f"{number:e}"
    return _unambiguous(text.replace(".", language.point))


def _unambiguous(text: str) -> str:
    """A text in which “1,234” has become “1,2340”, which nobody takes for a thousand."""
    return re.sub(r"(?<![0-9,])[1-9][0-9]{0,2},[0-9]{3}(?![0-9e])", r"\g<0>0", text)


def exact_text(value: object, language: Language = ENGLISH) -> str:
    """A value on one line, in a language. A frequency that is written in parts reads back through `frequency_cell`."""
    year = "an" if language.code == "fr" else "yr"
    match value:
        case str() if not isinstance(value, Choice):
            return str(value)
        case Choice() | Duration():
            return _known_words(value, language.code)
        case Fraction():
            return exact_number(value, language)
        case FrequencyClass(x):
            return f"F{x}"
        case PerYear(rate):
            if _has_finite_decimals(rate):
                return f"{exact_number(rate, language)}/{year}"
            return f"{rate.numerator}/{rate.denominator} {year}"
        case PerHour(rate):
            yearly = PerYear(rate * YEAR / HOUR)
            return f"{exact_number(rate, language)}/h" if _has_finite_decimals(rate) else exact_text(yearly, language)
        case PerOperation() | FromTask():
            return frequency_in_parts(as_recorded(value), language)
    return _words(value, language.code)


def _words(value: object, code: str) -> str:
    return _unambiguous(Language(code, _DIGITS).text(value).replace("\xa0", " "))


# Members of two lists may be equal as texts, and have different labels.
_known_words = lru_cache(maxsize=1024, typed=True)(_words)


def frequency_in_parts(parts: Any, language: Language) -> str:
    """A frequency that a record gives as a mapping, as in “1e-3 per wagon × 40/yr” or “RESTART, HEART × 12/yr”."""
    times = exact_text(PerYear(values.positive(parts["times"])), language)
    if "task" in parts:
        return f"{parts['task']}, {parts['method'].upper()} × {times}"
    operation = f" {'par' if language.code == 'fr' else 'per'} {parts['per']}" if "per" in parts else ""
    return f"{exact_number(values.positive(parts['rate']), language)}{operation} × {times}"


def as_recorded(value: object) -> Plain:
    """A value as a record writes it. Equal values give equal results, however they were spelt."""
    match value:
        case Choice():
            return value.value
        case PerOperation():
            operation: dict[str, Plain] = {"per": value.per} if value.per else {}
            return {"rate": exact_number(value.rate), **operation, "times": exact_number(value.times)}
        case FromTask():
            return {"task": str(value.task), "method": value.method.value, "times": exact_number(value.times)}
        case tuple():
            return list(map(as_recorded, value))
        case Duration():
            return exact_text(value).replace(" years", " yr").replace(" year", " yr")
    return exact_text(value)


def frequency_cell(text: str) -> Plain:
    """Read a frequency as `exact_text` or a record writes it, into its form in a record. Raises `BadValue`."""
    if len(text) < 400 and (match := _FROM_TASK.fullmatch(text)):
        times = exact_number(values.positive(match["times"]))
        return {"task": match["task"], "method": Method.parse(match["method"]).value, "times": times}
    try:
        return as_recorded(values.frequency(text))
    except BadValue:
        if len(text) > 400 or not (match := _PER_OPERATION.fullmatch(text)):
            raise
    rate, times = (exact_number(values.positive(match[part])) for part in ("rate", "times"))
    return {"rate": rate, **({"per": match["per"]} if match["per"] else {}), "times": times}
