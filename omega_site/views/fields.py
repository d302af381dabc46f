"""A record's fields as facts, under the labels that its model declares.

A sheet names only the fields that it shows in some other way. So a new field is on its sheet as soon as it has a label.
"""

import datetime
from collections.abc import Callable, Collection, Iterable, Mapping
from fractions import Fraction

from omega_site.core.messages import Justification, Precise, all_of, quoted, say
from omega_site.core.units import Duration, PerHour, PerYear
from omega_site.records.models.base import Model, Record
from omega_site.records.models.in_service import Protection, Setpoint
from omega_site.records.models.labels import label_of, labelled_fields
from omega_site.records.models.quantities import FromTask, PerOperation, ResponseTime
from omega_site.records.models.scenario import Condition, Event, Exclusion, MitigationStep, Use
from omega_site.records.parsing.nodes import Plain
from omega_site.views.blocks import Fact
from omega_site.views.inline import Marked, Phrase, hint, labelled, one_per_line, phrase, why

_OF_EVERY_RECORD = frozenset(labelled_fields(Record))
# Fields that only hold other records. They stand at the foot of a sheet, with those of every record.
_EMBEDDING = ("components", "phenomena")
_AS_THEY_ARE = (str, int, datetime.date, Duration)


def own_facts(model: Model, elsewhere: Collection[str] = ()) -> dict[str, Fact]:
    """The facts of a model by key, but for those that every record has and those that are shown `elsewhere`."""
    left_out = {*elsewhere, *_OF_EVERY_RECORD, *_EMBEDDING} if isinstance(model, Record) else elsewhere
    return _facts(model, [key for key in labelled_fields(type(model)) if key not in left_out])


def common_facts(record: Record, elsewhere: Collection[str]) -> list[Fact]:
    """The facts that any record may have, and the records that it defines."""
    keys = (key for key in labelled_fields(type(record)) if key in _OF_EVERY_RECORD or key in _EMBEDDING)
    return list(_facts(record, (key for key in keys if key not in elsewhere)).values())


def extra_facts(record: Record) -> list[Fact]:
    """The site's own fields, each under its name."""
    return [Fact(key, _extra_text(value)) for key, value in record.extra.items()]


def _extra_text(value: Plain) -> str:
    if isinstance(value, dict):
        return "; ".join(f"{key} = {_extra_text(inner)}" for key, inner in value.items())
    return value if isinstance(value, str) else ", ".join(map(_extra_text, value))


def stated_lines(model: Model, facts: Mapping[str, Fact]) -> Phrase:
    """The facts that the author wrote, each on a line with its label. Defaults are left out."""
    written = (fact for key, fact in facts.items() if key in model.origins)
    return one_per_line(*(labelled(label, value) for label, value in written))


def with_reason(value: object, model: Model, key: str) -> Phrase:
    return phrase(value, why(model.origin(key).why))


def reasons_within(*models: Model) -> list[str]:
    """Every reason that is given in the models or in their parts, each once."""
    reasons = (origin.why for model in models for part in model.parts() for origin in part.origins.values())
    return list(dict.fromkeys(filter(None, reasons)))


def setpoint_lines(
    setpoint: Setpoint, known_reason: str | None = None, if_missing: Callable[[str], object] = lambda key: None
) -> Phrase:
    """A setpoint and its limit, each with the unit, then the side on which it trips."""

    def reason_for(key: str) -> Marked | None:
        return why(None if (reason := setpoint.origin(key).why) == known_reason else reason)

    def line(key: str, value: object) -> Phrase | None:
        return None if value is None else labelled(label_of(Setpoint, key), phrase(value, reason_for(key)))

    def reading(key: str) -> object:
        return if_missing(key) if (value := getattr(setpoint, key)) is None else phrase(Precise(value), setpoint.unit)

    # The unit has a line of its own only to carry its reason, or where there is no figure for it to follow.
    has_figure = setpoint.value is not None or setpoint.limit is not None
    unit = setpoint.unit if reason_for("unit") or not has_figure else None
    readings = (line(key, reading(key)) for key in ("value", "limit"))
    return one_per_line(*readings, line("unit", unit), line("trips", setpoint.trips))


def part_name(part: object) -> object:
    """What to call a part of a bow-tie, or a record that another holds."""
    match part:
        case Record():
            return part.id
        case Event():
            return quoted(part.title)
        case Condition():
            return quoted(part.event)
        case Use():
            return part.barrier
        case MitigationStep():
            return say("the step of {barriers}", barriers=all_of(use.barrier for use in part.barriers))
    return part


def _facts(model: Model, keys: Iterable[str], known_reason: str | None = None) -> dict[str, Fact]:
    """`known_reason` is that of a whole mapping, which its values repeat."""
    facts, declared = {}, labelled_fields(type(model))
    for key in keys:
        value = getattr(model, (field := declared[key]).name)
        if value is not None and (type(value) is not tuple or value):
            reason = model.origin(key).why
            shown = _shown(field.shown(value), reason)
            facts[key] = Fact(field.label, phrase(shown, why(None if reason == known_reason else reason)))
    return facts


def _shown(value: object, reason: str | None) -> object:
    if isinstance(value, _AS_THEY_ARE):
        return value
    match value:
        case Exclusion():
            return phrase(value.cause, why(value.reason))
        case dict():
            return one_per_line(*(labelled(key, _shown(entry, reason)) for key, entry in value.items()))
        case Setpoint():
            return setpoint_lines(value, reason)
        case Protection(how, origin):
            return phrase(Justification(how), why(origin.why))
        case Fraction() | PerHour() | PerYear():
            return Precise(value)
        case tuple():
            return phrase(*(_shown(entry, reason) for entry in value), separator=", ")
        case ResponseTime(total, parts) if parts:
            terms = (
                phrase(hint(say("{time} ({part})", time=part.time, part=part.name)), why(part.origin.why))
                for part in parts
            )
            return phrase(total, *terms)
        case PerOperation() | FromTask():
            written = Precise(value) if isinstance(value, PerOperation) else value
            return phrase(written, *(why(inner) for inner in reasons_within(value) if inner != reason))
        case Model() if part_name(value) is value:
            return stated_lines(value, _facts(value, labelled_fields(type(value)), reason))
    return part_name(value)
