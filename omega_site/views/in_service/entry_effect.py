"""What one entry does to the plant's state, in a few lines. For a bypass, they answer “may I?”."""

from collections.abc import Iterator, Sequence

from omega_site.analysis.entry_effect import EntryEffect
from omega_site.analysis.loss import Loss
from omega_site.core.messages import all_of, formula, joined, on_day, say
from omega_site.records.models.in_service import says_stop, shown_measures
from omega_site.records.parsing.fillers import is_lacking
from omega_site.review.state_changes import state_moves
from omega_site.views.in_service.conditions import in_service_on, unacceptable_phenomena
from omega_site.views.in_service.next_losses import consequences


def effect_lines(effect: EntryEffect, as_question: bool) -> Iterator[object]:
    before, after = effect.before, effect.after
    down = [state.record for name, state in after.barriers.items() if before.barriers[name].nc and not state.nc]
    if effect.loss and (as_question or effect.loss.is_critical):
        stopping = [record.id for record in down if says_stop(record.if_unavailable)]
        yield _answer(effect.loss, stopping) if as_question else say("The plant cannot bear this bypass.")
        yield from (
            formula("  {label} {names}", label=label, names=names) for label, names in consequences(effect.loss)
        )
    if moves := list(state_moves(before, after, {})):
        yield in_service_on(after)
        yield from (formula("  {record} · {move}", record=move.record, move=move.message) for move in moves)
    else:
        yield say("In service {when}, no condition, level or class changes.", when=on_day(after.date))
    yield from _still_impaired(effect)
    for record in down:
        if record.if_unavailable and not is_lacking(record.if_unavailable):
            yield say(
                "Set in advance for {barrier}: {measures}",
                barrier=record.id,
                measures=shown_measures(record.if_unavailable),
            )
    if unacceptable := unacceptable_phenomena(after):
        yield say("Unacceptable in this state: {phenomena}.", phenomena=all_of(unacceptable))


def _answer(loss: Loss, stopping: Sequence[str]) -> object:
    if loss.is_critical:
        return say("No: the plant cannot bear this bypass.")
    if stopping:
        return say(
            "Only with the installation stopped, as is set in advance for {barriers}.", barriers=all_of(stopping)
        )
    if unrated := [shift.phenomenon for shift in loss.shifts if shift.after.acceptability is None]:
        return say("Not known: it makes {phenomena} more frequent, and no gravity is given.", phenomena=all_of(unrated))
    if loss.weakened and loss.variant and not loss.variant.reaches:
        return say("Not known: no scenario uses {barriers}, so the study cannot say.", barriers=all_of(loss.weakened))
    return say(
        "The study does not rule it out: it leaves no further phenomenon unacceptable, and no further path without "
        "a barrier. It still needs an end, a compensatory measure and an approval."
    )


def _still_impaired(effect: EntryEffect) -> Iterator[object]:
    """Why the records that an entry names are not in order after it, as when a good test does not cover a failure."""
    plant = effect.after
    for name in effect.entry.subjects:
        state = plant.barriers.get(name) or plant.components.get(name)
        older = [cause.step.message for cause in state.causes if cause.entry != effect.entry] if state else []
        if state and older:
            yield formula(
                "  {record} · {condition} · {causes}", record=name, condition=state.condition, causes=joined(" ", older)
            )
