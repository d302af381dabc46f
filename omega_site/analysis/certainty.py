"""How sure a class is: the result of a simulation, and its trace. It needs no NumPy."""

from collections.abc import Iterator, Mapping
from dataclasses import dataclass
from fractions import Fraction
from typing import NamedTuple

from omega_site.core.arithmetic import total
from omega_site.core.messages import Link, Message, all_of, formula, quoted, say
from omega_site.core.rules import OMEGA_P, Rule, annex
from omega_site.core.trace import Trace, TraceStep
from omega_site.core.units import FrequencyClass, PerYear
from omega_site.evaluation.results import Evaluation
from omega_site.records.models.study import LETTERS

SIMULATION_RULE = Rule("simulation", annex(OMEGA_P, 5))


class SimulationInput(NamedTuple):
    """An input of the simulation, which is `drawn` or fixed.

    A barrier has the `number` 0, and an initiating event its number in the scenario `name`.
    """

    name: str
    number: int
    drawn: bool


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
