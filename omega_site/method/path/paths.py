"""The paths that reach a point of a bow-tie, and their frequency there."""

from collections.abc import Iterable, Mapping, Sequence, Set
from dataclasses import dataclass, field, replace
from enum import Enum, auto
from fractions import Fraction
from functools import cached_property
from typing import NamedTuple

from omega_site.core.arithmetic import total
from omega_site.core.messages import all_of, formula, joined, quoted, say
from omega_site.core.trace import TraceStep, nc
from omega_site.core.units import Duration, FrequencyClass
from omega_site.method.frequency.or_gate import or_class
from omega_site.method.frequency.probability import decades_of
from omega_site.method.frequency.treatments import Frequency
from omega_site.records.models.scenario import Cause, Event, Use


class NoCredit(Enum):
    """Why a barrier earns nothing on a path."""

    LEVEL_ZERO = auto()
    ALREADY_COUNTED = auto()
    EXCEPTED = auto()
    DISABLED = auto()
    OUTLASTED = auto()
    TOO_LATE = auto()


class UseVerdict(NamedTuple):
    """What a barrier earns on a path: its level there, which is 0 if it does not count, and why."""

    use: Use
    level: int
    reason: TraceStep
    no_credit: NoCredit | None = None


@dataclass(frozen=True, slots=True)
class Path:
    """One path through a bow-tie.

    It runs from one initiating event, or from an AND gate, to wherever it has got to. `number` is that of the event
    where it starts, and `route` those of the events it has crossed. `frequency` is its own, as if it were alone.
    `given` is the credit of the `counted` barriers. `waiting` has the recovery barriers that a further one must wait
    for.
    """

    number: int
    origin: Event
    frequency: Frequency
    route: tuple[int, ...] = ()
    causes: Mapping[str, Event] = field(default_factory=dict)
    disabled: Mapping[str, Event] = field(default_factory=dict)
    counted: Mapping[str, int] = field(default_factory=dict)
    given: int = 0
    waiting: tuple[tuple[str, Duration | None], ...] = ()
    met: tuple[UseVerdict, ...] = ()

    def through(self, event: Event) -> "Path":
        """The path after an event. It now answers to the event's id in `except`, and to its `disables`."""
        named = {event.id: event} if isinstance(event, Cause) and event.id else {}
        disabled = {str(name): event for name in event.disables} | dict(self.disabled)
        return replace(self, causes={**self.causes, **named}, disabled=disabled)


class ClassTerm(NamedTuple):
    """A class, and the arithmetic that gives it."""

    x: int
    worked: object


@dataclass(frozen=True, slots=True)
class InitialClass:
    """The class with which a path starts."""

    x: int

    def term(self, paths: Set[int]) -> ClassTerm:
        return ClassTerm(self.x, FrequencyClass(self.x))


@dataclass(frozen=True, slots=True)
class OrOfClasses:
    """The class of an OR gate, which can be worked out for any part of its paths."""

    inputs: tuple["Flow", ...]

    def term(self, paths: Set[int]) -> ClassTerm:
        return _or_of_terms([flow.classes.term(numbers) for flow in self.inputs if (numbers := flow.numbers & paths)])


@dataclass(frozen=True, slots=True)
class ClassGain:
    """The class after a step or a probability.

    Each path gains its own number of classes. Those that gain alike are evaluated together (ΩP annex 2, step 3).
    """

    above: "Flow"
    gains: Mapping[int, int]

    def parts(self, paths: Set[int]) -> list[tuple[int, ClassTerm]]:
        by_gain: dict[int, set[int]] = {}
        for number in paths:
            by_gain.setdefault(self.gains[number], set()).add(number)
        return [(gain, self.above.classes.term(by_gain[gain])) for gain in sorted(by_gain, reverse=True)]

    def term(self, paths: Set[int]) -> ClassTerm:
        return _or_of_terms(
            [
                ClassTerm(above.x + gain, formula("{above} + {gain}", above=above.worked, gain=gain)) if gain else above
                for gain, above in self.parts(paths)
            ]
        )


@dataclass(frozen=True)
class Flow:
    """All the paths that reach one point of a bow-tie.

    History and quantitative values add up over the paths. Classes do not, so `classes` keeps the tree above.
    """

    paths: tuple[Path, ...]
    classes: InitialClass | OrOfClasses | ClassGain

    @classmethod
    def starting(cls, path: Path) -> "Flow":
        return cls((path,), InitialClass(path.frequency.x))

    @classmethod
    def or_gate(cls, inputs: Iterable["Flow"]) -> "Flow":
        flows = tuple(inputs)
        return cls(tuple(path for flow in flows for path in flow.paths), OrOfClasses(flows))

    @cached_property
    def numbers(self) -> frozenset[int]:
        return frozenset(path.number for path in self.paths)

    @cached_property
    def frequency(self) -> Frequency | None:
        """The frequency of all the paths together, or None when no path gets here."""
        if not self.paths:
            return None
        return Frequency(
            self.classes.term(self.numbers).x,
            total([path.frequency.history for path in self.paths]),
            total([path.frequency.per_year for path in self.paths]),
        )

    def times(self, probability: Fraction) -> "Flow":
        if not probability:
            return NOWHERE
        paths = tuple(replace(path, frequency=path.frequency.times(probability)) for path in self.paths)
        return Flow(paths, ClassGain(self, dict.fromkeys(self.numbers, decades_of(probability))))

    def through(self, number: int, event: Event) -> "Flow":
        paths = (replace(path.through(event), route=(*path.route, number)) for path in self.paths)
        return Flow(tuple(paths), self.classes)

    def without_waiting(self) -> "Flow":
        return Flow(tuple(replace(path, waiting=()) if path.waiting else path for path in self.paths), self.classes)


NOWHERE = Flow((), OrOfClasses(()))


def _or_of_terms(terms: Sequence[ClassTerm]) -> ClassTerm:
    if len(terms) == 1:
        return terms[0]
    worked = say("OR({inputs})", inputs=joined(", ", (term.worked for term in terms)))
    return ClassTerm(or_class([term.x for term in terms]), worked)


def path_origins(paths: Iterable[Path]) -> object:
    return all_of(quoted(path.origin.title) for path in paths)


def counted_barriers(path: Path) -> object:
    return all_of(formula("{name} ({level})", name=name, level=nc(level)) for name, level in path.counted.items())
