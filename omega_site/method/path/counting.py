"""Whether a barrier counts on a given path, and at which level."""

from collections.abc import Mapping, Sequence
from dataclasses import replace

from omega_site.core.findings import Origin
from omega_site.core.messages import all_of, joined, quoted, say
from omega_site.core.rules import OMEGA_10, OMEGA_20, OMEGA_P, OWN_RULE, Rule, annex, ruling, section
from omega_site.core.trace import Input, TraceStep, nc
from omega_site.core.units import NO_TIME, Duration
from omega_site.method.barrier.level import BarrierResult
from omega_site.method.barrier.response_time import TimeCheck
from omega_site.method.path.own_check import explain_own_error, is_another_sequence, own_error
from omega_site.method.path.paths import KnownVerdicts, NoCredit, Path, Recovery, UseVerdict
from omega_site.records.models.base import cite
from omega_site.records.models.scenario import Event, Use

COUNTED_RULE = Rule("counted", section(OMEGA_P, "5.1"), OWN_RULE)
EXCEPTED_RULE = Rule("excepted", annex(OMEGA_P, 2))
DISABLED_RULE = Rule("disabled", section(OMEGA_10, "4.2"))
UNNAMED_OPERATOR_RULE = Rule("unnamed-operator", section(OMEGA_20, "4.2.1"), ruling(19))
ENDURANCE_RULE = Rule("endurance", section(OMEGA_10, "5.5"))
IN_TIME_RULE = Rule("in-time", section(OMEGA_10, "4.4"), section(OMEGA_20, "5.1"), OWN_RULE)


def available_time(use: Use, result: BarrierResult) -> Duration | None:
    """The time that a barrier has to act in this use, or None if no time limit applies to it."""
    return (use.available_time or result.record.available_time) if result.timed else None


def time_needed(use: Use, result: BarrierResult) -> Duration | None:
    return result.response.total + (use.time_to_reach or NO_TIME) if result.response.total else None


def judge(use: Use, result: BarrierResult, path: Path, known: KnownVerdicts) -> tuple[UseVerdict, Path]:
    """Decide whether a barrier counts on a path. `known` is kept from one path to the next, for this `result` alone.

    Return the verdict, and the path with the barrier counted if it does.
    """
    barrier = result.record
    is_recovery = barrier.is_recovery
    earlier = path.waiting if is_recovery else ()
    if (verdict := known.get(key := (id(use), earlier))) is None:
        verdict = known[key] = _on_any_path(use, result, earlier)
    if verdict.no_credit is not NoCredit.LEVEL_ZERO:
        verdict = (
            _already_counted(use, result, path)
            or _excepted(use, result, path)
            or _disabled(use, result, path)
            or _checks_own_work(use, result, path)
            or verdict
        )
    if not verdict.level:
        return verdict, path._replace(met=(*path.met, verdict))
    if error := own_error(result, path.disabled):
        because = (*verdict.reason.because, explain_own_error(result, error))
        verdict = verdict._replace(reason=replace(verdict.reason, because=because))
    recovery = (Recovery(barrier.id, time_needed(use, result)),) if is_recovery else ()
    counted, recoveries = {**path.counted, barrier.id: verdict.level}, (*path.recoveries, *recovery)
    return verdict, path._replace(counted=counted, recoveries=recoveries, met=(*path.met, verdict))


def _on_any_path(use: Use, result: BarrierResult, earlier: Sequence[Recovery]) -> UseVerdict:
    """The verdict as far as it does not depend on the path, but for the `earlier` recoveries that it waits for."""
    name, level = result.record.id, result.nc if use.nc is None else min(result.nc, use.nc)
    if refusal := _level_zero(use, result, level) or _outlasted(use, result):
        return refusal
    timing = _check_time(use, result, earlier)
    if timing and not timing.in_time:
        return UseVerdict(use, 0, timing.reason, NoCredit.TOO_LATE)
    if level < result.nc:
        message = say(
            "{barrier} is {own}, and counts here as {level}.", barrier=name, own=nc(result.nc), level=nc(level)
        )
    else:
        message = say("{barrier} counts as {level}.", barrier=name, level=nc(level))
    inputs = cite(use, "barrier", "nc", "lasts") + (cite(result.record, "holds_for") if use.lasts else ())
    return UseVerdict(use, level, TraceStep(COUNTED_RULE, message, inputs, (timing.reason,) if timing else ()))


def _level_zero(use: Use, result: BarrierResult, level: int) -> UseVerdict | None:
    name = result.record.id
    if result.nc == 0:
        message = say("{barrier} earns nothing: it is NC 0. {limit}", barrier=name, limit=result.limit.message)
    elif level == 0:
        message = say("{barrier} earns nothing: it is lowered to NC 0 here.", barrier=name)
    else:
        return None
    reason = TraceStep(COUNTED_RULE, message, cite(use, "barrier", "nc"), loss=True)
    return UseVerdict(use, 0, reason, NoCredit.LEVEL_ZERO)


