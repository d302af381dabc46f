"""Findings on one barrier, wherever it is used."""

from collections.abc import Iterable, Iterator, Sequence

from omega_site.core.findings import Finding, Place, note, warning
from omega_site.core.messages import Joined, Message, all_of, say
from omega_site.core.trace import nc
from omega_site.method.barrier.level import BarrierResult
from omega_site.method.barrier.second_kind import as_each_kind
from omega_site.method.barrier.selection import CriterionEffect, select
from omega_site.method.checks import hints
from omega_site.records.models.choices import Kind, Role, Status


def on_barrier(result: BarrierResult) -> Iterator[Finding]:
    yield from _status_and_level(result)
    yield from _missing_answers(result)
    yield from _architecture(result)


def _as_typed(names: Iterable[str]) -> Joined:
    """The keys themselves, for a hint that tells an author what to write."""
    return all_of(map(str, names))


def _unanswered_criteria(result: BarrierResult) -> list[str]:
    """The criteria that a barrier lacks as its own kind, and as any other as which it is judged (ruling 18)."""
    as_others = as_each_kind(result.record, result.second_kinds)[1:]
    selections = (result.selection, *(select(other, result.human, None) for other in as_others))
    missing = dict.fromkeys(key for selection in selections for key in selection.missing)
    return [key for key in missing if key.startswith("criteria.")]


def _unanswered(barrier: str, keys: Sequence[str], place: Place, hint: Message) -> Finding:
    message = say("{barrier} keeps its stated level with no answer for {keys}.", barrier=barrier, keys=all_of(keys))
    return warning("unanswered-criteria", place, message, hint, barrier)


def _status_and_level(result: BarrierResult) -> Iterator[Finding]:
    barrier, name, missing = result.record, result.record.id, result.selection.missing
    if barrier.status is not Status.IN_SERVICE:
        message = say("{barrier} earns nothing: its status is “{status}”.", barrier=name, status=barrier.status)
        report = warning if barrier.status is Status.BYPASSED else note
        yield report("not-in-service", barrier.origin("status").place, message, None, name)
        return
    for rejection in result.selection.rejections:
        message = say("{barrier} is not retained. {why}", barrier=name, why=rejection.reason.message)
        if rejection.place:
            yield warning("not-retained", rejection.place, message, None, name)
        else:
            hint = say("Answer {keys}, or state “nc” or “pfd” with its source.", keys=_as_typed(missing))
            yield warning("incomplete", barrier.place, message, hint, name)
    for criterion in result.selection.criteria:
        if criterion.consequence is CriterionEffect.CANCELS:
            message = say("{barrier} is NC 0. {why}", barrier=name, why=criterion.reason.message)
            yield warning("criterion-not-met", criterion.place, message, None, name)
    if barrier.stated and (unanswered := _unanswered_criteria(result)):
        place = barrier.origin("pfd" if barrier.nc is None else "nc").place
        hint = say("Answer {keys}: a no would cancel its credit.", keys=_as_typed(unanswered))
        yield _unanswered(name, unanswered, place, hint)
    if result.retained and barrier.nc is not None and barrier.nc > result.nc:
        message = say(
            "{barrier} is stated as {stated}, and is only {level}. {why}",
            barrier=name,
            stated=nc(barrier.nc),
            level=nc(result.nc),
            why=result.limit.message,
        )
        yield warning("stated-above-computed", barrier.origin("nc").place, message, hints.LOWER_LEVEL_IS_USED, name)


def _missing_answers(result: BarrierResult) -> Iterator[Finding]:
    """Findings on missing answers, and on the unfavourable value that each takes."""
    barrier, name = result.record, result.record.id
    if barrier.demand is None and any(level.table for level in result.components.values()):
        message = say("{barrier} gives no demand, so it counts as high.", barrier=name)
        yield warning(
            "demand-not-given", barrier.place, message, say("Add “demand: low”, or how often it is called on."), name
        )
    if barrier.function_key is None and barrier.kind is not Kind.CONTROL:
        message = say(
            "{barrier} names no safety function, so it is taken to share one with every other barrier.", barrier=name
        )
        yield note("function-not-given", barrier.place, message, hints.ADD_FUNCTION, name)
    if barrier.relies_on_people and not barrier.operators:
        message = say(
            "{barrier} names no operator, so it is taken to share one with the other human barriers.", barrier=name
        )
        yield note("operator-not-given", barrier.origin("human").place, message, hints.ADD_OPERATOR, name)
    if barrier.stated and result.human.rated and result.human.missing:
        hint = say("Rate {keys}.", keys=_as_typed(result.human.missing))
        yield _unanswered(name, result.human.missing, barrier.origin("human").place, hint)
    if (
        result.response.total is not None
        and result.response.untimed
        and (barrier.needs_response_time or barrier.available_time)
    ):
        message = say(
            "The response time of {barrier} is its human part alone: no time is given for {components}.",
            barrier=name,
            components=all_of(result.response.untimed),
        )
        yield warning(
            "partial-response-time",
            barrier.origin("architecture").place,
            message,
            say("Give each its “response_time”."),
            name,
        )


def _architecture(result: BarrierResult) -> Iterator[Finding]:
    name, place = result.record.id, result.record.origin("architecture").place
    if result.architecture and result.architecture.cut.elements:
        shared = [element.name for element in result.architecture.cut.elements]
        message = say(
            "The redundancy of {barrier} loses credit: several of its channels rely on {components}.",
            barrier=name,
            components=all_of(shared),
        )
        yield warning("shared-element", place, message, say("Give each channel its own."), name, *shared)
    relays = [
        level.component.id
        for level in result.components.values()
        if level.component.role is Role.RELAY and not (level.component.proven_in_use or level.component.sil)
    ]
    if relays and result.nc > 1:
        message = say(
            "{barrier} is {level} with ordinary relays ({relays}). Above NC 1, Ω10 §4.5.4.2 asks for proven or "
            "certified ones.",
            barrier=name,
            level=nc(result.nc),
            relays=all_of(relays),
        )
        yield warning(
            "ordinary-relays", place, message, say("Show that they are proven in use, or give their SIL."), name
        )
