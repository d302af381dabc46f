"""Notes on what working in classes does to a result: ΩP's advice on chained OR gates, and on values."""

from collections.abc import Iterator, Sequence
from fractions import Fraction
from math import prod

from omega_site.core.arithmetic import class_of, power, total
from omega_site.core.findings import Finding, note
from omega_site.core.messages import quoted, say
from omega_site.core.units import FrequencyClass, PerYear, Treatment
from omega_site.method.frequency.bow_tie import ScenarioResult
from omega_site.method.frequency.treatments import Frequency, shown_history
from omega_site.method.frequency.workings import CLASSES, HISTORY, LINEAR, QUANTITATIVE
from omega_site.method.path.paths import ClassGain, Flow, OrOfClasses, Path, SourceClasses
from omega_site.method.risk.phenomenon import PhenomenonResult
from omega_site.method.risk.probability_letter import letter_of
from omega_site.records.models.base import Record
from omega_site.records.models.scenario import Event


def on_phenomenon_class(result: PhenomenonResult, treatment: Treatment) -> Iterator[Finding]:
    """A phenomenon's result is its letter, so rounding that leaves the letter alone gets no note."""
    frequency = result.frequency
    if frequency is None or len({frequency.letter(candidate) for candidate in Treatment}) == 1:
        return
    flow = Flow.or_gate(source.leaf.flow for source in result.sources)
    scenarios = [source.scenario.id for source in result.sources]
    yield from _ClassRounding(result.record, flow, frequency, scenarios, by_letter=True).notes(treatment)


def on_central_class(result: ScenarioResult, treatment: Treatment) -> Iterator[Finding]:
    """Where a bow-tie stops at its central event, that event's class is its result."""
    if result.central and not result.leaves:
        yield from _ClassRounding(result.record, result.tree.flow, result.central, (), by_letter=False).notes(treatment)


class _ClassRounding:
    """The notes on one result. With `by_letter` it is a probability letter, and otherwise a frequency class."""

    def __init__(
        self, record: Record, flow: Flow, frequency: Frequency, scenarios: Sequence[str], by_letter: bool
    ) -> None:
        self.record, self.flow, self.frequency, self.by_letter = record, flow, frequency, by_letter
        self.about = (record.id, *scenarios)

    def notes(self, treatment: Treatment) -> Iterator[Finding]:
        if treatment is CLASSES:
            yield from self._chained_gates()
        yield from self._values_as_classes(treatment)

    def _shown(self, x: int) -> object:
        return letter_of(x) if self.by_letter else FrequencyClass(x)

    def _is_worse(self, x: int, than: int) -> bool:
        return x < than and self._shown(x) != self._shown(than)

    def _chained_gates(self) -> Iterator[Finding]:
        """ΩP 3.3.1: noted if adding up the paths' classes moves the result the same way as the other treatments do."""
        x, others = self.frequency.x, [self.frequency.final_class(treatment) for treatment in LINEAR]
        understated = any(self._is_worse(other, x) for other in others)
        if not understated and not all(self._is_worse(x, other) for other in others):
            return
        if not _has_chained_gates(self.flow):
            return
        added = _sum_of_classes(self.flow, {})
        added_x = Frequency(x, added, added).final_class(HISTORY)
        terms = {
            "record": self.record.id,
            "result": self._shown(x),
            "sum": shown_history(added),
            "other": self._shown(added_x),
        }
        if understated and self._is_worse(added_x, x):
            message = say(
                "{record} is {result} only because chained OR gates each keep one class and drop the rest. Added up, "
                "the classes of its paths come to {sum}, which gives {other} (ΩP §3.3.1).",
                **terms,
            )
            # History credits barriers with more than their level, so it may hide the gap: advise the worse treatment.
            cautious = min(LINEAR, key=self.frequency.final_class)
            hint = say("Set “method: {method}” in study.md: that treatment adds the causes up.", method=cautious.value)
        elif not understated and self._is_worse(x, added_x):
            message = say(
                "{record} is {result} because chained OR gates each round up. Added up, the classes of its paths come "
                "to {sum}, which gives {other} (ΩP §4.3.2).",
                **terms,
            )
            hint = say("The result errs on the safe side. “method: history” in study.md rounds only once, at the end.")
        else:
            return
        yield note("chained-or-gates", self.record.place, message, hint, *self.about)

    def _values_as_classes(self, treatment: Treatment) -> Iterator[Finding]:
        """ΩP 4.2.2: noted if causes given as values bring most of the frequency, so that it is known that precisely."""
        x, by_values = self.frequency.final_class(treatment), self.frequency.final_class(QUANTITATIVE)
        if not self._is_worse(by_values, x):
            return
        from_values = [path for path in self.flow.paths if _stated_values(path)]
        if 2 * total([path.frequency.per_year for path in from_values]) <= self.frequency.per_year:
            return
        cause, value = _stated_values(max(from_values, key=lambda path: path.frequency.per_year))[0]
        message = say(
            "{record} is {result} in classes, but its main causes are given as values: {cause}, at {value}, counts as "
            "{its_class}. Kept as values, they give {rate}, which is {other} (ΩP §4.2.2).",
            record=self.record.id,
            result=self._shown(x),
            cause=quoted(cause.title),
            value=PerYear(value),
            its_class=FrequencyClass(class_of(value)),
            rate=PerYear(self.frequency.per_year),
            other=self._shown(by_values),
        )
        hint = say("If the values are sound, set “method: quantitative” in study.md.")
        yield note("values-as-classes", self.record.place, message, hint, *self.about)


