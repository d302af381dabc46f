"""A barrier's worksheet: the questions that are still open, for a working group to take on its site visit."""

from collections.abc import Iterator, Sequence

from omega_site.core.messages import all_of, say
from omega_site.core.trace import nc
from omega_site.method.barrier import open_questions
from omega_site.method.barrier.human_level import ACTION, ACTIVE_DETECTION, DIAGNOSIS, PASSIVE_DETECTION
from omega_site.method.barrier.level import BarrierResult
from omega_site.method.barrier.open_questions import OpenQuestion
from omega_site.method.path.paths import NoCredit
from omega_site.records.models.barrier import Barrier
from omega_site.records.models.choices import Answer, Role
from omega_site.records.models.component import Component
from omega_site.records.models.labels import label_of
from omega_site.views.blocks import TICK_BOX, Block, Fact, Facts, Heading, Paragraph, Table, caption
from omega_site.views.inline import GuidePage, Hyperlink, Marked, hint, labelled, named, one_per_line, phrase, strong
from omega_site.views.lists.columns import scenarios_using
from omega_site.views.method_tables import rating_table
from omega_site.views.sheets.barrier_people import sub_functions_table
from omega_site.views.study_view import StudyView

_NEEDED = "*"
_YES_OR_NO = phrase(*(Marked("narrow", phrase(TICK_BOX, answer)) for answer in (Answer.YES, Answer.NO)))
_WITH_BOXES = ("criteria.", "assessment.site_visit")


def worksheet(result: BarrierResult, view: StudyView) -> Iterator[Block]:
    record = result.record
    placed = [placement.use for placement in view.evaluation.placements[record.id]]
    uses = [use.use for use in placed]
    follows_own_error = any(verdict.no_credit is NoCredit.OWN_CHECK for use in placed for _, verdict in use.verdicts)
    yield Facts(list(_facts(result, view)))
    groups = (
        (label_of(Barrier, "criteria"), open_questions.on_criteria(result)),
        (say("The barrier and its upkeep"), open_questions.on_the_barrier(result, uses)),
        (label_of(Barrier, "human"), open_questions.on_people(record, follows_own_error)),
    )
    if any(question.needed for _, questions in groups for question in questions):
        yield caption(say("A star marks a question that its level depends on. If nobody knows, leave it blank."))
    elif not any(questions for _, questions in groups):
        yield Paragraph(say("The record answers every question that its kind calls for."))
    for title, questions in groups:
        yield from (Heading(None, title), _table(questions)) if questions else ()
    yield from _components(result)
    yield from _ratings(result, view)
    yield from (Heading(None, say("This meeting")), _table(open_questions.on_the_meeting()))
    advice = Hyperlink(GuidePage("working-group"), say("The evidence to ask for, and the traps"), navigation=True)
    yield Paragraph(advice, "actions")


def _facts(result: BarrierResult, view: StudyView) -> Iterator[Fact]:
    record = result.record
    yield Fact(label_of(Barrier, "kind"), record.kind)
    yield Fact(say("Level today"), phrase(strong(nc(result.nc)), hint(result.limit.message)))
    if record.function:
        yield Fact(label_of(Barrier, "function"), record.function)
    if scenarios := scenarios_using(result, view):
        yield Fact(say("Scenarios"), one_per_line(*(named(view.study.scenarios[name]) for name in scenarios)))
    if parts := (*record.equipment, *record.operators):
        yield Fact(say("Relies on"), all_of(parts))


def _table(questions: Sequence[OpenQuestion]) -> Table:
    def row(question: OpenQuestion) -> Sequence[object]:
        label = strong(phrase(question.field.label, _NEEDED if question.needed else None))
        asked = phrase(label, Marked("line", question.field.declared.question))
        return asked, _YES_OR_NO if question.key.startswith(_WITH_BOXES) else None

    head = (say("Question"), say("Answer, and its evidence"))
    return Table(head, list(map(row, questions)), styles=("to-fill-in",), row_headings=False)


def _components(result: BarrierResult) -> Iterator[Block]:
    """The equipment of which nothing says how far it can be trusted, or how long it takes."""

    def lacks(component: Component) -> list[object]:
        is_rated = component.proven_in_use is not None or component.sil or component.nc is not None
        is_timed = component.id not in result.response.untimed or not result.record.needs_response_time
        keys = [*(() if is_rated else ["proven_in_use"]), *(() if is_timed else ["response_time"])]
        return [labelled(label_of(Component, key), None) for key in keys]

    components = (level.component for level in result.components.values() if level.component.role is not Role.OPERATOR)
    if rows := [
        (named(component), one_per_line(*lacking)) for component in components if (lacking := lacks(component))
    ]:
        yield Heading(None, say("Components"))
        yield Table(
            (say("Component"), say("Answer, and its evidence")), rows, styles=("to-fill-in",), row_headings=False
        )


def _ratings(result: BarrierResult, view: StudyView) -> Iterator[Block]:
    """The tables are there even when all is rated, so that the visit can check each rating."""
    record, human = result.record, result.human
    if not (record.relies_on_people or record.human):
        return
    yield Heading(None, say("Ratings"))
    yield from sub_functions_table(record)
    rated = {part.table: part for part in human.sub_functions}
    if human.mode is None:
        yield caption(say("Fill in one of the two tables of detection."))
    for source in rated if human.mode else (PASSIVE_DETECTION, ACTIVE_DETECTION, DIAGNOSIS, ACTION):
        yield rating_table(source, view.language, rated.get(source), to_tick=True)
