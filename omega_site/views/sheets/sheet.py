"""A sheet, and the parts that are the same for every type of record."""

from collections.abc import Iterable, Iterator, Sequence
from dataclasses import dataclass

from omega_site.core.findings import Finding
from omega_site.core.messages import Message, formula, joined, say
from omega_site.core.units import FrequencyClass, Treatment
from omega_site.method.frequency.treatments import Frequency
from omega_site.records.models.base import Model, Record
from omega_site.records.models.labels import label_of
from omega_site.records.models.study import StudyRecord
from omega_site.review.approvals import STALE
from omega_site.views.badges import warnings_badge
from omega_site.views.blocks import (
    Block,
    Cell,
    Diagram,
    Fact,
    Facts,
    FindingList,
    Heading,
    Paragraph,
    Prose,
    Table,
    bullets,
)
from omega_site.views.fields import common_facts, extra_facts
from omega_site.views.finding_names import finding_name
from omega_site.views.in_service.bounds import FINDINGS_ON_SHEET, bounded_findings, findings_left_out
from omega_site.views.inline import (
    Badge,
    Hyperlink,
    Reference,
    SamePage,
    TracePage,
    one_per_line,
    own_title,
    phrase,
    strong,
    why,
)
from omega_site.views.study_view import StudyView


@dataclass(frozen=True)
class BowTieView:
    """A scenario's diagram, with what a reader can pick out in it: causes by number, and components by id.

    It is drawn `with_conditions` if the study keeps logs, and `unfolded` on request if it has degradation factors.
    """

    diagram: Diagram
    causes: Sequence[tuple[int, str]]
    components: Sequence[tuple[str, object]]
    with_conditions: Diagram | None = None
    unfolded: Diagram | None = None


@dataclass(frozen=True)
class RecordSheet:
    """All that is shown of a record. Its parts come in this order, on a page and on paper."""

    record: Record
    verdict: Sequence[Block]
    notices: Sequence[Block]
    bow_tie: BowTieView | None
    content: Sequence[Block]
    sections: Sequence[Block]
    findings: Sequence[Block]
    prose: Sequence[Block]
    details: Sequence[Block]


def sheet(
    record: Record,
    view: StudyView,
    verdict: Iterable[Block],
    content: Iterable[Block],
    *,
    notices: Iterable[Block] = (),
    bow_tie: BowTieView | None = None,
    sections: Iterable[Block] = (),
    after_prose: Iterable[Block] = (),
) -> RecordSheet:
    """The parts that depend on the record's type, with its approval, findings, prose and common fields added."""
    findings = view.evaluation.findings_on(record.id)
    shown = bounded_findings(findings, view.study, FINDINGS_ON_SHEET)
    prose: list[Block] = [Heading("description", say("Description")), Prose(record.body, view.study.path_of(record))]
    return RecordSheet(
        record,
        list(verdict),
        [*notices, *_approval(record, findings)],
        bow_tie,
        list(content),
        list(sections),
        [Heading("findings", say("Findings")), FindingList(shown), *findings_left_out(len(findings) - len(shown))]
        if shown
        else [],
        [*(prose if record.body.strip() else ()), *after_prose],
        list(_details(record, view)),
    )


def sheet_title(record: Record) -> str:
    return (
        f"{record.id} · {record.title}" if own_title(record) and not isinstance(record, StudyRecord) else record.title
    )


def revision_of(study: StudyRecord) -> Message | None:
    return say("revision {name}", name=study.revision) if study.revision else None


def verdict_links(record: Record, view: StudyView, further: Hyperlink | None = None) -> Paragraph:
    """The line under a verdict that leads to its trace, to a `further` page, and to its warnings."""
    warnings = warnings_badge(view.evaluation.findings_on(record.id), SamePage("findings"))
    return Paragraph(
        phrase(Hyperlink(TracePage(record.id), say("See the justification trace")), further, warnings), "actions"
    )


def field_heading(anchor: str, model: Model, key: str) -> Iterator[Block]:
    """The heading of a section that shows one field, and the author's reason for that field."""
    yield Heading(anchor, label_of(type(model), key))
    if reason := why(model.origin(key).why):
        yield Paragraph(reason)


def treatments_table(frequency: Frequency, view: StudyView, with_letter: bool) -> Table:
    """A frequency in each treatment, side by side."""

    def heading(treatment: Treatment) -> object:
        name = view.language.heading(treatment)
        return (
            Cell(formula("{name} ({role})", name=name, role=say("decides")), "used")
            if treatment is view.treatment
            else name
        )

    rows: list[Sequence[object]] = [
        (say("Frequency"), *map(frequency.shown, Treatment)),
        (say("Class"), *(FrequencyClass(frequency.final_class(treatment)) for treatment in Treatment)),
    ]
    if with_letter:
        rows.append((say("Probability"), *(strong(frequency.letter(treatment)) for treatment in Treatment)))
    return Table((say("Treatment"), *map(heading, Treatment)), rows, styles=("treatments",))


def _approval(record: Record, findings: Sequence[Finding]) -> Iterator[Block]:
    if stale := next((finding for finding in findings if finding.code == STALE), None):
        yield Paragraph(phrase(Badge("warning", finding_name(STALE)), stale.message), "approval")
    elif approval := record.approval:
        message = say(
            "{by}, {date}. Neither this record nor what it rests on has changed since.",
            by=approval.by,
            date=approval.date,
        )
        yield Paragraph(phrase(Badge("lower", say("approved")), message), "approval")


def _details(record: Record, view: StudyView) -> Iterator[Block]:
    study = view.study.record
    facts = [Fact(say("Source"), record.place)]
    if record is not study:
        facts.append(Fact(say("Study"), joined(" · ", filter(None, (study.title, revision_of(study), study.date)))))
    # The title heads the sheet, so it stands here only to carry its reason.
    facts += common_facts(record, ("references", "accepted", *(() if record.origin("title").why else ("title",))))
    if record.accepted:
        accepted = (phrase(finding_name(entry.code), why(entry.reason)) for entry in record.accepted)
        facts.append(Fact(label_of(Record, "accepted"), one_per_line(*accepted)))
    facts += extra_facts(record)
    if mentions := view.study.mentions.get(record.id):
        facts.append(Fact(say("Mentioned in"), mentions))
    yield from (Heading("record", say("Record")), Facts(facts))
    if record.references:
        yield Heading(None, label_of(Record, "references"), minor=True)
        yield bullets(Reference(text, view.study.path_of(record)) for text in record.references)
        if reason := why(record.origin("references").why):
            yield Paragraph(reason)
