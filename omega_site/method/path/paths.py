"""The paths that reach a point of a bow-tie, and their frequency there."""

from collections.abc import Callable, Iterable, Mapping, Sequence, Set
from dataclasses import dataclass, field
from enum import Enum, auto
from fractions import Fraction
from typing import TYPE_CHECKING, Any, NamedTuple

from omega_site.core.arithmetic import product, total
from omega_site.core.immutable import immutable
from omega_site.core.messages import Link, all_of, formula, joined, quoted, say
from omega_site.core.trace import TraceStep, nc
from omega_site.core.units import NO_TIME, Duration, FrequencyClass, Treatment
from omega_site.method.frequency.or_gate import or_class
from omega_site.method.frequency.probability import decades_of
from omega_site.method.frequency.treatments import EXCLUDED, Frequency, shown_frequency
from omega_site.method.path.own_check import taken_by
from omega_site.records.models.scenario import Cause, Event, Use

if TYPE_CHECKING:
    from omega_site.method.frequency.step_frequency import ReductionFactor


class NoCredit(Enum):
    """Why a barrier earns nothing on a path."""

    LEVEL_ZERO = auto()
    ALREADY_COUNTED = auto()
    EXCEPTED = auto()
    DISABLED = auto()
    OWN_CHECK = auto()
    OUTLASTED = auto()
    TOO_LATE = auto()


class UseVerdict(NamedTuple):
    """What a barrier earns on a path: its level there, which is 0 if it does not count, and why."""

    use: Use
    level: int
    reason: TraceStep
    no_credit: NoCredit | None = None


class Recovery(NamedTuple):
    """A recovery barrier that counts on a path, and the time that it takes if that is known."""

    barrier: str
    time: Duration | None


# Verdicts on one barrier, by the id of a use and the recovery barriers that it waits for.
KnownVerdicts = dict[tuple[int, tuple[Recovery, ...]], UseVerdict]


class GateInputs(NamedTuple):
    """The paths that meet at an AND gate. `years` is the sum of their durations if the gate is refined."""

    flows: tuple["Flow", ...]
    years: Fraction | None


class Trail(NamedTuple):
    """How a path came to its frequency, so that this can be worked out again on another supposition.

    It starts at an initiating event or at a `gate`. `chance` is the product of the probabilities met since, and `steps`
    has the factors of each step. `barriers` has the level of each barrier counted since the start. `initiators` has
    the initiating event behind it, or those of all the paths that meet at its gate.
    """

    start: Frequency
    initiators: tuple[Event, ...]
    gate: GateInputs | None = None
    chance: Fraction = Fraction(1)
    steps: tuple[tuple["ReductionFactor", ...], ...] = ()
    barriers: tuple[tuple[str, int], ...] = ()


class FirstCause(NamedTuple):
    """Where a domino effect's path comes from: the scenario and the event at which it first started."""

    scenario: Link
    event: Event


class Path(NamedTuple):
    """One path through a bow-tie.

    It runs from one initiating event, or from an AND gate, to wherever it has got to. `number` is that of the event
    where it starts in this scenario, and `route` those of the events it has crossed. A domino effect starts one path
    for each of its source's, each with its `first_cause`, so it takes `key` to tell all paths apart.

    `frequency` is its own, as if it were alone. `given` is the credit of the `counted` barriers, and a path that is
    `spent` gets no more. `recoveries` has the recovery barriers counted, of which a further one does not wait for the
    first `finished`.
    """

    number: int
    key: str
    origin: Event
    frequency: Frequency
    trail: Trail
    route: tuple[int, ...] = ()
    causes: Mapping[str, Event] = {}
    disabled: Mapping[str, Event] = {}
    counted: Mapping[str, int] = {}
    given: int = 0
    recoveries: tuple[Recovery, ...] = ()
    finished: int = 0
    met: tuple[UseVerdict, ...] = ()
    first_cause: FirstCause | None = None
    spent: bool = False

    @classmethod
    def starting(cls, number: int, event: Event, frequency: Frequency, disabled: Mapping[str, Event]) -> "Path":
        return cls(number, str(number), event, frequency, Trail(frequency, (event,)), disabled=disabled)

    @property
    def waiting(self) -> tuple[Recovery, ...]:
        """The recovery barriers that a further one must wait for."""
        return self.recoveries[self.finished :]

    def through(self, event: Event) -> "Path":
        """The path after an event. It now answers to the event's id in `except`, and goes without what it takes."""
        named = {event.id: event} if isinstance(event, Cause) and event.id else {}
        if not (named or event.disables or event.error_of):
            return self
        return self._replace(causes={**self.causes, **named}, disabled=taken_by(event) | dict(self.disabled))

    def without_waiting(self) -> "Path":
        return self._replace(finished=len(self.recoveries)) if self.waiting else self

    def times(self, probability: Fraction) -> "Path":
        trail = self.trail._replace(chance=product(self.trail.chance, probability))
        return self._replace(frequency=self.frequency.times(probability), trail=trail)


