"""THERP's event tree and its tables."""

from collections.abc import Iterator

from omega_site.core.messages import say
from omega_site.human_reliability.therp import Branch, TherpResult
from omega_site.human_reliability.therp_dependence import dependence_of
from omega_site.human_reliability.therp_diagnosis import CURVE_NAMES, three_curves
from omega_site.i18n import Language
from omega_site.records.models.labels import label_of
from omega_site.records.models.tasks.task import Task
from omega_site.records.models.tasks.therp import TherpStep
from omega_site.records.models.tasks.therp_diagnosis import CurvePoint, TimedDiagnosis
from omega_site.views.diagrams.task_charts import diagnosis_curve
from omega_site.views.diagrams.task_trees import event_tree
from omega_site.views.tasks.exhibits import (
    FACTOR,
    HIGH,
    LOW,
    NOMINAL,
    STEP,
    Chart,
    Exhibit,
    ExhibitTable,
    JustifiedValue,
    dot_joined,
    step_name,
    with_reasons,
)

ERROR = say("Error")


def therp(task: Task, result: TherpResult, language: Language) -> Iterator[Exhibit]:
    note = say("Success runs down the stem, and a dashed branch is a recovery. The thick branch fails most often.")
    yield Chart(say("Event tree"), event_tree(task, result, language), note)
    head = (STEP, NOMINAL, FACTOR, ERROR, say("Recovery"), say("Failure here"))
    rows = [
        (
            with_reasons(step_name(task, branch.entry), branch.entry),
            branch.nominal,
            branch.factor or "–",
            branch.error,
            branch.recovery,
            "–" if branch.backed_up_by else branch.failure,
        )
        for branch in result.branches
    ]
    yield ExhibitTable(say("Errors and recoveries"), head, rows)
    yield _dependences(task, result)
    if result.asks_for_bounds:
        yield _bounds(task, result)
    for branch in result.branches:
        if branch.entry.diagnosis:
            yield from _diagnosis(branch, branch.entry.diagnosis, language)


def _dependences(task: Task, result: TherpResult) -> ExhibitTable:
    head = (STEP, label_of(TherpStep, "dependence"), label_of(TherpStep, "redundant"), ERROR, say("After an error"))
    rows = [
        (
            step_name(task, branch.entry),
            dependence_of(branch.entry),
            bool(branch.entry.redundant),
            branch.error,
            branch.after_error,
        )
        for branch in result.branches
        if branch.after_error is not None
    ]
    return ExhibitTable(say("Dependence between steps"), head, rows)


def _bounds(task: Task, result: TherpResult) -> ExhibitTable:
    rows: list[tuple[object, ...]] = [
        (step_name(task, branch.entry), branch.entry.error_factor or "–", low, branch.error, high)
        for branch in result.branches
        for low, high in [branch.bounds or ("–", "–")]
    ]
    note = say("The task has no bounds until every step has its own.")
    if result.bounds:
        figures = (result.bounds.low, result.probability, result.bounds.high)
        rows.append((say("Whole task"), None, *(JustifiedValue(figure, strong=True) for figure in figures)))
        note = say("The task's bounds take every step at its own bound at once. They change no level or frequency.")
    head = (STEP, label_of(TherpStep, "error_factor"), LOW, say("Probability"), HIGH)
    return ExhibitTable(say("Error factors and bounds"), head, rows, note)


def _diagnosis(branch: Branch, diagnosis: TimedDiagnosis, language: Language) -> Iterator[Exhibit]:
    note = say(
        "The dot is the reading at {time}: {case}, {curve}. The points are the record's own.",
        time=diagnosis.time,
        case=diagnosis.situation,
        curve=CURVE_NAMES[diagnosis.situation],
    )
    title = dot_joined(branch.entry.step, say("Failed diagnosis against time"))
    yield Chart(title, diagnosis_curve(diagnosis, branch.nominal, language), note)
    rows = []
    for point in diagnosis.curve:
        low, _, high = three_curves(point)
        rows.append((point.time, point.hep, *((point.error_factor, low, high) if point.error_factor else "–––")))
    head = (*(label_of(CurvePoint, key) for key in ("time", "hep", "error_factor")), LOW, HIGH)
    yield ExhibitTable(dot_joined(branch.entry.step, say("Points of the diagnosis curve")), head, rows)
