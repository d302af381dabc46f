"""The single changes to a plant that are worth trying, each as the records that it would leave."""

from collections.abc import Callable, Iterator
from dataclasses import dataclass, replace
from fractions import Fraction

from omega_site.core.messages import Link, Message, all_of, quoted, say
from omega_site.core.trace import Input
from omega_site.core.units import MONTH, Duration
from omega_site.evaluation.domino_propagation import with_upstream
from omega_site.evaluation.reevaluation import Reevaluation, varied
from omega_site.method.barrier.architecture import BlockLevel
from omega_site.method.barrier.level import BarrierResult
from omega_site.method.barrier.selection import CriterionEffect
from omega_site.method.barrier.stated_level import level_of_pfd
from omega_site.method.frequency.bow_tie import Leaf, ScenarioResult
from omega_site.records.models.architecture import Block, Group
from omega_site.records.models.barrier import Barrier
from omega_site.records.models.base import cite
from omega_site.records.models.choices import Answer, Rating, Status
from omega_site.records.models.component import Component
from omega_site.records.models.criteria import Criteria
from omega_site.records.parsing.parse_context import Ref
from omega_site.records.study import Study

_USUAL_INTERVALS = [Duration(Fraction(months * MONTH)) for months in (24, 12, 6, 3, 1)]


@dataclass(frozen=True, slots=True)
class CandidateChange:
    """One change to try, as the records that it would leave. `inputs` has the lines that it would alter."""

    label: Message
    records: tuple[Barrier | Component, ...]
    inputs: tuple[Input, ...] = ()


def elements_that_cost_credit(
    result: ScenarioResult, leaf: Leaf, met: set[str], reevaluation: Reevaluation
) -> set[tuple[str, str]]:
    """The pairs of a barrier in `met` and an element that costs it credit.

    Such an element is shared and limits a path's level, or is disabled by a cause.
    """
    barriers, chain = reevaluation.evaluation.barriers, with_upstream(result, reevaluation.evaluation)
    merged = (path for path in leaf.flow.paths if path.origin.frequency is None)
    levels = [reevaluation.levels(result.record.id).of(path.counted) for path in merged]
    levels += [
        path_credit.level for scenario in chain for step in scenario.steps for path_credit in step.credits.path_credits
    ]
    pairs = {(name, shared.element.name) for level in levels for shared in level.shared for name in shared.barriers}
    events = [node.event for scenario in chain for node in scenario.tree.events()]
    disabled = {name for event in events for name in (*event.disables, *event.error_of)}
    for name in met:
        record = barriers[name].record
        pairs |= {(name, element) for element in (*record.equipment, *record.operators) if element in disabled}
    return {(name, element) for name, element in pairs if name in met and element}


def changes_to(result: BarrierResult, study: Study) -> Iterator[CandidateChange]:
    """The changes to try on one barrier.

    Separating what it shares with others is left out, as that depends on where it stands.
    """
    barrier = result.record
    if barrier.status is Status.RETIRED:
        return
    if barrier.status is not Status.IN_SERVICE:
        label = (
            say("Restore {barrier}, which is bypassed", barrier=barrier.id)
            if barrier.status is Status.BYPASSED
            else say("Put {barrier}, which is planned, in service", barrier=barrier.id)
        )
        restored = varied(barrier, status=Status.IN_SERVICE)
        yield CandidateChange(label, (restored,), cite(barrier, "status"))
        return
    yield from _criteria_changes(result)
    yield from _rating_changes(result)
    yield from _channel_changes(result, study)
    yield from _test_interval_changes(result)
    for element in result.architecture.cut.elements if result.architecture else ():
        copies = _ComponentCopies(study)
        label = say("Give each channel of {barrier} its own {element}", barrier=barrier.id, element=Link(element.name))
        rebuilt = _with_own_component(barrier, element.name, copies.of)
        yield CandidateChange(label, (rebuilt, *copies.components), _architecture_inputs(result))


def separation(barrier: Barrier, element: str, study: Study) -> CandidateChange:
    copies = _ComponentCopies(study)
    copy = copies.of(Ref.at(element, barrier.place))
    terms = {"barrier": barrier.id, "element": Link(element)}
    if barrier.human and element in barrier.operators:
        operators = tuple(copy if name == element else name for name in barrier.operators)
        rebuilt = varied(barrier, human=varied(barrier.human, operator=operators))
        label, inputs = (
            say("Give {barrier} an operator of its own, in place of {element}", **terms),
            cite(barrier.human, "operator"),
        )
    else:
        rebuilt = _with_own_component(barrier, element, lambda _: copy)
        label, inputs = say("Give {barrier} an independent component of its own, in place of {element}", **terms), ()
    return CandidateChange(label, (rebuilt, *copies.components), inputs)


