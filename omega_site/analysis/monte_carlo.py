"""A seeded simulation of how sure a class is, under the hypotheses of ΩP annex 5."""

import hashlib
import math
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass
from fractions import Fraction
from functools import lru_cache, partial, reduce
from typing import NamedTuple

import numpy as np
from numpy.typing import NDArray

from omega_site.analysis.path_values import StudyValues
from omega_site.core.arithmetic import power, total
from omega_site.core.messages import Link, Message, all_of, formula, quoted, say
from omega_site.core.rules import OMEGA_P, Rule, annex
from omega_site.core.trace import Trace, TraceStep
from omega_site.core.units import FrequencyClass, PerYear
from omega_site.evaluation.domino_propagation import with_upstream
from omega_site.evaluation.results import Evaluation
from omega_site.method.barrier.level import BarrierResult
from omega_site.method.frequency.bow_tie import EventResult
from omega_site.method.frequency.shared_pfds import Raised
from omega_site.method.frequency.step_frequency import factor_of
from omega_site.method.path.step_credit import PathCredit
from omega_site.method.risk.probability_letter import CLASS_OF_LETTER
from omega_site.records.models.scenario import Condition
from omega_site.records.models.study import LETTERS

SIMULATION_RULE = Rule("simulation", annex(OMEGA_P, 5))

TRIALS = 10_000
# Where D, C, B and A start. A value that rounding leaves just under a boundary stays on its unfavourable side.
_BOUNDARIES = [10.0 ** -CLASS_OF_LETTER[letter] * (1 - 1e-9) for letter in LETTERS[:-1]]
_SMALLEST, _LARGEST = power(-150), power(150)

Samples = NDArray[np.float64]


class SimulationInput(NamedTuple):
    """An input of the simulation, which is `drawn` or fixed.

    A barrier has the `number` 0, and an initiating event its number in the scenario `name`.
    """

    name: str
    number: int
    drawn: bool


class _Value(NamedTuple):
    samples: Samples
    inputs: frozenset[SimulationInput]


@dataclass(frozen=True, slots=True)
class Certainty:
    """The result of simulating one phenomenon.

    `counts` has the number of trials that fall in each letter, from E to A.
    """

    counts: Mapping[str, int]
    inputs: tuple[SimulationInput, ...]

    @property
    def trials(self) -> int:
        return sum(self.counts.values())

    @property
    def drawn(self) -> int:
        return sum(simulation_input.drawn for simulation_input in self.inputs)

    def chance(self, letter: str) -> Fraction:
        return Fraction(self.counts[letter], self.trials)

    def worse_than(self, letter: str) -> Fraction:
        return total([self.chance(worse) for worse in LETTERS[LETTERS.index(letter) + 1 :]])


def simulate(phenomenon: str, evaluation: Evaluation, trials: int = TRIALS) -> Certainty | None:
    """Simulate a phenomenon's probability letter. The result is None if no path reaches it."""
    frequencies, inputs, chains = np.zeros(trials), set[SimulationInput](), evaluation.study.chains
    direct = {scenario.id for scenario, _ in evaluation.phenomena[phenomenon].sources}
    needed = {result.record.id for name in direct for result in with_upstream(evaluation.scenarios[name], evaluation)}
    values = StudyValues(partial(_Sampler, evaluation.barriers, trials))
    with np.errstate(over="ignore", under="ignore"):
        for scenario in (name for name in chains.in_order(sorted(needed)) if name in needed):
            for value in values.of(evaluation.scenarios[scenario]).at(phenomenon):
                frequencies += value.samples
                inputs |= value.inputs
    return Certainty(_letters(frequencies, trials), tuple(sorted(inputs))) if inputs else None


def _letters(samples: Samples, trials: int) -> dict[str, int]:
    from_each = [trials, *(int(np.count_nonzero(samples >= boundary)) for boundary in _BOUNDARIES), 0]
    return {letter: from_each[position] - from_each[position + 1] for position, letter in enumerate(LETTERS)}


def _number(value: Fraction) -> float:
    return float(min(max(value, _SMALLEST), _LARGEST))


def _raised(value: _Value, raised: Raised | None) -> _Value:
    return _Value(value.samples * _number(raised.per_year), value.inputs) if raised else value


def _sum(values: Sequence[_Value]) -> Samples:
    return reduce(np.add, (value.samples for value in values))


@lru_cache(maxsize=128)
def _draw(simulation_input: SimulationInput, trials: int) -> Samples:
    """Log-uniform in (0.1, 1]. The seed is the input's name, so a barrier has the same draw wherever it stands."""
    seed = int.from_bytes(
        hashlib.sha256(f"{simulation_input.name}/{simulation_input.number}".encode()).digest()[:16], "big"
    )
    return np.exp(-math.log(10) * np.random.Generator(np.random.PCG64(seed)).random(trials))


