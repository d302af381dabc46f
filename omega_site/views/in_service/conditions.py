"""A condition in service, as a badge and as a notice at the head of a sheet."""

from collections import Counter
from collections.abc import Iterator

from omega_site.core.messages import Message, formula, on_day, say
from omega_site.core.trace import TraceStep, nc
from omega_site.evaluation.plant_state import PlantState
from omega_site.method.in_service.condition import ServiceCondition
from omega_site.method.in_service.states import BarrierState, RecordState
from omega_site.records.models.choices import Acceptability
from omega_site.views.badges import position_badge
from omega_site.views.blocks import Block, Paragraph
from omega_site.views.in_service.bounds import ROWS_ON_SHEET, first_of
from omega_site.views.inline import (
    Badge,
    Destination,
    Hyperlink,
    ListPage,
    Marked,
    SamePage,
    one_per_line,
    phrase,
    see_trace,
    strong,
)
from omega_site.views.study_view import StudyView

TODAY, TODAY_TITLE = "today", say("Today")
DETAILS = "state"
IMPAIRED = (ServiceCondition.UNAVAILABLE, ServiceCondition.DEGRADED)
# The tone of each condition, and the mark that says it without colour. Arial has them all.
CONDITION_LOOKS = {
    ServiceCondition.UNAVAILABLE: ("no", "×"),
    ServiceCondition.DEGRADED: ("mmr-2", "▲"),
    ServiceCondition.UNKNOWN: ("neutral", "?"),
    ServiceCondition.AVAILABLE: ("lower", "●"),
}


def in_service_on(plant: PlantState) -> Message:
    """The words that lead what is said of the day's state."""
    return say("In service {when}:", when=on_day(plant.date))


def marked_condition(condition: ServiceCondition) -> object:
    return formula("{mark}\xa0{condition}", mark=CONDITION_LOOKS[condition][1], condition=condition)


def condition_badge(condition: ServiceCondition, to: Destination | None = None) -> Badge:
    return Badge(CONDITION_LOOKS[condition][0], marked_condition(condition), to)


def level_in_service(state: BarrierState) -> object:
    """A barrier's level on the day, after that of the study if it has fallen."""
    if state.nc == state.designed.nc:
        return nc(state.nc)
    return formula("{old} → {new}", old=nc(state.designed.nc), new=nc(state.nc))


def with_source_line(step: TraceStep) -> object:
    """The sentence of a step, with the line that it rests on."""
    return phrase(step.message, step.inputs[0].origin.place if step.inputs else None)


def condition_notice(name: str, view: StudyView) -> Iterator[Block]:
    """How a barrier or a component stands, in a study that keeps logs. A sound component needs no notice."""
    plant = view.evaluation.state
    barrier = plant.barriers.get(name)
    state: RecordState = barrier or plant.components[name]
    if not view.study.logs.files or not (barrier or state.causes):
        return
    causes = one_per_line(*(with_source_line(cause.step) for cause in state.causes[:ROWS_ON_SHEET]))
    head = phrase(
        strong(in_service_on(plant)),
        condition_badge(state.condition, SamePage("in-service")),
        level_in_service(barrier) if barrier else None,
        see_trace(name, "state") if barrier else None,
    )
    yield Paragraph(phrase(head, *causes.parts), "state")


def position_notice(name: str, view: StudyView) -> Iterator[Block]:
    """Where a phenomenon stands on the day, if that is not where the study has it."""
    plant = view.evaluation.state
    if moved := plant.moved.get(name):
        weakened = first_of([state.record.id for state in plant.weakened_barriers(name)], ROWS_ON_SHEET)
        yield Paragraph(
            phrase(
                strong(in_service_on(plant)),
                position_badge(plant.position(moved.actual)),
                see_trace(name, "state"),
                Marked("line", phrase(say("Barriers lost or weakened:"), weakened)),
            ),
            "state",
        )


def unacceptable_phenomena(plant: PlantState) -> list[str]:
    return [name for name, result in plant.phenomena.items() if result.acceptability is Acceptability.NO]


def state_counts(plant: PlantState, to: Destination, adverse_only: bool = False) -> object:
    """What is wrong on the day, in a few badges. Barriers that are planned or retired are left out."""
    counts = Counter(state.condition for state in plant.barriers.values() if state.record.is_in_place)
    unacceptable = len(unacceptable_phenomena(plant))
    badges = [Badge("no", say("Unacceptable phenomena: {count}", count=unacceptable), to)] if unacceptable else []
    labels = {
        ServiceCondition.UNAVAILABLE: say("Unavailable"),
        ServiceCondition.DEGRADED: say("Degraded"),
        ServiceCondition.UNKNOWN: say("Condition unknown"),
        ServiceCondition.AVAILABLE: say("Available"),
    }
    for condition, (tone, mark) in CONDITION_LOOKS.items():
        if counts[condition] and (condition in IMPAIRED or not adverse_only):
            label = say("{label}: {count}", label=labels[condition], count=counts[condition])
            badges.append(Badge(tone, formula("{mark}\xa0{label}", mark=mark, label=label), to))
    return phrase(*badges)


def today_line(view: StudyView) -> Paragraph:
    """The line of a dashboard that leads to the page of the day."""
    plant, page = view.evaluation.state, ListPage(TODAY)
    title = Hyperlink(page, strong(in_service_on(plant)))
    return Paragraph(phrase(title, state_counts(plant, page)), "state")