# Works something out for each path, as `map` does.
EachPath = Callable[[Callable[[Path], Any], Iterable[Path]], Iterable[Any]]


class ClassTerm(NamedTuple):
    """A class, and the arithmetic that gives it."""

    x: int
    worked: object


@immutable
class InitialClass:
    """The class with which a path starts."""

    x: int

    def term(self, paths: Set[str]) -> ClassTerm:
        return ClassTerm(self.x, FrequencyClass(self.x))


@immutable
class OrOfClasses:
    """The class of an OR gate, which can be worked out for any part of its paths."""

    inputs: tuple["Flow", ...]

    def term(self, paths: Set[str]) -> ClassTerm:
        return _or_of_terms([flow.term_of(keys) for flow in self.inputs if (keys := flow.keys & paths)])


@immutable
class ClassGain:
    """The class after a step or a probability.

    Each path gains its own number of classes. Those that gain alike are evaluated together (ΩP annex 2, step 3).
    """

    above: "Flow"
    gains: Mapping[str, int]

    def parts(self, paths: Set[str]) -> list[tuple[int, ClassTerm]]:
        by_gain: dict[int, set[str]] = {}
        for key in paths:
            by_gain.setdefault(self.gains[key], set()).add(key)
        return [(gain, self.above.term_of(by_gain[gain])) for gain in sorted(by_gain, reverse=True)]

    def term(self, paths: Set[str]) -> ClassTerm:
        return _or_of_terms(
            [
                ClassTerm(above.x + gain, formula("{above} + {gain}", above=above.worked, gain=gain)) if gain else above
                for gain, above in self.parts(paths)
            ]
        )


@immutable
class SourceClasses:
    """The class of a domino effect, which can be worked out for any part of its source's paths.

    `inputs` has each flow that reaches the source, and the key that each of its paths has there, by its key here.
    """

    inputs: tuple[tuple["Flow", Mapping[str, str]], ...]

    def term(self, paths: Set[str]) -> ClassTerm:
        parts = ((flow, {there for here, there in keys.items() if here in paths}) for flow, keys in self.inputs)
        x = or_class([flow.class_of(keys) for flow, keys in parts if keys])
        return ClassTerm(x, FrequencyClass(x))


