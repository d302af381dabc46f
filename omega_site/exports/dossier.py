"""The PDF dossier: cover, contents, then each study's matrix, register, bow-ties, sheets and traces."""

import json
from collections.abc import Sequence
from importlib.resources import files

from omega_site.core.findings import Severity
from omega_site.core.messages import joined, say
from omega_site.core.refusals import refusal
from omega_site.core.trace import nc
from omega_site.evaluation.study import Evaluation
from omega_site.exports.dossier_sheets import description, named, sheet, trace
from omega_site.exports.pdf_blocks import Blocks, NoLinks
from omega_site.exports.tables import PATH_LABELS, path_rows
from omega_site.i18n import Language
from omega_site.records.models.choices import Gravity, RecordType
from omega_site.records.models.study import LETTERS
from omega_site.site.badges import concern, standing, verdict
from omega_site.views.diagrams.bow_tie import bow_tie
from omega_site.views.diagrams.legend import legend
from omega_site.views.diagrams.svg import COLOURS
from omega_site.views.summary import summary


def dossier(evaluations: Sequence[Evaluation], words: Language, system_fonts: bool = True) -> bytes:
    try:
        import typst
    except ImportError:
        hint = say("Install it with: pip install typst")
        raise refusal("pdf", say("The PDF dossier needs Typst."), hint) from None

    out, studies = Blocks(words), [evaluation.study.record for evaluation in evaluations]
    for study in studies:
        out.add("title", text=study.title)
        facts = ((say("Site"), study.site), (say("Revision"), study.revision), (say("As of"), study.date))
        out.facts((label, value, None) for label, value in (*facts, (say("Treatment that decides"), study.method)))
    cover, out.items = out.items, []
    for number, evaluation in enumerate(evaluations):
        _study(out, evaluation, number)
    title = words.text(say("Safety barrier dossier"))
    data = {
        "language": words.code,
        "title": title,
        "running": studies[0].title if len(studies) == 1 else title,
        "contents": words.text(say("Contents")),
        "notice": words.text(
            say(
                "Evaluated by Omega Site from the records, following INERIS's published methods. "
                "INERIS has not endorsed it."
            )
        ),
        "cover": cover,
        "blocks": out.items,
    }
    source = (files("omega_site.exports") / "dossier.typ").read_bytes()
    try:
        return typst.compile(source, sys_inputs={"data": json.dumps(data)}, ignore_system_fonts=not system_fonts)
    except typst.TypstError as problem:
        raise refusal("pdf", say("Typst could not lay out the dossier: {reason}", reason=str(problem))) from None


def _study(out: Blocks, evaluation: Evaluation, number: int) -> None:
    study = evaluation.study
    records = [record for record in study.records.values() if record is not study.record]
    out.targets = {record.id: f"record-{number}-{position}" for position, record in enumerate(records)}
    out.heading(1, study.record.title, new_page=True)
    out.paragraph(summary(evaluation, study.record), "verdict")
    description(out, evaluation, study.record)
    _matrix(out, evaluation)
    _register(out, evaluation)
    _bow_ties(out, evaluation)
    titles = {
        RecordType.BARRIER: say("Barrier sheets"),
        RecordType.COMPONENT: say("Components"),
        RecordType.PHENOMENON: say("Phenomena"),
    }
    for record_type in (*titles, *(one for one in RecordType if one not in (*titles, RecordType.SCENARIO))):
        for position, record in enumerate(one for one in records if one.TYPE is record_type):
            if not position:
                out.heading(2, titles.get(record_type, record_type), new_page=True)
            own_page = position > 0 and record_type is RecordType.BARRIER and not getattr(record, "stated", False)
            out.heading(
                4 if record_type is RecordType.COMPONENT else 3, named(record), out.targets[record.id], own_page
            )
            sheet(out, evaluation, record)
    if evaluation.traces:
        out.heading(2, say("Justification traces"), new_page=True)
        out.paragraph(say("A triangle marks a step where level or credit is lost."), "caption")
    for name in evaluation.traces:
        out.heading(4, named(study.records[name]))
        trace(out, evaluation, name)


def _matrix(out: Blocks, evaluation: Evaluation) -> None:
    if not evaluation.phenomena:
        return
    grid, results = evaluation.grid, sorted(evaluation.phenomena.values(), key=concern, reverse=True)

    def cell(gravity: Gravity, letter: str) -> list[object]:
        placed = [one.record.id for one in results if (one.gravity, one.probability) == (gravity, letter)]
        judged = grid.cell(gravity, letter)
        return [COLOURS[judged.value][0], out.words.text(judged), out.rich(placed)]

    out.heading(2, say("Risk matrix"), new_page=True)
    out.add(
        "matrix",
        headings=[out.words.text(joined(" \\ ", (say("Gravity"), say("Probability")))), *LETTERS],
        rows=[[out.words.heading(gravity), [cell(gravity, letter) for letter in LETTERS]] for gravity in grid.rows],
    )
    usual = say(
        "This grid is that of the circulaire of 10 May 2010 as commonly applied. "
        "It has not been checked against the official text."
    )
    out.paragraph(say("This grid is the study's own.") if grid.is_own else usual, "caption")
    labels = (say("Id"), say("Title"), say("Probability"), say("Gravity"), say("Acceptability"))
    rows = ((one.record.id, one.record.title, one.probability, one.gravity, verdict(one).label) for one in results)
    out.table(labels, (1.3, 4, 1.2, 1.5, 1.6), rows)


def _register(out: Blocks, evaluation: Evaluation) -> None:
    if not evaluation.barriers:
        return
    out.heading(2, say("Register of barriers"), new_page=True)
    labels = (say("Id"), say("Title"), say("Kind"), say("Level"), say("Status"), say("Warnings"))
    rows = (
        (
            one.record.id,
            one.record.title,
            one.record.kind,
            joined(" ", (nc(one.nc), say("stated"))) if one.record.stated and one.retained else nc(one.nc),
            standing(one).label,
            sum(finding.severity is Severity.WARNING for finding in evaluation.findings_on(name)) or None,
        )
        for name, one in evaluation.barriers.items()
    )
    out.table(labels, (1.3, 4, 1.6, 1.4, 1.3, 1.7), rows)


def _bow_ties(out: Blocks, evaluation: Evaluation) -> None:
    if not evaluation.scenarios:
        return
    out.heading(2, say("Bow-ties"), new_page=True)
    out.add("legend", entries=[[out.drawing(figure, label), out.words.text(label)] for figure, label in legend()])
    out.table(
        (say("Scenario"), say("Central event"), say("Frequency")),
        (1.2, 5, 1.4),
        (
            (
                name,
                one.record.title,
                one.central.shown(evaluation.study.record.method) if one.central else say("not reached"),
            )
            for name, one in evaluation.scenarios.items()
        ),
    )
    for name, result in evaluation.scenarios.items():
        page = Blocks(out.words, targets=out.targets)
        page.heading(3, named(result.record), out.targets[name])
        page.paragraph(summary(evaluation, result.record), "verdict")
        drawing = out.drawing(
            bow_tie(evaluation, result, out.words, NoLinks()), say("Bow-tie of {scenario}", scenario=name)
        )
        page.add("figure", **drawing)
        page.table(PATH_LABELS, (2.8, 1, 2.6, 0.6, 2.6, 2.4), path_rows(evaluation, result))
        description(page, evaluation, result.record)
        out.add("wide", blocks=page.items, width=drawing["width"], height=drawing["height"])