def _stated_values(path: Path) -> list[tuple[Event, Fraction]]:
    """The initiating events of a path that are given as values."""
    return [
        (event, event.frequency.value)
        for event in path.trail.initiators
        if event.frequency is not None and not isinstance(event.frequency, FrequencyClass)
    ]


def _has_chained_gates(flow: Flow) -> bool:
    """Whether a path crosses two OR gates. It is a loop, as a chain of domino effects can be of any length."""
    pending, seen = [(flow, False)], set[tuple[int, bool]]()
    while pending:
        flow, gate_below = pending.pop()
        if (id(flow), gate_below) in seen:
            continue
        seen.add((id(flow), gate_below))
        inputs, is_gate = _inputs_of(flow)
        if is_gate and gate_below:
            return True
        pending += ((entering, gate_below or is_gate) for entering in inputs)
    return False


def _inputs_of(flow: Flow) -> tuple[list[Flow], bool]:
    """The flows just above, and whether classes meet here in an OR, as do paths that earn different credits."""
    match flow.classes:
        case OrOfClasses(flows):
            inputs = [entering for entering in flows if entering.paths]
        case SourceClasses(feeds):
            inputs = [entering for entering, keys in feeds if keys]
        case ClassGain(above, gains):
            return [above], len(set(gains.values())) > 1
        case _:
            return [entering for path in flow.paths if path.trail.gate for entering in path.trail.gate.flows], False
    return inputs, len(inputs) > 1


def _sum_of_classes(flow: Flow, known: dict[int, Fraction]) -> Fraction:
    """The paths' classes added up as nFx (ΩP 4.3.2). Barriers and probabilities keep their whole classes."""
    if id(flow) not in known:
        known[id(flow)] = total([power(-path.frequency.x) * _rounded_off_above(path, known) for path in flow.paths])
    return known[id(flow)]


def _rounded_off_above(path: Path, known: dict[int, Fraction]) -> Fraction:
    """For a path that starts at an AND gate, the factor that the OR gates of its inputs left out."""
    if (gate := path.trail.gate) is None:
        return Fraction(1)
    added = [_sum_of_classes(flow, known) for flow in gate.flows]
    rounded = [power(-flow.class_of(flow.keys)) for flow in gate.flows]
    return Fraction(prod(added), prod(rounded)) if gate.years else min(added) / min(rounded)
