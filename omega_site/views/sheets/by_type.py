"""The sheet of any record."""

from omega_site.records.models.barrier import Barrier
from omega_site.records.models.base import Record
from omega_site.records.models.component import Component
from omega_site.records.models.phenomenon import Phenomenon
from omega_site.records.models.scenario import Scenario
from omega_site.records.models.tasks.task import Task
from omega_site.views.sheets.barrier import barrier_sheet
from omega_site.views.sheets.component import component_sheet
from omega_site.views.sheets.phenomenon import phenomenon_sheet
from omega_site.views.sheets.scenario import scenario_sheet
from omega_site.views.sheets.sheet import RecordSheet
from omega_site.views.sheets.study import study_sheet
from omega_site.views.sheets.task import task_sheet
from omega_site.views.study_view import StudyView


def sheet_of(record: Record, view: StudyView) -> RecordSheet:
    evaluation = view.evaluation
    match record:
        case Barrier():
            return barrier_sheet(evaluation.barriers[record.id], view)
        case Component():
            return component_sheet(record, view)
        case Scenario():
            return scenario_sheet(evaluation.scenarios[record.id], view)
        case Phenomenon():
            return phenomenon_sheet(evaluation.phenomena[record.id], view)
        case Task():
            return task_sheet(evaluation.tasks[record.id], view)
    return study_sheet(view)
