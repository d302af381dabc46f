"""A study's own sheet, which is its dashboard."""

from collections.abc import Iterator, Sequence

from omega_site.core.messages import say
from omega_site.method.path.distinct_functions import alike_functions, function_names
from omega_site.records.models.labels import label_of, labelled_fields
from omega_site.records.models.safety_function import DescribedFunction
from omega_site.records.models.study import StudyRecord
from omega_site.views.blocks import Block, Fact, Facts, Heading, Panels, Table, bullets
from omega_site.views.fields import own_facts
from omega_site.views.in_service.conditions import today_line
from omega_site.views.inline import Hyperlink, StudyFile, hint, phrase, why
from omega_site.views.method_tables import risk_matrix
from omega_site.views.notations import treatment_fact
from omega_site.views.overviews.dashboard import key_figures, kinds_section, worst_phenomena_section
from omega_site.views.prose import split_title
from omega_site.views.sheets.sheet import RecordSheet, field_heading, sheet
from omega_site.views.study_view import StudyView

_AT_THE_HEAD = ("date", "site", "revision", "marking", "method", "establishment")


def study_sheet(view: StudyView) -> RecordSheet:
    record = view.study.record
    facts = own_facts(record, ("functions", "matrix")) | {
        "method": treatment_fact(record.method, record.origin("method").why)
    }
    verdict = (Facts([facts.pop(key) for key in _AT_THE_HEAD if key in facts]), today_line(view), key_figures([view]))
    panels = [list(_matrix(view)), [*worst_phenomena_section("pressing", [view]), *kinds_section("kinds", [view])]]
    content: list[Block] = [Panels([panel for panel in panels if panel])]
    if facts:
        content += (Heading("study-wide", say("For the whole study")), Facts(list(facts.values())))
    return sheet(record, view, verdict, content, after_prose=_lists(view))


def _matrix(view: StudyView) -> Iterator[Block]:
    evaluation, own_grid = view.evaluation, view.study.record.matrix
    if evaluation.phenomena or own_grid:
        yield Heading("matrix", label_of(StudyRecord, "matrix"))
        yield from risk_matrix(evaluation.grid, view.language, evaluation.phenomena.values())
    if own_grid:
        rows = (
            (view.language.heading(gravity), own_grid.origin(gravity.value).why) for gravity in evaluation.grid.rows
        )
        yield Facts([Fact(label, why(reason)) for label, reason in rows if reason])


def described_functions(record: StudyRecord) -> Iterator[Table]:
    """The safety functions of which the study says what they measure, or when."""
    fields = labelled_fields(DescribedFunction)
    alike = {function.name: group for group in alike_functions(record.described_functions) for function in group}

    def row(function: DescribedFunction) -> Sequence[object]:
        name, *rest = (fact.value if (fact := own_facts(function).get(key)) else None for key in fields)
        others = [other for other in alike.get(function.name, ()) if other.name != function.name]
        merged = say("Counts as one with {functions}.", functions=function_names(others)) if others else None
        return phrase(name, hint(merged)), *rest

    if record.described_functions:
        yield Table([field.label for field in fields.values()], list(map(row, record.described_functions)))


def _lists(view: StudyView) -> Iterator[Block]:
    study = view.study
    if study.record.functions:
        yield from field_heading("functions", study.record, "functions")
        yield from described_functions(study.record)
        if named_only := [function for function in study.record.functions if isinstance(function, str)]:
            yield bullets(named_only, "in-columns")
    titles = {path: split_title(text, path)[0] for path, text in study.pages.items()} | {
        path: path for path in study.attachments
    }
    if titles:
        yield Heading("documents", say("Pages and attachments"))
        yield bullets(Hyperlink(StudyFile(path), title) for path, title in titles.items())