def _criteria_changes(result: BarrierResult) -> Iterator[CandidateChange]:
    barrier = result.record
    for criterion in result.selection.criteria:
        if criterion.consequence in (CriterionEffect.LIMITS, CriterionEffect.CANCELS, CriterionEffect.REJECTS):
            answers = barrier.criteria or Criteria.model_construct(place=barrier.place, origins={})
            improved = varied(barrier, criteria=varied(answers, **{criterion.key: Answer.YES}))
            label = say(
                "Make {barrier} meet the criterion “{criterion}”", barrier=barrier.id, criterion=criterion.label
            )
            yield CandidateChange(label, (improved,), criterion.reason.inputs)


def _rating_changes(result: BarrierResult) -> Iterator[CandidateChange]:
    """The penalty is the worse of two ratings, so both are improved where both carry one."""
    barrier = result.record
    for part in result.human.sub_functions:
        if barrier.human and part.penalty:
            ratings = getattr(barrier.human, part.table.key)
            weak = [rated.factor for rated in part.ratings if rated.penalty]
            good = varied(ratings, **{factor.key: Rating.GOOD for factor in weak})
            label = say(
                "Improve {barrier} until it is rated good for {factors} ({part})",
                barrier=barrier.id,
                factors=all_of(quoted(factor.label) for factor in weak),
                part=part.table.title,
            )
            improved = varied(barrier, human=varied(barrier.human, **{part.table.key: good}))
            inputs = cite(ratings, *(factor.key for factor in weak))
            yield CandidateChange(label, (improved,), inputs)


def _channel_changes(result: BarrierResult, study: Study) -> Iterator[CandidateChange]:
    """A series is as weak as its weakest blocks, so they all get a channel or the level cannot move."""
    barrier, copies, names = result.record, _ComponentCopies(study), []
    if not result.architecture or result.architecture.level > result.nc:
        return
    weakest = {id(block) for block in result.architecture.whole.weakest()}

    def doubled(block: Block, block_level: BlockLevel) -> Block:
        if id(block_level) not in weakest:
            if isinstance(block, Group):
                return replace(block, channels=tuple(map(doubled, block.channels, block_level.channels)))
            return block
        names.append(block_level.name)
        if isinstance(block, Group) and block.needed == 1:
            return replace(block, channels=(*block.channels, _renamed(block.channels[0], copies.of)))
        return Group(1, (block, _renamed(block, copies.of)), block.place)

    parts = zip(barrier.architecture, result.architecture.whole.channels, strict=False)
    architecture = tuple(replace(part, block=doubled(part.block, block_level)) for part, block_level in parts)
    if names:
        label = say("Add to {barrier} a channel in parallel with {blocks}", barrier=barrier.id, blocks=all_of(names))
        rebuilt = varied(barrier, architecture=architecture)
        yield CandidateChange(label, (rebuilt, *copies.components), _architecture_inputs(result))


def _test_interval_changes(result: BarrierResult) -> Iterator[CandidateChange]:
    """Where a computed PFD sets the level: the longest usual interval that promises to lift it."""
    barrier, computed, current = result.record, result.computed, result.record.test_interval
    if not (computed and current and result.limited_by_failure_data):
        return
    for interval in _USUAL_INTERVALS:
        if level_of_pfd(computed.value * interval.seconds / current.seconds) > computed.level:
            label = say("Bring the test interval of {barrier} down to {time}", barrier=barrier.id, time=interval)
            yield CandidateChange(label, (varied(barrier, test_interval=interval),), cite(barrier, "test_interval"))
            return


class _ComponentCopies:
    """New components like the study's own. Their ids end in a prime (′), which no record's can have."""

    def __init__(self, study: Study) -> None:
        self.study = study
        self.components: list[Component] = []

    def of(self, name: Ref) -> Ref:
        primes = 1 + sum(copy.id.rstrip("′") == name for copy in self.components)
        self.components.append(varied(self.study.components[name], id=Link(name + "′" * primes)))
        return Ref.at(self.components[-1].id, name.place)


def _renamed(block: Block, rename: Callable[[Ref], Ref]) -> Block:
    if isinstance(block, Group):
        return replace(block, channels=tuple(_renamed(channel, rename) for channel in block.channels))
    return rename(block)


def _with_own_component(barrier: Barrier, element: str, copy: Callable[[Ref], Ref]) -> Barrier:
    def rename(name: Ref) -> Ref:
        return copy(name) if name == element else name

    architecture = tuple(replace(part, block=_renamed(part.block, rename)) for part in barrier.architecture)
    return varied(barrier, architecture=architecture, depends_on=tuple(map(rename, barrier.depends_on)))


def _architecture_inputs(result: BarrierResult) -> tuple[Input, ...]:
    return result.architecture.reason.inputs if result.architecture else ()
