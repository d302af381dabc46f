"""The sections of a barrier's sheet that are about people: those who operate it, and those who assessed it."""

from collections.abc import Collection, Iterator, Sequence

from omega_site.core.messages import say
from omega_site.core.rules import OMEGA_20, table
from omega_site.method.barrier.assessment import Improvement, improvements_of
from omega_site.method.barrier.human_level import PASSIVE_DETECTION
from omega_site.method.barrier.level import BarrierResult
from omega_site.records.logs.columns import ACTIONS
from omega_site.records.models.assessment import Assessment
from omega_site.records.models.barrier import SUB_FUNCTIONS, Barrier, Human
from omega_site.records.models.labels import label_of
from omega_site.views.blocks import Block, Fact, Facts, Heading, Paragraph, Table, narrow
from omega_site.views.fields import own_facts
from omega_site.views.finding_names import finding_name
from omega_site.views.in_service.entries import progress_badge, progress_of
from omega_site.views.inline import Badge, Hyperlink, ListPage, phrase, see_trace, why
from omega_site.views.method_tables import rating_table
from omega_site.views.sheets.sheet import field_heading
from omega_site.views.study_view import StudyView


def human_section(result: BarrierResult, view: StudyView, elsewhere: Collection[str]) -> Iterator[Block]:
    """The human part, but for the keys that are shown `elsewhere`."""
    record, human = result.record, result.record.human
    if not (record.relies_on_people or human):
        return
    facts = {
        "operator": Fact(label_of(Human, "operator"), say("not named")),
        "timing": Fact(label_of(Human, "timing"), record.timing),
    }
    if human:
        facts |= own_facts(human, (*SUB_FUNCTIONS, *elsewhere))
    if human and human.detection:
        facts |= own_facts(human.detection, ["description", *(factor.key for factor in PASSIVE_DETECTION.factors)])
    yield from (Heading("human", label_of(Barrier, "human")), Facts(list(facts.values())))
    yield from sub_functions_table(record)
    if check := result.task:
        contradicted = Badge("warning", finding_name("task-contradicts")) if check.level < result.nc else None
        yield Paragraph(phrase(check.reason.message, contradicted))
    if result.human.rated:
        yield Paragraph(phrase(result.human.reason.message, see_trace(record.id, "human")))
    elif record.stated:
        yield Paragraph(say("Its level is stated, and it has no Ω20 ratings."))
        return
    yield from (rating_table(part.table, view.language, part) for part in result.human.sub_functions)


def sub_functions_table(barrier: Barrier) -> Iterator[Table]:
    """What the operator sees, concludes and does, if the record describes any of the three."""
    parts = (getattr(barrier.human, key, None) for key in SUB_FUNCTIONS)
    described = [own_facts(part).get("description") if part else None for part in parts]
    if any(described):
        head = [label_of(model, "description") for model in SUB_FUNCTIONS.values()]
        cells = [fact.value if fact else Badge("warning", say("not described")) for fact in described]
        title = phrase(table(OMEGA_20, 2), say("The task in its three parts"), separator=" · ")
        yield Table(head, [cells], title, row_headings=False)


def assessment_section(result: BarrierResult, view: StudyView) -> Iterator[Block]:
    record = result.record
    if not record.assessment:
        return

    def row(improvement: Improvement) -> Sequence[object]:
        if (action := improvement.action) is None:
            return improvement.text, Badge("warning", say("no action")), None, None, None
        progress = progress_badge(progress_of(action, view.evaluation.state.history.day))
        link = Hyperlink(ListPage(ACTIONS.key), action.id)
        return action.title, narrow(link), action.owner, narrow(action.due), narrow(progress)

    yield from field_heading("assessment", record, "assessment")
    yield Facts(list(own_facts(record.assessment, ["improvements"]).values()))
    if improvements := improvements_of(record, view.study.logs.actions):
        followed = (say("Action"), *(ACTIONS.column(key).label for key in ("owner", "due")), say("State"))
        yield Table((label_of(Assessment, "improvements"), *followed), list(map(row, improvements)))
        if (reason := record.assessment.origin("improvements").why) not in (None, record.origin("assessment").why):
            yield Paragraph(why(reason))
