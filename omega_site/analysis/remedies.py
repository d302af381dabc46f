"""What would fix a phenomenon: where its frequency comes from, what is missing, and the single changes that move it."""

from collections.abc import Iterator
from dataclasses import dataclass
from fractions import Fraction
from typing import NamedTuple

from omega_site.analysis.candidate_changes import CandidateChange, changes_to, elements_that_cost_credit, separation
from omega_site.analysis.change_trace import UNSOLVED, barrier_steps, outcome_steps, shift_step
from omega_site.analysis.loss import Shift, shifts_of
from omega_site.core.arithmetic import total
from omega_site.core.limits import TooMuchWork
from omega_site.core.messages import Link, all_of, one_of, say
from omega_site.core.rules import OWN_ANALYSIS, Rule
from omega_site.core.trace import Trace, TraceStep
from omega_site.core.units import FrequencyClass
from omega_site.evaluation.domino_propagation import barriers_met, met_upstream
from omega_site.evaluation.outcomes import Variant
from omega_site.evaluation.reevaluation import Reevaluation
from omega_site.evaluation.results import Evaluation
from omega_site.method.frequency.bow_tie import EventResult
from omega_site.method.frequency.or_gate import or_gate
from omega_site.method.frequency.treatments import Frequency
from omega_site.method.path.paths import Flow
from omega_site.method.risk.phenomenon import PhenomenonResult
from omega_site.method.risk.probability_letter import CLASS_OF_LETTER
from omega_site.method.risk.risk_position import RiskPosition
from omega_site.records.models.choices import Acceptability
from omega_site.records.models.study import LETTERS

MISSING_RULE = Rule("missing-decades", OWN_ANALYSIS)
CHANGE_RULE = Rule("single-change", OWN_ANALYSIS)

TO_FIX = (Acceptability.NO, Acceptability.MMR_2)


class Share(NamedTuple):
    """The part of a phenomenon's frequency that comes from one start of a path.

    `start` is an initiating event, a domino effect or an AND gate.
    """

    scenario: Link
    start: EventResult
    frequency: Frequency
    share: Fraction


class TargetCell(NamedTuple):
    """A better cell of the phenomenon's row, and the classes that it must gain to get there."""

    acceptability: Acceptability
    letter: str
    x: int
    decades: int


@dataclass(frozen=True, slots=True)
class Trial:
    """A change, evaluated. `reasons` has the outcomes that move, by phenomenon."""

    change: CandidateChange
    variant: Variant | None
    shifts: dict[str, Shift]
    reasons: dict[str, list[TraceStep]]
    worsened: tuple[Link, ...]


class Fix(NamedTuple):
    """A change that makes a phenomenon rarer, with the shift that it causes."""

    trial: Trial
    shift: Shift

    @property
    def moves_it(self) -> bool:
        return self.shift.after.concern < self.shift.before.concern


@dataclass(frozen=True, slots=True)
class Remedies:
    """What would move one phenomenon to a better cell of the grid.

    `fixes` gain it a class at least, the best first. `ineffective` were tried and do not. `not_tried` has the barriers
    on which nothing was tried, as the paths that avoid them keep it in its class.
    """

    position: RiskPosition
    shares: tuple[Share, ...]
    targets: tuple[TargetCell, ...]
    fixes: tuple[Fix, ...]
    ineffective: tuple[Trial, ...]
    not_tried: tuple[Link, ...]


