"""The new records, judged with the method and the grid that the study had before.

A change that edits those settings together with the plant must pass with the old settings and with the new.
"""

from collections.abc import Iterator
from dataclasses import replace

from omega_site.core.findings import in_order
from omega_site.core.messages import say
from omega_site.evaluation.results import Evaluation
from omega_site.method.checks.phenomena import on_matrix
from omega_site.method.risk.phenomenon import evaluate_phenomenon
from omega_site.review.changes import ResultChange, Trend
from omega_site.review.dependencies import SETTINGS


def with_former_settings(old: Evaluation, new: Evaluation) -> Evaluation | None:
    """The new version with the old one's settings, or None if they come to the same.

    Every treatment is always computed, so only phenomena are judged again. Its findings are those on the whole matrix.
    """
    if old.study.record.method is new.study.record.method and old.grid.rows == new.grid.rows:
        return None
    record = new.study.record.model_copy(update={key: getattr(old.study.record, key) for key in SETTINGS})
    phenomena = {
        name: evaluate_phenomenon(result.record, result.sources, record) for name, result in new.phenomena.items()
    }
    study = replace(new.study, record=record, records={**new.study.records, record.id: record})
    return replace(new, study=study, phenomena=phenomena, findings=in_order(on_matrix(phenomena.values(), record)))


def with_both_settings(effects: list[ResultChange], former_effects: list[ResultChange]) -> Iterator[ResultChange]:
    """A record's effects, given those that it has with the former settings: worse with either, better with both."""
    better = {effect.code for effect in former_effects if effect.trend is Trend.BETTER}
    worse = {effect.code for effect in effects if effect.trend is Trend.WORSE}
    for effect in effects:
        if effect.trend is Trend.BETTER and effect.code not in better:
            message = say("{change}, only because the method or the grid changed", change=effect.message)
            yield ResultChange(effect.code, Trend.NEITHER, message)
        else:
            yield effect
    for effect in former_effects:
        if effect.trend is Trend.WORSE and effect.code not in worse:
            yield effect._replace(message=say("with the former method and grid: {change}", change=effect.message))
