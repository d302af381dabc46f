"""Write a Word or PDF document for `export`, and report its gaps and the warnings that are still open."""

from collections.abc import Sequence
from pathlib import Path

from omega_site.cli.console import Console
from omega_site.cli.output import write_output
from omega_site.cli.refusals import reporting_refusals, tell_remarks
from omega_site.core.findings import Severity
from omega_site.core.messages import say
from omega_site.core.progress import waiting
from omega_site.core.refusals import refusal
from omega_site.evaluation.results import Evaluation
from omega_site.exports.documents import document_file, dossier_file
from omega_site.exports.extras import require
from omega_site.views.badges import warnings_in
from omega_site.views.documents.catalogue import DocumentKind
from omega_site.views.documents.gaps import gaps_in
from omega_site.views.documents.request import DocumentRequest
from omega_site.views.study_view import StudyView

_WRITING = say("Laying out the document")


def write_dossier(evaluations: Sequence[Evaluation], output: Path, console: Console) -> None:
    views = [StudyView(evaluation, console.language) for evaluation in evaluations]
    with reporting_refusals(console):
        with waiting(console.language.text(_WRITING)):
            data, not_shown = dossier_file(views, console.language)
        tell_remarks(not_shown, Severity.WARNING, console)
        write_output(output, data, console)


def write_document(
    kind: DocumentKind,
    requests: Sequence[DocumentRequest],
    name: str,
    template: Path | None,
    output: Path,
    console: Console,
) -> None:
    with reporting_refusals(console):
        if name == "docx":
            _refuse_to_replace_edits(output)
        with waiting(console.language.text(_WRITING)):
            document, data = document_file(kind, requests, name, console.language, template)
        write_output(output, data, console)
    blocks = ([block for chapter in study.chapters for block in chapter.blocks] for study in document.studies)
    if gaps := sum(len(gaps_in(study)) for study in blocks):
        console.tell(say("Gaps, printed as “not recorded”: {count}.", count=gaps))
    if warnings := sum(warnings_in(request.view.evaluation.findings) for request in requests):
        message = say("Open warnings: {count}. Read them before you hand this over: omega-site check", count=warnings)
        console.tell(message)


def _refuse_to_replace_edits(output: Path) -> None:
    """A review's conclusions are written in Word, and exporting it again must not take them away."""
    require("docx")
    from omega_site.exports.word.writer import is_someones_work

    if output.is_file() and is_someones_work(output):
        message = say("This document was saved in a word processor, and may hold someone's work.")
        raise refusal(str(output), message, say("Choose another name, or delete it first."))
