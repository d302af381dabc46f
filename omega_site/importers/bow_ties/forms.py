"""The canonical form of a scenario's causes and outcomes: two bow-ties that mean the same have equal forms.

A record may write `barriers: PSV` or `barriers: [{barrier: PSV}]`. In a form, a list is always a list and a use of a
barrier always a mapping. The reason for a value stands beside it: that of `frequency` under `frequency.why`.
"""

from collections.abc import Iterable, Iterator
from typing import Any

from omega_site.core.spelling import one_line
from omega_site.records.models.base import Model
from omega_site.records.models.choices import Gate
from omega_site.records.models.labels import labelled_fields
from omega_site.records.models.scenario import Cause, MitigationStep, Outcome, Scenario, SecondaryEvent, Use
from omega_site.records.parsing.nodes import Plain
from omega_site.records.spreadsheets.cell_text import cleaned
from omega_site.records.spreadsheets.exact_text import as_recorded
from omega_site.records.written_reasons import with_reason

PartForm = dict[str, Any]
WHY = ".why"
TREE_KEYS = ("causes", "outcome")
BRANCH_KEYS = ("outcome", "works", "then", "else", "fails")
# The order in which the keys of any part are written.
PART_KEYS = (
    *("id", "title", "barrier", "event", "frequency", "from", "excluded", "probability", "gate", "independent"),
    *(
        "duration",
        "disables",
        "error_of",
        "causes",
        "condition",
        "barriers",
        "except",
        "nc",
        "available_time",
        "time_to_reach",
    ),
    *("lasts", "assume_works", "works", "then", "else", "fails"),
)


def plain_text(text: str) -> str:
    """A text as it comes back from a cell."""
    return one_line(cleaned(text))


def tree_forms(scenario: Scenario | None) -> dict[str, list[Any]]:
    if scenario is None:
        return {key: [] for key in TREE_KEYS}
    return {"causes": list(map(_cause, scenario.causes)), "outcome": _outcomes(scenario.outcome)}


def _part(model: Model, reasoned_keys: Iterable[str], texts: Iterable[str] = (), **parts: Any) -> PartForm:
    form, declared = PartForm(), labelled_fields(type(model))
    for key in reasoned_keys:
        value = getattr(model, declared[key].name)
        if value is None or value == () or (value is Gate.OR and not model.origin(key).why):
            continue
        form[key] = as_recorded(value)
        inner = (origin.why for origin in value.origins.values()) if isinstance(value, Model) else ()
        if why := model.origin(key).why or " ".join(dict.fromkeys(filter(None, inner))):
            form[key + WHY] = plain_text(why)
    form |= {key: plain_text(text) for key in texts if (text := getattr(model, key))}
    return form | {key.rstrip("_"): part for key, part in parts.items() if part}


def _cause(cause: Cause) -> PartForm:
    return _part(
        cause,
        ("frequency", "from", "gate", "independent", "duration", "disables", "error_of"),
        ("id", "title", "excluded"),
        causes=list(map(_cause, cause.causes)),
        condition=cause.condition and _part(cause.condition, ("probability",), ("event",)),
        barriers=list(map(_use, cause.barriers)),
    )


def _use(use: Use) -> PartForm:
    return _part(
        use,
        ("barrier", "nc", "available_time", "time_to_reach", "lasts"),
        ("assume_works",),
        except_={exclusion.cause: plain_text(exclusion.reason) for exclusion in use.exclusions},
        works=_outcomes(use.works),
    )


def _outcomes(outcomes: Iterable[Outcome]) -> list[Any]:
    return list(map(_outcome, outcomes))


def _outcome(outcome: Outcome) -> PartForm | str:
    if isinstance(outcome, MitigationStep):
        return {"barriers": list(map(_use, outcome.barriers)), **_part(outcome, (), fails=_outcomes(outcome.fails))}
    if isinstance(outcome, SecondaryEvent):
        branches = {"then": _outcomes(outcome.then), "else_": _outcomes(outcome.otherwise)}
        return _part(outcome, ("probability",), ("event",), **branches)
    return str(outcome)


def keys_of(*forms: PartForm) -> list[str]:
    """The keys that any of some parts has, in the order in which they are written."""
    return [key for key in PART_KEYS if any(key in form for form in forms)]


def as_written(form: Any, key: str) -> Plain:
    """The value under `key`, as an author would write it."""
    if isinstance(form, list):
        entries = [as_written(entry, key) for entry in form]
        return entries[0] if len(entries) == 1 and key in BRANCH_KEYS else entries
    if not isinstance(form, dict) or key in ("except", "frequency"):
        plain: Plain = form
        return plain
    if form.keys() == {"barrier"}:
        return str(form["barrier"])
    values = ((inner, with_reason(as_written(form[inner], inner), form.get(inner + WHY))) for inner in keys_of(form))
    return {inner: value for inner, value in values if value is not None}


def parts_in(forms: Iterable[Any]) -> Iterator[PartForm | str]:
    """Each of some causes or outcomes, and every cause, use and outcome in them."""
    for form in forms:
        yield form
        for key in ("causes", "barriers", *BRANCH_KEYS) if isinstance(form, dict) else ():
            yield from parts_in(form.get(key, ()))
