"""The single changes to a plant that are worth trying, each as the records that it would leave."""

from collections.abc import Callable, Iterator
from dataclasses import dataclass, replace
from fractions import Fraction

from omega_site.analysis.domino_propagation import with_upstream
from omega_site.analysis.reevaluation import Reevaluation, varied
from omega_site.core.messages import Link, Message, all_of, quoted, say
from omega_site.core.trace import Input
from omega_site.core.units import MONTH, Duration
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
from omega_site.records.parsing.parse_context import Ref
from omega_site.records.study import Study

_USUAL_INTERVALS = [Duration(Fraction(months * MONTH)) for months in (24, 12, 6, 3, 1)]


@dataclass(frozen=True, slots=True)
class CandidateChange:
    """`inputs` has the lines that it would alter."""

    label: Message
    records: tuple[Barrier | Component, ...]
    inputs: tuple[Input, ...] = ()


def elements_that_cost(result: ScenarioResult, leaf: Leaf, met: set[str], again: Reevaluation) -> set[tuple[str, str]]:
    """Each of the barriers `met` with an element of a cut that binds, or with one that a cause disables."""
    barriers, chain = again.evaluation.barriers, with_upstream(result, again.evaluation)
    merged = (path for path in leaf.flow.paths if path.origin.frequency is None)
    levels = [again.levels(result.record.id).of(path.counted) for path in merged]
    levels += [passage.level for one in chain for step in one.steps for passage in step.crossing.passages]
    found = {(name, one.element.name) for level in levels for one in level.shared for name in one.barriers}
    disabled = {name for one in chain for node in one.tree.events() for name in node.event.disables}
    for name in met:
        record = barriers[name].record
        found |= {(name, one) for one in (*record.equipment, *record.operators) if one in disabled}
    return {(name, element) for name, element in found if name in met and element}


def changes_to(result: BarrierResult, study: Study) -> Iterator[CandidateChange]:
    """All but the separation of what it shares with others, which depends on where it stands."""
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
    yield from _criteria(result)
    yield from _ratings(result)
    yield from _channels(result, study)
    yield from _more_tests(result)
    for element in result.architecture.cut.elements if result.architecture else ():
        twins = _Twins(study)
        label = say("Give each channel of {barrier} its own {element}", barrier=barrier.id, element=Link(element.name))
        rebuilt = _with_own(barrier, element.name, twins.of)
        yield CandidateChange(label, (rebuilt, *twins.made), _architecture(result))


def separation(barrier: Barrier, element: str, study: Study) -> CandidateChange:
    twins = _Twins(study)
    twin = twins.of(Ref.at(element, barrier.place))
    terms = {"barrier": barrier.id, "element": Link(element)}
    if barrier.human and element in barrier.operators:
        operators = tuple(twin if name == element else name for name in barrier.operators)
        rebuilt = varied(barrier, human=varied(barrier.human, operator=operators))
        label, inputs = (
            say("Give {barrier} an operator of its own, in place of {element}", **terms),
            cite(barrier.human, "operator"),
        )
    else:
        rebuilt = _with_own(barrier, element, lambda _: twin)
        label, inputs = say("Give {barrier} an independent component of its own, in place of {element}", **terms), ()
    return CandidateChange(label, (rebuilt, *twins.made), inputs)


def _criteria(result: BarrierResult) -> Iterator[CandidateChange]:
    barrier = result.record
    for one in result.selection.criteria:
        if barrier.criteria and one.consequence in (
            CriterionEffect.LIMITS,
            CriterionEffect.CANCELS,
            CriterionEffect.REJECTS,
        ):
            mended = varied(barrier, criteria=varied(barrier.criteria, **{one.key: Answer.YES}))
            label = say("Make {barrier} meet the criterion “{criterion}”", barrier=barrier.id, criterion=one.label)
            yield CandidateChange(label, (mended,), cite(barrier.criteria, one.key))


