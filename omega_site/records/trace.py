"""A trace: why a result is what it is, as a tree of data that every view renders."""

from collections.abc import Iterable, Iterator
from dataclasses import dataclass
from functools import cache
from typing import Protocol

from omega_site.records.choices import Treatment
from omega_site.records.messages import Joined, Message, formula
from omega_site.records.model import Model, Origin


class Cited(Protocol):
    """A rule. `key` is stable: it is the rule's anchor in the knowledge base and its name in JSON."""

    @property
    def key(self) -> str: ...

    @property
    def source(self) -> Joined: ...


@dataclass(frozen=True, slots=True)
class Input:
    """A value that a record gives, under the key it is written with."""

    key: str
    value: object
    origin: Origin


@dataclass(frozen=True, slots=True)
class Reason:
    """One step of a trace.

    `anchor` names a step that pages link to. `treatment` marks arithmetic that belongs to one treatment alone.
    `loss` marks a step where a level or a credit is lost.
    """

    rule: Cited
    message: Message
    inputs: tuple[Input, ...] = ()
    because: tuple["Reason", ...] = ()
    anchor: str | None = None
    treatment: Treatment | None = None
    loss: bool = False


Trace = tuple[Reason, ...]


def cite(model: Model | None, *keys: str) -> tuple[Input, ...]:
    """The inputs among `keys` that `model` gives."""
    if model is None:
        return ()
    given = ((key, getattr(model, key)) for key in keys if key in model.origins)
    return tuple(Input(key, value, model.origins[key]) for key, value in given if value is not None)


@cache
def nc(level: int) -> Message:
    return formula("NC\xa0{level}", level=level)


def walk(reasons: Iterable[Reason]) -> Iterator[Reason]:
    for reason in reasons:
        yield reason
        yield from walk(reason.because)


@dataclass(frozen=True, slots=True)
class Numbered:
    """A step with its number in the trace, such as 3.1, and an anchor of its own."""

    number: str
    anchor: str
    reason: Reason
    because: tuple["Numbered", ...]


def numbered(reasons: Iterable[Reason], above: str = "") -> tuple[Numbered, ...]:
    steps = []
    for position, reason in enumerate(reasons, start=1):
        number = f"{above}{position}"
        anchor = reason.anchor or "step-" + number.replace(".", "-")
        steps.append(Numbered(number, anchor, reason, numbered(reason.because, f"{number}.")))
    return tuple(steps)
