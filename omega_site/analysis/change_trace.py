"""The trace of a change to the records: from the barriers, through the outcomes, to the phenomena."""

from collections.abc import Iterator

from omega_site.analysis.loss import LOSS_RULE, Loss, Shift
from omega_site.core.messages import Link, StepLink, all_of, say
from omega_site.core.rules import Rule
from omega_site.core.trace import Trace, TraceStep, nc
from omega_site.evaluation.lost_records import Losable, is_operator
from omega_site.evaluation.no_gain import frequency_kept, level_kept
from omega_site.evaluation.outcomes import Variant
from omega_site.evaluation.results import Evaluation
from omega_site.method.frequency.treatments import shown_frequency
from omega_site.records.models.barrier import Barrier

UNSOLVED = say("This could not be worked out: a scenario is too large, or its barriers share too many elements.")


def loss_trace(loss: Loss, evaluation: Evaluation) -> Trace:
    supposed = tuple(map(supposition, loss.lost))
    if loss.variant is None:
        return (*supposed, TraceStep(LOSS_RULE, UNSOLVED, loss=True))
    steps = [*supposed, *barrier_steps(loss.variant, evaluation, LOSS_RULE)]
    outcomes = outcome_steps(loss.variant, evaluation, LOSS_RULE)
    steps += [shift_step(shift, outcomes.pop(shift.phenomenon), LOSS_RULE) for shift in loss.shifts]
    if outcomes:
        message = say("The class does not change for {phenomena}.", phenomena=all_of(map(Link, outcomes)))
        steps.append(
            TraceStep(
                LOSS_RULE,
                message,
                because=tuple(step for phenomenon_steps in outcomes.values() for step in phenomenon_steps),
            )
        )
    if not loss.variant.phenomena:
        steps.append(TraceStep(LOSS_RULE, say("No phenomenon changes frequency.")))
    return tuple(steps)


def supposition(record: Losable) -> TraceStep:
    if isinstance(record, Barrier):
        message = say("Suppose that {barrier} is lost: it counts as bypassed.", barrier=record.id)
    elif is_operator(record):
        message = say(
            "Suppose that {operator} is lost: every barrier that names this operator, "
            "or names none, counts as bypassed.",
            operator=record.id,
        )
    else:
        message = say("Suppose that {component} is lost: it is rated NC 0.", component=record.id)
    return TraceStep(LOSS_RULE, message)


def barrier_steps(variant: Variant, evaluation: Evaluation, rule: Rule) -> Iterator[TraceStep]:
    for name, after in variant.barriers.items():
        before = evaluation.barriers[name]
        if (name, None) in variant.kept:
            yield level_kept(before)
        elif after.nc == before.nc:
            yield TraceStep(rule, say("{barrier} stays {level}.", barrier=before.record.id, level=nc(after.nc)))
        else:
            message = say(
                "{barrier} goes from {before} to {after}. {limit}",
                barrier=before.record.id,
                before=nc(before.nc),
                after=nc(after.nc),
                limit=after.limit.message,
            )
            yield TraceStep(after.limit.rule, message, loss=after.nc < before.nc)


def outcome_steps(variant: Variant, evaluation: Evaluation, rule: Rule) -> dict[str, list[TraceStep]]:
    """The trace steps of each phenomenon of the variant: its outcomes that move, or that are refused a gain."""
    treatment, steps = evaluation.study.record.method, dict[str, list[TraceStep]]()
    for name, reaches in variant.reaches.items():
        scenario = evaluation.scenarios[name]
        for position, (leaf, reach) in enumerate(zip(scenario.leaves, reaches, strict=True)):
            if leaf.phenomenon not in variant.phenomena:
                continue
            phenomenon_steps, link = steps.setdefault(leaf.phenomenon, []), StepLink(scenario.record.id, leaf.anchor)
            before, after = shown_frequency(leaf.flow.frequency, treatment), shown_frequency(reach.frequency, treatment)
            if before != after:
                message = say(
                    "In {scenario}, the outcome {phenomenon} goes from {before} to {after}.",
                    phenomenon=leaf.phenomenon,
                    scenario=link,
                    before=before,
                    after=after,
                )
                phenomenon_steps.append(TraceStep(rule, message))
            if (name, position) in variant.kept:
                subject = say("{phenomenon} in {scenario}", phenomenon=leaf.phenomenon, scenario=link)
                phenomenon_steps.append(frequency_kept(subject, reach.frequency, treatment))
    return steps


def shift_step(shift: Shift, because: list[TraceStep], rule: Rule) -> TraceStep:
    message = say(
        "{phenomenon} goes from ({before}) to ({after}).",
        phenomenon=shift.phenomenon,
        before=shift.before.label,
        after=shift.after.label,
    )
    return TraceStep(rule, message, because=tuple(because), loss=shift.before.rarer_than(shift.after))
