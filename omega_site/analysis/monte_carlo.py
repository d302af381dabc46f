"""A seeded simulation of how sure a class is, under the hypotheses of ΩP annex 5."""

import hashlib
import math
from collections.abc import Mapping, Sequence
from fractions import Fraction
from functools import lru_cache, partial, reduce
from typing import NamedTuple

import numpy as np
from numpy.typing import NDArray

from omega_site.analysis.certainty import Certainty, SimulationInput
from omega_site.analysis.path_values import StudyValues
from omega_site.core.arithmetic import power
from omega_site.core.units import FrequencyClass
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

TRIALS = 10_000
# Where D, C, B and A start. A value that rounding leaves just under a boundary stays on its unfavourable side.
_BOUNDARIES = [10.0 ** -CLASS_OF_LETTER[letter] * (1 - 1e-9) for letter in LETTERS[:-1]]
_SMALLEST, _LARGEST = power(-150), power(150)

Samples = NDArray[np.float64]


class _Value(NamedTuple):
    samples: Samples
    inputs: frozenset[SimulationInput]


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
