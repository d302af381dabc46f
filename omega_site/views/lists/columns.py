"""The columns and filters that several lists share. An entry is a record, or a result that has one."""

from collections.abc import Callable
from typing import Any

from omega_site.core.arithmetic import power
from omega_site.core.choice import Choice
from omega_site.core.messages import say
from omega_site.method.barrier.level import BarrierResult
from omega_site.method.frequency.treatments import EXCLUDED, Frequency
from omega_site.records.models.base import Record
from omega_site.records.models.labels import labelled_fields
from omega_site.views.badges import Option, option_of, warnings_in
from omega_site.views.finding_names import finding_name
from omega_site.views.inline import Badge, RecordPage
from omega_site.views.lists.listing import Column, Facet, record_of
from omega_site.views.study_view import StudyView


def field_column(model: type[Record], key: str) -> Column[Any]:
    """A field of the record, under the label that its model declares."""
    declared = labelled_fields(model)[key]
    return Column(declared.label, lambda entry, _: getattr(record_of(entry), declared.name))


def field_facet(model: type[Record], key: str) -> Facet[Any]:
    declared = labelled_fields(model)[key]
    return Facet(key, declared.label, lambda entry, _: [option_for(getattr(record_of(entry), declared.name))])


def option_for(value: str | None) -> Option | None:
    return option_of(value) if isinstance(value, Choice) else Option(value, value) if value else None


def frequency_column(
    frequency_of: Callable[[Any], Frequency | None], is_excluded: Callable[[Any], object] = lambda _: False
) -> Column[Any]:
    def order(entry: Any, view: StudyView) -> str:
        frequency = frequency_of(entry)
        return f"{float(min(frequency.weight(view.treatment)[0], power(99))):.6g}" if frequency else "0"

    return Column(
        say("Frequency"),
        lambda entry, view: EXCLUDED if is_excluded(entry) else view.frequency(frequency_of(entry)),
        order,
        narrow=True,
        data=lambda entry, view: frequency_of(entry) and view.frequency(frequency_of(entry)),
    )


def scenarios_using(result: BarrierResult, view: StudyView) -> list[str]:
    return list(dict.fromkeys(placement.scenario.id for placement in view.evaluation.placements[result.record.id]))


def _warning_count(entry: Any, view: StudyView) -> Badge | None:
    name = record_of(entry).id
    count = warnings_in(view.evaluation.findings_on(name))
    return Badge("warning", count, RecordPage(name, "findings")) if count else None


def _finding_options(entry: Any, view: StudyView) -> list[Option | None]:
    findings = view.evaluation.findings_on(record_of(entry).id)
    warned = Option("warning", say("any warning"), -1) if warnings_in(findings) else None
    return [warned, *(Option(code, finding_name(code)) for code in dict.fromkeys(finding.code for finding in findings))]


ID_COLUMN: Column[Any] = Column(say("Id"), lambda entry, _: record_of(entry).id, narrow=True)
TITLE_COLUMN, UNIT_COLUMN, OWNER_COLUMN = (field_column(Record, key) for key in ("title", "unit", "owner"))
WARNINGS_COLUMN: Column[Any] = Column(say("Warnings"), _warning_count, narrow=True)
BY_UNIT, BY_OWNER = field_facet(Record, "unit"), field_facet(Record, "owner")
BY_TAG: Facet[Any] = Facet("tag", say("Tag"), lambda entry, _: map(option_for, record_of(entry).tags))
BY_FINDING: Facet[Any] = Facet("finding", say("Finding"), _finding_options)