class _Sampler:
    def __init__(self, results: Mapping[str, BarrierResult], trials: int, scenario: str) -> None:
        self.results, self.trials, self.scenario = results, trials, scenario

    def handed_on(self, value: _Value, node: EventResult) -> _Value:
        return value

    def merged(self, values: list[_Value], node: EventResult) -> _Value:
        return _Value(
            _sum(values), frozenset(simulation_input for value in values for simulation_input in value.inputs)
        )

    def initiator(self, node: EventResult) -> _Value:
        frequency = node.flow.frequency
        assert frequency
        simulation_input = SimulationInput(self.scenario, node.number, isinstance(node.event.frequency, FrequencyClass))
        if simulation_input.drawn:
            return _Value(
                _draw(simulation_input, self.trials) * _number(power(-frequency.x)), frozenset([simulation_input])
            )
        return _Value(np.array([_number(frequency.per_year)]), frozenset([simulation_input]))

    def and_gate(self, node: EventResult, inputs: list[list[_Value]]) -> _Value:
        assert node.overlap
        causes = [self.merged(values, node) for values in inputs]
        if node.overlap.years:
            samples = causes[0].samples * causes[1].samples * _number(node.overlap.years)
        else:
            samples = reduce(np.minimum, (cause.samples for cause in causes))
        return _raised(_Value(samples, frozenset().union(*(cause.inputs for cause in causes))), node.overlap.raised)

    def event(self, value: _Value, node: EventResult) -> _Value:
        return value

    def chance(self, value: _Value, anchor: str, condition: Condition, happens: bool) -> _Value:
        probability = condition.probability if happens else 1 - condition.probability
        return _Value(value.samples * _number(probability), value.inputs)

    def barriers(self, value: _Value, path_credit: PathCredit) -> _Value:
        """A step that counts as one barrier takes the draw of its strongest, unless one of them has a PFD."""
        samples, inputs = value
        counted = [(verdict.level, verdict.use.barrier) for verdict in path_credit.verdicts if verdict.level]
        for factor in path_credit.factors:
            names = (
                [factor.barrier.record.id] if factor.barrier else [name for _, name in sorted(counted, reverse=True)]
            )
            fixed = [name for name in names if self.results[name].pfd]
            if factor.barrier and not factor_of(factor.barrier, factor.barrier.nc).pfd:
                fixed = []
            if fixed:
                alone = self.results[fixed[0]].pfd if factor.barrier and factor.level == factor.barrier.nc else None
                samples = samples * float(factor._replace(pfd=alone).quantitative)
                inputs |= {SimulationInput(name, 0, drawn=False) for name in fixed}
                continue
            simulation_input, result = SimulationInput(names[0], 0, drawn=True), self.results[names[0]]
            drawn = _draw(simulation_input, self.trials) * float(factor.quantitative)
            # Failure data that cannot stand as the PFD still say that it is no lower. So does a PFD that the
            # barrier's kind sets aside (ruling 12).
            floor = max(result.computed.value if result.computed else 0, result.record.pfd or 0)
            least = float(min(floor, factor.quantitative)) if factor.barrier else 0
            samples, inputs = samples * np.maximum(drawn, least), inputs | {simulation_input}
        return _raised(_Value(samples, inputs), path_credit.raised)


def certainty_trace(certainty: Certainty, evaluation: Evaluation) -> Trace:
    return tuple(TraceStep(SIMULATION_RULE, message) for message in _explain_simulation(certainty, evaluation))


def _explain_simulation(certainty: Certainty, evaluation: Evaluation) -> Iterator[Message]:
    scenarios = dict.fromkeys(simulation_input.name for simulation_input in certainty.inputs if simulation_input.number)
    starts = {(name, node.number): node for name in scenarios for node in evaluation.scenarios[name].tree.events()}

    def named(simulation_input: SimulationInput) -> object:
        if not simulation_input.number:
            return Link(simulation_input.name)
        node = starts[simulation_input.name, simulation_input.number]
        assert node.flow.frequency
        value = (
            FrequencyClass(node.flow.frequency.x) if simulation_input.drawn else PerYear(node.flow.frequency.per_year)
        )
        return formula("{event} ({value})", event=quoted(node.event.title), value=value)

    if events := [named(initiator) for initiator in certainty.inputs if initiator.drawn and initiator.number]:
        yield say(
            "Initiating events drawn within their class, on a logarithmic scale: {events}.", events=all_of(events)
        )
    if barriers := [named(barrier) for barrier in certainty.inputs if barrier.drawn and not barrier.number]:
        yield say(
            "Barriers whose PFD is drawn within the level that they earn, once for all paths: {barriers}.",
            barriers=all_of(barriers),
        )
    if fixed := [named(simulation_input) for simulation_input in certainty.inputs if not simulation_input.drawn]:
        yield say("Given as numbers, which keep their value: {inputs}.", inputs=all_of(fixed))
    counts = (say("{count} in {letter}", count=count, letter=letter) for letter, count in certainty.counts.items())
    yield say("Of {trials} trials: {counts}.", trials=certainty.trials, counts=all_of(counts))
