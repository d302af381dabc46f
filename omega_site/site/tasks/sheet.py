"""What a task's page shows."""

from collections.abc import Callable, Iterable
from typing import Any

from omega_site.human_reliability.task import TaskResult
from omega_site.i18n import Language
from omega_site.records.models.choices import Method
from omega_site.records.models.tasks.task import Task
from omega_site.site.tasks import qualitative, quantified
from omega_site.site.tasks.exhibits import Exhibit
from omega_site.views.diagrams.task_charts import side_by_side
from omega_site.views.diagrams.task_trees import breakdown

_EXHIBITS: dict[Method, Callable[[Task, Any, Language], Iterable[Exhibit]]] = {
    Method.THERP: quantified.therp,
    Method.TESEO: quantified.five_factors,
    Method.SLIM: quantified.slim,
    Method.HCR: quantified.time_reliability,
    Method.HEART: quantified.heart,
    Method.ATHEANA: quantified.atheana,
    Method.CREAM: quantified.cream,
    Method.MERMOS: quantified.mermos,
    Method.SHERPA: qualitative.sherpa,
    Method.TRIPOD: qualitative.tripod,
    Method.ACIH: qualitative.acih,
    Method.FRAM: qualitative.fram,
}


def details(result: TaskResult, language: Language) -> dict[str, object]:
    task = result.record
    return {
        "result": result,
        "scale": side_by_side(result, language),
        "breakdown": breakdown(task, language),
        "exhibits": {method: list(_EXHIBITS[method](task, one, language)) for method, one in result.analyses.items()},
    }
