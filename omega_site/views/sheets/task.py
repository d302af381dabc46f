"""A task's sheet."""

from collections.abc import Callable, Iterable, Iterator, Sequence
from typing import Any

from omega_site.core.messages import formula, say
from omega_site.core.trace import nc
from omega_site.core.units import PerYear
from omega_site.human_reliability.task import TaskResult
from omega_site.i18n import Language
from omega_site.method.frequency.task_frequency import TaskUse
from omega_site.records.models.barrier import Barrier
from omega_site.records.models.choices import Method
from omega_site.records.models.labels import label_of
from omega_site.records.models.quantities import FromTask
from omega_site.records.models.tasks.task import Task
from omega_site.views.badges import supported_badge
from omega_site.views.blocks import Block, Diagram, Facts, Folded, Heading, Paragraph, Table, Verdict, caption, narrow
from omega_site.views.diagrams.task_charts import side_by_side
from omega_site.views.diagrams.task_trees import breakdown
from omega_site.views.fields import own_facts
from omega_site.views.inline import GuidePage, Hyperlink, SamePage, phrase, see_trace, why
from omega_site.views.sheets.sheet import RecordSheet, field_heading, sheet, verdict_links
from omega_site.views.study_view import StudyView
from omega_site.views.tasks import qualitative, quantified, therp
from omega_site.views.tasks.exhibits import Exhibit, exhibit_blocks

_EXHIBITS: dict[Method, Callable[[Task, Any, Language], Iterable[Exhibit]]] = {
    Method.THERP: therp.therp,
    Method.TESEO: quantified.teseo_factors,
    Method.SLIM: quantified.slim,
    Method.HCR: quantified.hcr_curve,
    Method.HEART: quantified.heart,
    Method.ATHEANA: quantified.atheana,
    Method.CREAM: quantified.cream,
    Method.MERMOS: quantified.mermos,
    Method.SHERPA: qualitative.sherpa,
    Method.TRIPOD: qualitative.tripod,
    Method.ACIH: qualitative.acih,
    Method.FRAM: qualitative.fram,
}


def task_sheet(result: TaskResult, view: StudyView) -> RecordSheet:
    task, worst = result.record, result.worst
    figure, lines = None, [Paragraph(say("Task with no probability of failure worked out."))]
    if worst:
        probability = result.probabilities[worst]
        figure = view.language.brief.text(probability)
        supports = phrase(say("Each time the task is done. It would support:"), supported_badge(probability) or "–")
        lines = [Paragraph(say("Highest probability of failure"), "label"), Paragraph(supports)]
    verdict = Verdict("neutral", figure, worst, [*lines, verdict_links(task, view)])
    facts = Facts(list(own_facts(task, ("steps", *Method)).values()))
    content = (*_side_by_side(result, view), *_uses(task, view), *_breakdown(task, view), *_methods(result, view))
    return sheet(task, view, (verdict, facts), content)


def _side_by_side(result: TaskResult, view: StudyView) -> Iterator[Block]:
    if not result.analyses:
        return
    yield Heading("results", say("Results side by side"))
    if scale := side_by_side(result, view.language):
        yield Diagram(say("Probability of failure"), "task", lambda _: scale)
        yield caption(
            say(
                "Probability of failure, on a logarithmic scale. A bar gives THERP's or HEART's bounds, "
                "or the interval of CREAM's control mode."
            ),
            Hyperlink(GuidePage("human-reliability", "choosing"), say("Which method to choose"), navigation=True),
        )
    rows = [
        (
            Hyperlink(SamePage(method.value), method),
            view.language.heading(analysis.conclusion) if analysis.probability is None else analysis.probability,
            narrow(supported_badge(analysis.probability) or "–"),
        )
        for method, analysis in result.analyses.items()
    ]
    yield Table((say("Method"), say("Result"), say("Would support")), rows)


def _uses(task: Task, view: StudyView) -> Iterator[Block]:
    def row(use: TaskUse) -> Sequence[object]:
        name, barrier = phrase(use.record.id, use.title), view.evaluation.barriers.get(use.record.id)
        if isinstance(given := use.given, FromTask):
            worked = formula(
                "{rate} × {times} = {value}", rate=given.rate, times=given.times, value=PerYear(given.value)
            )
            return name, label_of(Barrier, "demand") if barrier else say("Frequency"), given.method, worked
        assert barrier and barrier.task
        message = say(
            "The barrier is {level}, and the task would support {supported}.",
            level=nc(barrier.nc),
            supported=nc(barrier.task.level),
        )
        return name, say("Check of its level"), barrier.task.method, message

    yield Heading("uses", say("Where it is used"))
    if uses := view.evaluation.task_uses[task.id]:
        yield Table((say("Record"), say("Use"), say("Method"), say("Result")), list(map(row, uses)))
    else:
        yield Paragraph(say("No scenario or barrier draws on this task."))


def _breakdown(task: Task, view: StudyView) -> Iterator[Block]:
    if figure := breakdown(task, view.language):
        yield from field_heading("breakdown", task, "steps")
        yield Diagram(label_of(Task, "steps"), "task", lambda _: figure)


def _methods(result: TaskResult, view: StudyView) -> Iterator[Block]:
    task = result.record
    for method, analysis in result.analyses.items():
        reason = task.origin(method.value).why
        conclusion = view.language.heading(analysis.conclusion)
        yield Heading(method.value, method)
        yield Paragraph(phrase(conclusion, see_trace(task.id, method.value), "·", analysis.reason.rule, why(reason)))
        if exhibits := exhibit_blocks(_EXHIBITS[method](task, analysis, view.language), reason):
            yield Folded(say("Inputs and workings of {method}", method=method), exhibits, "exhibits")
