"""A stored result of a snapshot that this release computes differently, in plain words."""

import json
import math
from collections.abc import Callable
from fractions import Fraction
from typing import Any, NamedTuple

from omega_site.archive.snapshot import Difference
from omega_site.core.choice import Choice
from omega_site.core.messages import Message, Precise, joined, quoted, say
from omega_site.core.trace import nc
from omega_site.core.units import FrequencyClass, PerHour, PerYear
from omega_site.method.frequency.treatments import NEVER
from omega_site.method.in_service.condition import ServiceCondition
from omega_site.records.models.choices import Acceptability, Gravity


class Recomputed(NamedTuple):
    """A value of a record's result, as it was stored and as it is now."""

    record: str
    label: object
    stored: object
    now: object


def _plain(value: Any) -> object:
    if value is None:
        return "—"
    if isinstance(value, float) and math.isfinite(value):
        return Fraction(repr(value))
    return value if isinstance(value, int | str) else json.dumps(value, ensure_ascii=False)


def _number(shown_as: Callable[[Any], object]) -> Callable[[Any], object]:
    return lambda value: (
        Precise(shown_as(_plain(value))) if isinstance(_plain(value), int | Fraction) else _plain(value)
    )


def _choice(choices: type[Choice]) -> Callable[[Any], object]:
    return lambda value: next((choice for choice in choices if choice.value == value), None) or _plain(value)


def _frequency(value: Any) -> object:
    return _CLASS(value.get("class")) if isinstance(value, dict) else NEVER if value is None else _plain(value)


_CLASS = _number(FrequencyClass)
_VALUES: dict[str, tuple[Message, Callable[[Any], object]]] = {
    "nc": (say("level"), _number(nc)),
    "retained": (say("retained"), _plain),
    "computed_pfd/value": (say("computed PFD"), _plain),
    "computed_pfd/nc": (say("level of the computed PFD"), _number(nc)),
    "computed_pfd/complete": (say("computed PFD is complete"), _plain),
    "computed_pfh/value": (say("computed PFH"), _number(PerHour)),
    "computed_pfh/nc": (say("level of the computed PFH"), _number(nc)),
    "probability": (say("probability"), _plain),
    "condition": (say("condition"), _choice(ServiceCondition)),
    "next_test": (say("next test"), _plain),
    "gravity": (say("gravity"), _choice(Gravity)),
    "acceptability": (say("acceptability"), _choice(Acceptability)),
}
_OF_A_FREQUENCY: dict[str, tuple[Message, Callable[[Any], object]]] = {
    "": (say("frequency"), _frequency),
    "class": (say("class without history"), _CLASS),
    "history/class": (say("class with history"), _CLASS),
    "history/n": (say("multiplier, with history"), _plain),
    "history/x": (say("class under the multiplier, with history"), _CLASS),
    "per_year": (say("yearly frequency"), _number(PerYear)),
}


def recomputed(difference: Difference) -> Recomputed:
    """A difference in words. A value that has none of its own, such as a task's, goes by its keys in the results."""
    _, section, *inside = difference.path.split("/")
    event, wordings = None, _VALUES
    if section == "state" and len(inside) > 1 and inside[0] != "lost":
        event, inside = say("state of the day"), inside[1:]
    record, keys = (inside[0], inside[1:]) if inside else ("", [section])
    if keys[:1] == ["events"] and len(keys) > 1:
        event, keys, wordings = say("cause {name}", name=quoted(keys[1])), keys[2:], _OF_A_FREQUENCY
    elif keys[:1] in (["central"], ["frequency"]):
        event, keys, wordings = say("central event") if keys[0] == "central" else None, keys[1:], _OF_A_FREQUENCY
    label, shown = wordings.get("/".join(keys)) or (" ".join(keys) or say("result"), _plain)
    return Recomputed(
        record, joined(", ", filter(None, (event, label))), shown(difference.stored), shown(difference.now)
    )
