"""Whether a barrier counts on a given path, and at which level."""

from dataclasses import replace

from omega_site.method.barrier import BarrierResult
from omega_site.method.paths import Path, Verdict
from omega_site.method.rules import Rule
from omega_site.records.messages import all_of, joined, quoted, say
from omega_site.records.model import Origin
from omega_site.records.scenario import Use
from omega_site.records.trace import Input, Reason, cite, nc
from omega_site.records.values import NO_TIME, Duration


def available_time(use: Use, result: BarrierResult) -> Duration | None:
    """None when there is no time to beat."""
    return (use.available_time or result.record.available_time) if result.record.races_the_accident else None


def own_time(use: Use, result: BarrierResult) -> Duration | None:
    return result.response.total + (use.time_to_reach or NO_TIME) if result.response.total else None


def judge(use: Use, result: BarrierResult, path: Path) -> tuple[Verdict, Path]:
    """The verdict, and the path with the barrier counted if it does count."""
    level = result.nc if use.nc is None else min(result.nc, use.nc)
    timing = _timing(use, result, path)
    refusal = _unfit(use, result, level, path) or _undermined(use, result, path) or _outlasted(use, result)
    refusal = refusal or (timing if timing and timing.loss else None)
    if refusal:
        verdict = Verdict(use, 0, refusal)
        return verdict, replace(path, met=(*path.met, verdict))

    name = result.record.id
    if level < result.nc:
        message = say(
            "{barrier} is {own}, and counts here as {level}.", barrier=name, own=nc(result.nc), level=nc(level)
        )
    else:
        message = say("{barrier} counts as {level}.", barrier=name, level=nc(level))
    inputs = cite(use, "barrier", "nc", "lasts") + (cite(result.record, "holds_for") if use.lasts else ())
    verdict = Verdict(use, level, Reason(Rule.COUNTED, message, inputs, (timing,) if timing else ()))
    waiting = (*path.waiting, (name, own_time(use, result))) if result.record.is_recovery else path.waiting
    return verdict, replace(path, counted={**path.counted, name: level}, waiting=waiting, met=(*path.met, verdict))


def _unfit(use: Use, result: BarrierResult, level: int, path: Path) -> Reason | None:
    name = result.record.id
    if result.nc == 0:
        message = say("{barrier} earns nothing: it is NC 0. {limit}", barrier=name, limit=result.limit.message)
    elif level == 0:
        message = say("{barrier} earns nothing: it is lowered to NC 0 here.", barrier=name)
    elif name in path.counted:
        message = say("{barrier} earns nothing: it was already counted on this path.", barrier=name)
    else:
        return None
    return Reason(Rule.COUNTED, message, cite(use, "barrier", "nc"), loss=True)


def _undermined(use: Use, result: BarrierResult, path: Path) -> Reason | None:
    barrier = result.record
    for cause, why, place in use.exclusions:
        if cause in path.causes:
            message = say(
                "{barrier} earns nothing: it does not cover the cause “{cause}”.",
                barrier=barrier.id,
                cause=path.causes[cause].title,
            )
            return Reason(Rule.EXCEPTED, message, (Input("except", cause, Origin(place, why or None)),), loss=True)
    for name in (*barrier.equipment, *barrier.operators):
        if event := path.disabled.get(name):
            message = say(
                "{barrier} earns nothing: it relies on {component}, which {event} disables.",
                barrier=barrier.id,
                component=name,
                event=quoted(event.title),
            )
            return Reason(Rule.DISABLED, message, cite(event, "disables"), loss=True)
    return None


def _outlasted(use: Use, result: BarrierResult) -> Reason | None:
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
    return Reason(Rule.ENDURANCE, message, cite(use, "lasts") + cite(barrier, "holds_for"), loss=True)


def _timing(use: Use, result: BarrierResult, path: Path) -> Reason | None:
    available, barrier = available_time(use, result), result.record
    if available is None:
        return None
    inputs = cite(use if use.available_time else barrier, "available_time") + cite(use, "time_to_reach")
    earlier = path.waiting if barrier.is_recovery else ()
    times = [*earlier, (barrier.id, result.response.total)]
    if unknown := [name for name, time in times if time is None]:
        message = say(
            "{barrier} earns nothing: it has {available}, and the response time of {unknown} is unknown.",
            barrier=barrier.id,
            available=available,
            unknown=all_of(unknown),
        )
        return Reason(Rule.IN_TIME, message, inputs, loss=True)

    terms: list[tuple[object, Duration]] = [(name, time) for name, time in times if time]
    if use.time_to_reach:
        terms.append((say("time to reach it"), use.time_to_reach))
    total = sum((time for _, time in terms), NO_TIME)
    worked: object = total
    if len(terms) > 1:
        parts = joined(" + ", (say("{time} ({part})", time=time, part=name) for name, time in terms))
        worked = joined(" = ", (parts, total))
    if total < available:
        return Reason(
            Rule.IN_TIME, say("It needs {time}, and has {available}.", time=worked, available=available), inputs
        )
    message = say(
        "{barrier} earns nothing: it needs {time}, and has only {available}.",
        barrier=barrier.id,
        time=worked,
        available=available,
    )
    return Reason(Rule.IN_TIME, message, inputs, loss=True)
