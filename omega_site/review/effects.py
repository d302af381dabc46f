"""How a barrier, a component or a phenomenon moved, and whether that is worse."""

from collections.abc import Iterator
from fractions import Fraction

from omega_site.core.messages import Message, Precise, formula, say
from omega_site.core.trace import nc
from omega_site.core.units import FrequencyClass, Percent, Treatment
from omega_site.method.barrier.level import BarrierResult
from omega_site.method.risk.phenomenon import PhenomenonResult
from omega_site.records.models.choices import Acceptability, Status
from omega_site.review.changes import ResultChange, Trend

UNKNOWN = say("not known")


def arrow(old: object, new: object) -> Message:
    return formula("{old} → {new}", old=Precise(old), new=Precise(new))


def trend(worse: bool) -> Trend:
    return Trend.WORSE if worse else Trend.BETTER


def no_longer_studied(code: str, former_state: object) -> ResultChange:
    return ResultChange(code, Trend.WORSE, say("no longer studied (was {state})", state=former_state))


def _level(result: BarrierResult) -> object:
    return nc(result.nc) if result.retained else say("not retained")


def on_barrier(old: BarrierResult | None, new: BarrierResult | None) -> Iterator[ResultChange]:
    if old is None or new is None:
        if old:
            yield ResultChange("barrier-lost", Trend.WORSE, say("barrier lost (was {level})", level=_level(old)))
        elif new:
            yield ResultChange("barrier-added", Trend.NEITHER, _level(new))
        return
    before, after = (old.nc, old.retained), (new.nc, new.retained)
    if before != after:
        yield ResultChange("barrier-level", trend(after < before), arrow(_level(old), _level(new)))
    old_status, new_status = old.record.status, new.record.status
    if old_status is not new_status and Status.IN_SERVICE in (old_status, new_status):
        yield ResultChange("barrier-status", trend(old_status is Status.IN_SERVICE), arrow(old_status, new_status))
    shares = [Fraction(1) if result.efficiency is None else result.efficiency for result in (old, new)]
    if shares[0] != shares[1]:
        moved = arrow(*(UNKNOWN if result.efficiency is None else Percent(result.efficiency) for result in (old, new)))
        direction = Trend.NEITHER if new.efficiency is None else trend(shares[1] < shares[0])
        yield ResultChange("barrier-efficiency", direction, say("efficiency {change}", change=moved))


def on_component(old: int | None, new: int | None) -> Iterator[ResultChange]:
    """The change in a component's level. Its barriers say whether that is worse."""
    if old is not None and new is not None and old != new:
        yield ResultChange("component-level", Trend.NEITHER, arrow(nc(old), nc(new)), adverse=new < old)


def on_phenomenon(
    old: PhenomenonResult | None, new: PhenomenonResult | None, methods: tuple[Treatment, Treatment]
) -> Iterator[ResultChange]:
    """The changes in a phenomenon's class, gravity and acceptability.

    A phenomenon that leaves the study is a risk that nobody judges any more, which is not a risk that is gone.
    """
    if new is None:
        if old and old.frequency:
            yield no_longer_studied("phenomenon-lost", _state(old))
        return
    if old is None:
        direction = Trend.WORSE if new.acceptability is Acceptability.NO else Trend.NEITHER
        yield ResultChange("phenomenon-added", direction, say("new: {state}", state=_state(new)))
        return
    if old.frequency and new.frequency:
        yield from _frequency(old, new, methods)
    elif old.frequency and not new.sources:
        yield no_longer_studied("phenomenon-lost", _state(old))
    elif old.frequency or new.frequency:
        yield ResultChange("phenomenon-reached", trend(bool(new.frequency)), arrow(_state(old), _state(new)))
    if old.gravity is not new.gravity:
        direction = trend(not new.gravity or new.gravity.rank > old.gravity.rank) if old.gravity else Trend.NEITHER
        moved = arrow(old.gravity or UNKNOWN, new.gravity or UNKNOWN)
        yield ResultChange("gravity", direction, say("gravity {change}", change=moved))
    old_cell, new_cell = old.acceptability, new.acceptability
    if old_cell is not new_cell and old.frequency and new.frequency:
        if_newly_judged = Trend.WORSE if new_cell is Acceptability.NO else Trend.NEITHER
        direction = trend(new_cell.rank > old_cell.rank) if old_cell and new_cell else if_newly_judged
        yield ResultChange(
            "acceptability", direction, arrow(old_cell or say("not judged"), new_cell or say("not judged"))
        )


def _frequency(
    old: PhenomenonResult, new: PhenomenonResult, methods: tuple[Treatment, Treatment]
) -> Iterator[ResultChange]:
    assert old.frequency and new.frequency
    before, after = old.frequency.final_class(methods[0]), new.frequency.final_class(methods[1])
    if before != after:
        classes = arrow(FrequencyClass(before), FrequencyClass(after))
        message = (
            say("class {classes}, still probability {letter}", classes=classes, letter=new.probability)
            if old.probability == new.probability
            else say(
                "probability {letters} ({classes})", letters=arrow(old.probability, new.probability), classes=classes
            )
        )
        yield ResultChange("phenomenon-class", trend(after < before), message)
    # A is the most frequent. If the deciding treatment has a worse letter, that is reported above, and is enough.
    if new.frequency.letter(methods[1]) < old.frequency.letter(methods[0]):
        return
    for treatment in Treatment:
        letters = old.frequency.letter(treatment), new.frequency.letter(treatment)
        if letters[1] < letters[0]:
            message = say(
                "probability {letters} in the treatment “{treatment}”", letters=arrow(*letters), treatment=treatment
            )
            yield ResultChange("treatment-letter", Trend.WORSE, message)


def _state(result: PhenomenonResult) -> object:
    if not result.frequency:
        return say("not reached")
    return result.probability, *filter(None, (result.gravity or say("gravity not known"), result.acceptability))
