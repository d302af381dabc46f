"""Findings on whether the barriers counted on one path, and its cause, are independent of each other."""

from collections.abc import Iterator, Mapping, Sequence

from omega_site.core.findings import Finding, warning
from omega_site.core.messages import quoted, say
from omega_site.core.spelling import function_key
from omega_site.method.barrier.component_level import with_failure_data
from omega_site.method.barrier.level import BarrierResult
from omega_site.method.barrier.selection import WITHOUT_ARCHITECTURE
from omega_site.method.checks import hints
from omega_site.method.frequency.and_gate import counted_above
from omega_site.method.frequency.bow_tie import EventResult, ScenarioResult, StepResult
from omega_site.method.path.families import Family
from omega_site.method.path.own_check import without_errors
from omega_site.method.path.paths import Path
from omega_site.method.path.weakest_cut import what_is_shared
from omega_site.records.models.barrier import Barrier
from omega_site.records.models.quantities import FromTask


def on_independence(result: ScenarioResult, barriers: Mapping[str, BarrierResult]) -> Iterator[Finding]:
    scenario = result.record.id
    paths = [path for node in result.tree.events() if node.overlap for path in node.flow.paths]
    for step in result.steps:
        yield from _shared_elements(step, scenario)
        yield from _same_task(step, scenario)
        paths += (path_credit.after for path_credit in step.credits.path_credits)
    # Most paths count the same barriers.
    distinct = {(tuple(path.counted), tuple(path.disabled)): path for path in paths}
    for path in distinct.values():
        counted = [barriers[name] for name in path.counted]
        yield from _unknown_architectures(counted, path)
        yield from _redundancy_without_beta(counted)
    for node in result.tree.events():
        if node.overlap and node.overlap.years:
            yield from _unnamed_across_gate(node, barriers, scenario)
            first, second = (cause.event for cause in node.causes)
            if function_key(first.title) == function_key(second.title):
                message = say(
                    "The two causes of {event} have the same title, and count as independent.",
                    event=quoted(node.event.title),
                )
                yield warning("looks-copied", second.place, message, hints.REMOVE_THE_COPY, scenario)


def _unknown_architectures(counted: Sequence[BarrierResult], path: Path) -> Iterator[Finding]:
    records = [result.record for result in counted]
    with_equipment = sum(record.kind not in WITHOUT_ARCHITECTURE or bool(record.equipment) for record in records)
    for record in records:
        if record.kind in WITHOUT_ARCHITECTURE or record.architecture:
            continue
        if with_equipment > 1:
            message = say(
                "{barrier} has no architecture, so nothing shows what it shares with the barriers counted with it.",
                barrier=record.id,
            )
        elif without_errors(path.disabled):
            message = say(
                "{barrier} has no architecture, so nothing shows that it can do without what its causes disable.",
                barrier=record.id,
            )
        else:
            continue
        hint = say("Add “architecture:”, with its sensors, its logic and what acts.")
        yield warning("no-architecture", record.place, message, hint, record.id)


def _redundancy_without_beta(counted: Sequence[BarrierResult]) -> Iterator[Finding]:
    rated = [result.record for result in counted if with_failure_data(result.components)]
    for position, later in enumerate(rated):
        if earlier := next((other for other in rated[:position] if may_do_the_same_job(other, later)), None):
            message = say(
                "{first} and {second} do the same job, and are counted as two barriers. So no β applies to their "
                "failure data.",
                first=earlier.id,
                second=later.id,
            )
            hint = say("If they are alike, write them as the channels of one barrier, with “any:” and “beta:”.")
            yield warning("common-cause-not-counted", later.place, message, hint, later.id, earlier.id)


def may_do_the_same_job(first: Barrier, second: Barrier) -> bool:
    """Whether two barriers name the same function or, if one names none, are of the same family."""
    if first.function_key and second.function_key:
        return first.function_key == second.function_key
    return in_one_family(first, second)


def in_one_family(first: Barrier, second: Barrier) -> bool:
    return any(first.kind in family.value and second.kind in family.value for family in Family)


def _same_task(step: StepResult, scenario: str) -> Iterator[Finding]:
    for use in step.uses:
        human = use.barrier.record.human
        if human is None or human.task is None:
            continue
        causes = (
            event for credit, verdict in use.verdicts if verdict.level for event in credit.before.trail.initiators
        )
        for event in causes:
            if isinstance(event.frequency, FromTask) and event.frequency.task == human.task:
                message = say(
                    "{task} gives the frequency of {event}, and is also the task of {barrier}, which is to catch it.",
                    task=human.task,
                    event=quoted(event.title),
                    barrier=use.use.barrier,
                )
                hint = say("A task cannot make up for its own failure. Analyse the check as a task of its own.")
                yield warning("same-task", use.use.place, message, hint, scenario, use.use.barrier, human.task)


def _unnamed_across_gate(node: EventResult, barriers: Mapping[str, BarrierResult], scenario: str) -> Iterator[Finding]:
    """A refined AND needs its two sides to share no operator, which an unnamed one cannot show."""
    sides = [
        [barriers[name].record for name in counted_above([cause]) if barriers[name].record.relies_on_people]
        for cause in node.causes
    ]
    for record in (record for side in sides if all(sides) for record in side if not record.operators):
        message = say(
            "{barrier} names no operator, so nothing shows that the two causes of {event} rely on different people.",
            barrier=record.id,
            event=quoted(node.event.title),
        )
        yield warning(
            "operator-not-given", record.origin("human").place, message, hints.ADD_OPERATOR, record.id, scenario
        )


def _shared_elements(step: StepResult, scenario: str) -> Iterator[Finding]:
    for path_credit in step.credits.path_credits:
        level = path_credit.level
        if not level.shared or path_credit.ended:
            continue
        if_unshared = sum(family.level for family in level.families) - path_credit.before.given
        if path_credit.credit < min(if_unshared, path_credit.plain_sum):
            barriers = [name for shared in level.shared for name in shared.barriers]
            elements = [shared.element.name for shared in level.shared if shared.element.name]
            place = next(
                (use_result.use for use_result in reversed(step.uses) if use_result.use.barrier in barriers),
                step.uses[0].use,
            ).place
            message = say(
                "Credit is lost in {scenario}. {shared}", scenario=scenario, shared=what_is_shared(level.shared)
            )
            hint = say("Separate what they share, or raise its level.")
            yield warning("shared-element", place, message, hint, scenario, *barriers, *elements)
