"""Findings on a barrier whose kind, timing or stated time does not fit the rest of its record.

A label is one of those three. Each finding is proved by evaluating the barrier's scenarios again with another label,
and those that follow from them by a domino effect.
"""

from collections.abc import Callable, Iterator, Mapping, Sequence
from operator import ne

from omega_site.core.findings import Finding, Place, note, warning
from omega_site.core.messages import Message, say
from omega_site.core.units import NO_TIME, Treatment
from omega_site.method.barrier.level import BarrierResult, evaluate_barrier, judged_as
from omega_site.method.barrier.second_kind import LOGIC, as_kind
from omega_site.method.checks.same_credit import earns_the_same
from omega_site.method.frequency.bow_tie import Placement, ScenarioResult
from omega_site.method.frequency.treatments import Frequency
from omega_site.method.in_service.mmr import earns_credit
from omega_site.method.path.cut_search import TooEntangled
from omega_site.method.path.paths import NoCredit
from omega_site.records.models.barrier import Barrier
from omega_site.records.models.choices import Kind, Role, Timing
from omega_site.records.models.component import Component
from omega_site.records.study import Study

# Given another result for a barrier, the scenarios that this may change, each as it is and as it would then be.
CompareScenarios = Callable[[BarrierResult], Iterator[tuple[ScenarioResult, ScenarioResult]]]


def on_labels(
    result: BarrierResult, placements: Sequence[Placement], study: Study, compare: CompareScenarios
) -> Iterator[Finding]:
    yield from _contradictions(result, placements, study, compare)
    if not earns_credit(placements):
        return
    for place, record, doubt in _relabelled(result, placements, study.components):
        other = evaluate_barrier(record, study.components)
        is_same = earns_the_same(result, other, placements, study.chains)
        if not is_same and _any_frequency(compare, other, _is_more_frequent):
            hint = say("Correct the record, or accept this warning with the reason why it is right.")
            yield warning("label-in-doubt", place, doubt, hint, record.id)
            return


def _contradictions(
    result: BarrierResult, placements: Sequence[Placement], study: Study, compare: CompareScenarios
) -> Iterator[Finding]:
    """Ruling 18 has set a label aside. That is a warning where it changes a result."""
    barrier, name = result.record, result.record.id
    facts = [
        (
            "kind",
            say("The kind of {barrier} is “{kind}”, but {fact}.", barrier=name, kind=barrier.kind, fact=second.fact),
        )
        for second in result.second_kinds[:1]
    ]
    if understated := result.response.understated:
        facts.append(("response_time", say("{barrier}: {fact}", barrier=name, fact=understated)))
    verdicts = (verdict for placement in placements for _, verdict in placement.use.verdicts)
    late = result.selection.in_time is False or any(verdict.no_credit is NoCredit.TOO_LATE for verdict in verdicts)
    if late and not barrier.needs_response_time and not result.second_kinds:
        message = say(
            "{barrier} is meant to be in place beforehand, but it has an available time and is not shown to meet it.",
            barrier=name,
        )
        facts.append(("kind" if barrier.kind is Kind.PASSIVE else "human", message))
    if not facts:
        return
    labelled = judged_as(barrier.kind, barrier, study.components, by_labels=True)
    changed = (labelled.nc, labelled.retained) != (result.nc, result.retained) or (
        not earns_the_same(result, labelled, placements, study.chains) and _any_frequency(compare, labelled, ne)
    )
    report, hint = warning if changed else note, say("The facts are used. Correct whichever is wrong.")
    yield from (report("facts-contradict", barrier.origin(key).place, message, hint, name) for key, message in facts)


def _relabelled(
    result: BarrierResult, placements: Sequence[Placement], components: Mapping[str, Component]
) -> Iterator[tuple[Place, Barrier, Message]]:
    """The barrier under each other label that its record suggests, and the doubt if that one earns less."""
    barrier = result.record
    for kind in (*(second.kind for second in result.second_kinds), *_suggested_kinds(barrier, components)):
        message = say(
            "{barrier} earns more as “{kind}” than as “{other}”, which the rest of its record suggests.",
            barrier=barrier.id,
            kind=barrier.kind,
            other=kind,
        )
        yield barrier.origin("kind").place, as_kind(barrier, kind), message
    acts_during_accident = barrier.available_time or any(
        placement.step.after_central or placement.use.use.available_time for placement in placements
    )
    if barrier.human and barrier.relies_on_people and not barrier.is_recovery and acts_during_accident:
        message = say(
            "{barrier} earns more as a verification than as a recovery, yet it acts once the accident is under way.",
            barrier=barrier.id,
        )
        recovery = barrier.human.model_copy(update={"timing": Timing.RECOVERY})
        yield barrier.human.origin("timing").place, barrier.model_copy(update={"human": recovery}), message


def _suggested_kinds(barrier: Barrier, components: Mapping[str, Component]) -> Iterator[Kind]:
    roles = {components[name].role for name in barrier.equipment}
    has_logic = not roles.isdisjoint(LOGIC)
    has_to_act = (
        Role.DEVICE in roles
        or Role.POWER in roles
        or (barrier.response_time and barrier.response_time.total != NO_TIME)
    )
    if barrier.kind is Kind.PASSIVE and has_to_act:
        yield Kind.ACTIVE
    if barrier.kind in (Kind.PASSIVE, Kind.ACTIVE) and (has_logic or Role.SENSOR in roles):
        yield Kind.INSTRUMENTED
    if barrier.kind is Kind.INSTRUMENTED and Role.PLC in roles:
        yield Kind.CONTROL
    if barrier.kind is Kind.CONTROL and Role.SAFETY_PLC in roles:
        yield Kind.INSTRUMENTED
    if barrier.kind is Kind.HUMAN and (has_logic or {Role.SENSOR, Role.ACTUATOR} <= roles):
        yield Kind.MANUAL_ACTION
    if barrier.relies_on_people and barrier.human is None and barrier.architecture:
        yield Kind.ACTIVE if Role.DEVICE in roles else Kind.INSTRUMENTED


def _any_frequency(
    compare: CompareScenarios, other: BarrierResult, test: Callable[[Frequency | None, Frequency | None], bool]
) -> bool:
    """Whether a frequency of the study and its value with `other` pass a test. What cannot be worked out passes."""
    try:
        return any(
            test(actual, supposed)
            for pair in compare(other)
            for actual, supposed in zip(*map(_frequencies, pair), strict=True)
        )
    except TooEntangled:
        return True


def _frequencies(result: ScenarioResult) -> list[Frequency | None]:
    return [result.central, *(leaf.flow.frequency for leaf in result.leaves)]


def _is_more_frequent(actual: Frequency | None, supposed: Frequency | None) -> bool:
    if actual is None or supposed is None:
        return supposed is not None
    return (
        any(supposed.final_class(treatment) < actual.final_class(treatment) for treatment in Treatment)
        or supposed.per_year > actual.per_year
    )