def _ratings(result: BarrierResult) -> Iterator[CandidateChange]:
    """The penalty is the worse of two ratings, so both are mended where both carry one."""
    barrier = result.record
    for part in result.human.sub_functions:
        if barrier.human and part.penalty:
            given = getattr(barrier.human, part.table.key)
            weak = [rated.factor for rated in part.ratings if rated.penalty]
            good = varied(given, **{factor.key: Rating.GOOD for factor in weak})
            label = say(
                "Improve {barrier} until it is rated good for {factors} ({part})",
                barrier=barrier.id,
                factors=all_of(quoted(factor.label) for factor in weak),
                part=part.table.title,
            )
            mended = varied(barrier, human=varied(barrier.human, **{part.table.key: good}))
            inputs = cite(given, *(factor.key for factor in weak))
            yield CandidateChange(label, (mended,), inputs)


def _channels(result: BarrierResult, study: Study) -> Iterator[CandidateChange]:
    """A series is as weak as its weakest blocks, so they all get a channel or the level cannot move."""
    barrier, twins, names = result.record, _Twins(study), []
    if not result.architecture or result.architecture.level > result.nc:
        return
    weakest = {id(block) for block in result.architecture.whole.weakest()}

    def doubled(block: Block, read: BlockLevel) -> Block:
        if id(read) not in weakest:
            if isinstance(block, Group):
                return replace(block, channels=tuple(map(doubled, block.channels, read.channels)))
            return block
        names.append(read.name)
        if isinstance(block, Group) and block.needed == 1:
            return replace(block, channels=(*block.channels, _renamed(block.channels[0], twins.of)))
        return Group(1, (block, _renamed(block, twins.of)), block.place)

    parts = zip(barrier.architecture, result.architecture.whole.channels, strict=False)
    architecture = tuple(replace(part, block=doubled(part.block, read)) for part, read in parts)
    if names:
        label = say("Add to {barrier} a channel in parallel with {blocks}", barrier=barrier.id, blocks=all_of(names))
        rebuilt = varied(barrier, architecture=architecture)
        yield CandidateChange(label, (rebuilt, *twins.made), _architecture(result))


def _more_tests(result: BarrierResult) -> Iterator[CandidateChange]:
    """Where a computed PFD sets the level: the longest usual interval that promises to lift it."""
    barrier, computed, now = result.record, result.computed, result.record.test_interval
    if not (computed and now and result.limited_by_failure_data):
        return
    for interval in _USUAL_INTERVALS:
        if level_of_pfd(computed.value * interval.seconds / now.seconds) > computed.level:
            label = say("Bring the test interval of {barrier} down to {time}", barrier=barrier.id, time=interval)
            yield CandidateChange(label, (varied(barrier, test_interval=interval),), cite(barrier, "test_interval"))
            return


class _Twins:
    """New components like the study's own. Their ids have a mark that no record's can have."""

    def __init__(self, study: Study) -> None:
        self.study = study
        self.made: list[Component] = []

    def of(self, name: Ref) -> Ref:
        marks = 1 + sum(one.id.rstrip("′") == name for one in self.made)
        self.made.append(varied(self.study.components[name], id=Link(name + "′" * marks)))
        return Ref.at(self.made[-1].id, name.place)


def _renamed(block: Block, rename: Callable[[Ref], Ref]) -> Block:
    if isinstance(block, Group):
        return replace(block, channels=tuple(_renamed(channel, rename) for channel in block.channels))
    return rename(block)


def _with_own(barrier: Barrier, element: str, twin: Callable[[Ref], Ref]) -> Barrier:
    def rename(name: Ref) -> Ref:
        return twin(name) if name == element else name

    architecture = tuple(replace(part, block=_renamed(part.block, rename)) for part in barrier.architecture)
    return varied(barrier, architecture=architecture, depends_on=tuple(map(rename, barrier.depends_on)))


def _architecture(result: BarrierResult) -> tuple[Input, ...]:
    return result.architecture.reason.inputs if result.architecture else ()
