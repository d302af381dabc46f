"""A trace: why a result is what it is, as a tree of data that every view renders."""

from collections.abc import Iterable, Iterator
from functools import cache

from omega_site.core.findings import Origin
from omega_site.core.immutable import immutable
from omega_site.core.messages import Message, Precise, Wording, as_text, formula
from omega_site.core.rules import Rule
from omega_site.core.units import Treatment


@immutable
class Input:
    """A value that a record gives, under the key it is written with."""

    key: str
    value: object
    origin: Origin

    @property
    def shown(self) -> Precise:
        return Precise(self.value)


@immutable
class TraceStep:
    """One step of a trace.

    `anchor` names a step that pages link to. `treatment` marks arithmetic that belongs to one treatment alone.
    `loss` marks a step where a level or a credit is lost.
    """

    rule: Rule
    message: Message
    inputs: tuple[Input, ...] = ()
    because: tuple["TraceStep", ...] = ()
    anchor: str | None = None
    treatment: Treatment | None = None
    loss: bool = False

    def text(self, language: str | Wording = "en") -> str:
        """The step's own sentence, without those of the steps under it."""
        return as_text(self.message, language)


Trace = tuple[TraceStep, ...]


@cache
def nc(level: int) -> Message:
    return formula("NC\xa0{level}", level=level)


def walk(steps: Iterable[TraceStep]) -> Iterator[TraceStep]:
    for step in steps:
        yield step
        yield from walk(step.because)


@immutable
class NumberedStep:
    """A step with its number in the trace, such as 3.1, and an anchor of its own."""

    number: str
    anchor: str
    reason: TraceStep
    because: tuple["NumberedStep", ...]


def numbered(trace: Iterable[TraceStep], prefix: str = "") -> tuple[NumberedStep, ...]:
    numbered_steps = []
    for position, step in enumerate(trace, start=1):
        number = f"{prefix}{position}"
        anchor = step.anchor or "step-" + number.replace(".", "-")
        because = numbered(step.because, f"{number}.") if step.because else ()
        numbered_steps.append(NumberedStep(number, anchor, step, because))
    return tuple(numbered_steps)