@dataclass(slots=True)
class Flow:
    """All the paths that reach one point of a bow-tie.

    History and quantitative values add up over the paths. Classes do not, so `classes` keeps the tree above.
    `excluded` has the excluded causes that lead here too, and start no path.
    """

    paths: tuple[Path, ...]
    classes: InitialClass | OrOfClasses | ClassGain | SourceClasses
    excluded: tuple[Event, ...] = ()
    # Each is worked out when it is first read. A flow with the same paths further on is given the same keys.
    _keys: frozenset[str] | None = field(default=None, repr=False, compare=False)
    _frequency: Frequency | None = field(default=None, init=False, repr=False, compare=False)
    _term: ClassTerm | None = field(default=None, init=False, repr=False, compare=False)

    @classmethod
    def starting(cls, path: Path) -> "Flow":
        return cls((path,), InitialClass(path.frequency.x))

    @classmethod
    def or_gate(cls, inputs: Iterable["Flow"]) -> "Flow":
        flows = tuple(inputs)
        return cls(tuple(path for flow in flows for path in flow.paths), OrOfClasses(flows), excluded_in(flows))

    @property
    def keys(self) -> frozenset[str]:
        if self._keys is None:
            self._keys = frozenset([path.key for path in self.paths])
        return self._keys

    @property
    def bare_keys(self) -> set[str]:
        """The keys of the paths on which no barrier counts."""
        return {path.key for path in self.paths if not path.counted}

    @property
    def frequency(self) -> Frequency | None:
        """The frequency of all the paths together, or None when no path gets here."""
        if self._frequency is None and self.paths:
            self._frequency = Frequency(
                self._whole_term.x,
                total([path.frequency.history for path in self.paths]),
                total([path.frequency.per_year for path in self.paths]),
            )
        return self._frequency

    @property
    def is_excluded(self) -> bool:
        """Whether only excluded causes lead here. Then it has no frequency, and yet it may happen."""
        return bool(self.excluded) and not self.paths

    def shown(self, treatment: Treatment) -> object:
        return EXCLUDED if self.is_excluded else shown_frequency(self.frequency, treatment)

    @property
    def _whole_term(self) -> ClassTerm:
        if self._term is None:
            self._term = self.classes.term(self.keys)
        return self._term

    def term_of(self, keys: Set[str]) -> ClassTerm:
        return self._whole_term if keys == self.keys else self.classes.term(keys)

    def class_of(self, keys: Set[str]) -> int:
        """The class of some of the paths, taken alone."""
        return self.term_of(keys).x

    def times(self, probability: Fraction, each: EachPath = map) -> "Flow":
        if not probability:
            return NOWHERE
        paths = tuple(each(lambda path: path.times(probability), self.paths))
        return Flow(paths, ClassGain(self, dict.fromkeys(self.keys, decades_of(probability))), self.excluded, self.keys)

    def through(self, number: int, event: Event, each: EachPath = map) -> "Flow":
        paths = each(lambda path: path.through(event)._replace(route=(*path.route, number)), self.paths)
        return Flow(tuple(paths), self.classes, self.excluded, self.keys)

    def without_waiting(self, each: EachPath = map) -> "Flow":
        if not any(path.waiting for path in self.paths):
            return self
        return Flow(tuple(each(Path.without_waiting, self.paths)), self.classes, self.excluded, self.keys)


NOWHERE = Flow((), OrOfClasses(()))


def excluded_in(flows: Iterable[Flow]) -> tuple[Event, ...]:
    """The excluded causes that lead to any of the flows, each once."""
    return tuple({id(cause): cause for flow in flows for cause in flow.excluded}.values())


def _or_of_terms(terms: Sequence[ClassTerm]) -> ClassTerm:
    if len(terms) == 1:
        return terms[0]
    worked = say("OR({inputs})", inputs=joined(", ", (term.worked for term in terms)))
    return ClassTerm(or_class([term.x for term in terms]), worked)


def path_origins(paths: Iterable[Path]) -> object:
    return all_of(dict.fromkeys(origin_of(path.origin, path.first_cause) for path in paths))


def origin_of(event: Event, first_cause: FirstCause | None) -> object:
    if first_cause is None:
        return quoted(event.title)
    return say("{event} (after {cause})", event=quoted(event.title), cause=quoted(first_cause.event.title))


def counted_barriers(path: Path) -> object:
    return all_of(formula("{name} ({level})", name=name, level=nc(level)) for name, level in path.counted.items())


def time_taken(recoveries: Iterable[Recovery]) -> Duration:
    """The time that recovery barriers take one after another, as far as it is known."""
    return sum((recovery.time for recovery in recoveries if recovery.time), NO_TIME)