def _already_counted(use: Use, result: BarrierResult, path: Path) -> UseVerdict | None:
    if (name := result.record.id) not in path.counted:
        return None
    message = say("{barrier} earns nothing: it was already counted on this path.", barrier=name)
    reason = TraceStep(COUNTED_RULE, message, cite(use, "barrier", "nc"), loss=True)
    return UseVerdict(use, 0, reason, NoCredit.ALREADY_COUNTED)


def _excepted(use: Use, result: BarrierResult, path: Path) -> UseVerdict | None:
    barrier = result.record
    for cause, why, place in use.exclusions:
        if cause in path.causes:
            message = say(
                "{barrier} earns nothing: it does not cover the cause “{cause}”.",
                barrier=barrier.id,
                cause=path.causes[cause].title,
            )
            reason = TraceStep(EXCEPTED_RULE, message, (Input("except", cause, Origin(place, why or None)),), loss=True)
            return UseVerdict(use, 0, reason, NoCredit.EXCEPTED)
    return None


def disabled_by(result: BarrierResult, disabled: Mapping[str, Event]) -> str | None:
    """The component or operator, among those that are `disabled`, that takes a barrier with it."""
    if not disabled:
        return None
    barrier = result.record
    named = next((name for name in (*barrier.equipment, *barrier.operators) if name in disabled), None)
    return named or next((name for name in result.possible_operators if name in disabled), None)


def _disabled(use: Use, result: BarrierResult, path: Path) -> UseVerdict | None:
    if (name := disabled_by(result, path.disabled)) is None:
        return None
    barrier, event = result.record, path.disabled[name]
    terms = {"barrier": barrier.id, "component": name, "event": quoted(event.title)}
    if name in result.possible_operators:
        rule = UNNAMED_OPERATOR_RULE
        message = say("{barrier} earns nothing: it names no operator, and {event} disables {component}.", **terms)
    else:
        rule = DISABLED_RULE
        message = say("{barrier} earns nothing: it relies on {component}, which {event} disables.", **terms)
    return UseVerdict(use, 0, TraceStep(rule, message, cite(event, "disables"), loss=True), NoCredit.DISABLED)


def _checks_own_work(use: Use, result: BarrierResult, path: Path) -> UseVerdict | None:
    if (error := own_error(result, path.disabled)) is None or is_another_sequence(result):
        return None
    return UseVerdict(use, 0, explain_own_error(result, error), NoCredit.OWN_CHECK)


def _outlasted(use: Use, result: BarrierResult) -> UseVerdict | None:
    barrier, lasts = result.record, use.lasts
    if lasts is None or (barrier.holds_for is not None and barrier.holds_for >= lasts):
        return None
    if barrier.holds_for is None:
        message = say(
            "{barrier} earns nothing: it must hold for {lasts}, and does not say how long it holds.",
            barrier=barrier.id,
            lasts=lasts,
        )
    else:
        message = say(
            "{barrier} earns nothing: it must hold for {lasts}, and holds for {holds}.",
            barrier=barrier.id,
            lasts=lasts,
            holds=barrier.holds_for,
        )
    reason = TraceStep(ENDURANCE_RULE, message, cite(use, "lasts") + cite(barrier, "holds_for"), loss=True)
    return UseVerdict(use, 0, reason, NoCredit.OUTLASTED)


def _check_time(use: Use, result: BarrierResult, earlier: Sequence[Recovery]) -> TimeCheck | None:
    available, barrier = available_time(use, result), result.record
    if available is None:
        return None
    inputs = cite(use if use.available_time else barrier, "available_time") + cite(use, "time_to_reach")
    times = [*earlier, (barrier.id, result.response.total)]
    if unknown := [name for name, time in times if time is None]:
        message = say(
            "{barrier} earns nothing: it has {available}, and the response time of {unknown} is unknown.",
            barrier=barrier.id,
            available=available,
            unknown=all_of(unknown),
        )
        return TimeCheck(False, TraceStep(IN_TIME_RULE, message, inputs, loss=True))

    terms: list[tuple[object, Duration]] = [(name, time) for name, time in times if time]
    if use.time_to_reach:
        terms.append((say("time to reach it"), use.time_to_reach))
    total = sum((time for _, time in terms), NO_TIME)
    worked: object = total
    if len(terms) > 1:
        parts = joined(" + ", (say("{time} ({part})", time=time, part=name) for name, time in terms))
        worked = joined(" = ", (parts, total))
    if total < available:
        message = say("It needs {time}, and has {available}.", time=worked, available=available)
        return TimeCheck(True, TraceStep(IN_TIME_RULE, message, inputs))
    message = say(
        "{barrier} earns nothing: it needs {time}, and has only {available}.",
        barrier=barrier.id,
        time=worked,
        available=available,
    )
    return TimeCheck(False, TraceStep(IN_TIME_RULE, message, inputs, loss=True))