class RemedyFinder:
    """The search for remedies in one study. Each change is evaluated once, whichever phenomena it is tried for."""

    def __init__(self, reevaluation: Reevaluation) -> None:
        self.reevaluation, self.evaluation = reevaluation, reevaluation.evaluation
        self._upstream = met_upstream(self.evaluation)
        self._barrier_trials: dict[str, list[Trial]] = {}
        self._separations: dict[tuple[str, str], Trial] = {}

    def remedies(self, phenomenon: str) -> Remedies | None:
        result = self.evaluation.phenomena[phenomenon]
        if result.acceptability not in TO_FIX:
            return None
        targets, fixes, ineffective = tuple(self._targets(result)), [], []
        promising, not_tried = self._promising(result) if targets else (set(), set())
        for trial in self._trials(result, promising):
            if (shift := trial.shifts.get(phenomenon)) and shift.after.rarer_than(shift.before):
                fixes.append(Fix(trial, shift))
            else:
                ineffective.append(trial)
        fixes.sort(key=lambda fix: (fix.shift.after.concern, fix.shift.decades))
        return Remedies(
            self.reevaluation.positions[phenomenon],
            self._shares(result),
            targets,
            tuple(fixes),
            tuple(ineffective),
            tuple(map(Link, sorted(not_tried))),
        )

    def _shares(self, result: PhenomenonResult) -> tuple[Share, ...]:
        """In the treatment that decides, a class weighing as its upper bound."""
        arrivals: dict[tuple[Link, int], list[Frequency]] = {}
        for scenario, leaf in result.sources:
            for path in leaf.flow.paths:
                arrivals.setdefault((scenario.id, path.number), []).append(path.frequency)
        weights = {
            key: total([frequency.weight(self.reevaluation.treatment)[0] for frequency in frequencies])
            for key, frequencies in arrivals.items()
        }
        trees = {name: self.evaluation.scenarios[name].tree for name, _ in arrivals}
        starts = {(name, node.number): node for name, tree in trees.items() for node in tree.events()}
        whole = total(list(weights.values()))
        shares = (
            Share(key[0], starts[key], or_gate(frequencies), weights[key] / whole)
            for key, frequencies in arrivals.items()
        )
        return tuple(sorted(shares, key=lambda share: (-share.share, share.scenario, share.start.number)))

    def _targets(self, result: PhenomenonResult) -> Iterator[TargetCell]:
        assert result.gravity and result.probability and result.acceptability and result.frequency
        best, current = result.acceptability, result.frequency.final_class(self.reevaluation.treatment)
        for position in reversed(range(LETTERS.index(result.probability))):
            if (cell := self.evaluation.grid.cell(result.gravity, LETTERS[position])).rank < best.rank:
                best, x = cell, CLASS_OF_LETTER[LETTERS[position]]
                yield TargetCell(cell, LETTERS[position], x, x - current)

    def _promising(self, result: PhenomenonResult) -> tuple[set[str], set[str]]:
        """The barriers on its paths, split by whether it would gain a class with no path left that meets one."""
        moved: dict[str, dict[tuple[str, str], Frequency | None]] = {}
        for scenario, leaf in result.sources:
            met, flow = barriers_met(self.evaluation.scenarios[scenario.id], leaf.flow, self._upstream), leaf.flow
            for name in set[str]().union(*met.values()):
                rest = Flow(tuple(path for path in flow.paths if name not in met[path.number]), flow.classes)
                moved.setdefault(name, {})[scenario.id, leaf.anchor] = rest.frequency
        phenomenon, reevaluation = result.record.id, self.reevaluation
        current = reevaluation.positions[phenomenon]
        promising = {
            name for name, leaves in moved.items() if reevaluation.position(phenomenon, leaves).rarer_than(current)
        }
        return promising, moved.keys() - promising

    def _trials(self, result: PhenomenonResult, barriers: set[str]) -> Iterator[Trial]:
        study, costly = self.evaluation.study, set[tuple[str, str]]()
        for scenario, leaf in result.sources:
            bow_tie = self.evaluation.scenarios[scenario.id]
            met = set[str]().union(*barriers_met(bow_tie, leaf.flow, self._upstream).values())
            costly |= elements_that_cost_credit(bow_tie, leaf, met, self.reevaluation)
        for name in sorted(barriers):
            if name not in self._barrier_trials:
                self._barrier_trials[name] = [
                    self._trial(change) for change in changes_to(self.evaluation.barriers[name], study)
                ]
            yield from self._barrier_trials[name]
        for name, element in sorted(pair for pair in costly if pair[0] in barriers):
            if (name, element) not in self._separations:
                self._separations[name, element] = self._trial(separation(study.barriers[name], element, study))
            yield self._separations[name, element]

    def _trial(self, change: CandidateChange) -> Trial:
        try:
            variant = self.reevaluation.vary(change.records).without_paths()
        except TooMuchWork:
            return Trial(change, None, {}, {}, ())
        shifts = shifts_of(variant, self.reevaluation)
        worsened = tuple(shift.phenomenon for shift in shifts if shift.before.rarer_than(shift.after))
        reasons = outcome_steps(variant, self.evaluation, CHANGE_RULE) if shifts else {}
        return Trial(change, variant, {shift.phenomenon: shift for shift in shifts}, reasons, worsened)


def remedies_trace(phenomenon: str, remedies: Remedies, evaluation: Evaluation) -> Trace:
    current = remedies.position
    steps = []
    for target in remedies.targets:
        message = say(
            "In its row of the grid, “{acceptability}” starts at probability {letter}, which is class {target}. "
            "It is now ({standing}). Decades missing: {decades}.",
            acceptability=target.acceptability,
            letter=target.letter,
            target=FrequencyClass(target.x),
            standing=current.label,
            decades=target.decades,
        )
        steps.append(TraceStep(MISSING_RULE, message))
    for trial, shift in remedies.fixes:
        assert trial.variant
        because = list(barrier_steps(trial.variant, evaluation, CHANGE_RULE))
        because.append(shift_step(shift, trial.reasons[phenomenon], CHANGE_RULE))
        if trial.worsened:
            message = say("It also worsens the class of {phenomena}.", phenomena=all_of(trial.worsened))
            because.append(TraceStep(CHANGE_RULE, message, loss=True))
        steps.append(TraceStep(CHANGE_RULE, trial.change.label, trial.change.inputs, tuple(because)))
    for trial in remedies.ineffective:
        verdict = say("It gains no class.") if trial.variant else UNSOLVED
        steps.append(TraceStep(CHANGE_RULE, say("{change}. {verdict}", change=trial.change.label, verdict=verdict)))
    if remedies.not_tried:
        message = say(
            "No change to {barriers} alone can gain a class: the other paths keep it where it is.",
            barriers=one_of(remedies.not_tried),
        )
        steps.append(TraceStep(CHANGE_RULE, message))
    return tuple(steps)
