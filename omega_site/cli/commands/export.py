"""The `omega-site export` command."""

from contextlib import suppress
from pathlib import Path

import click

from omega_site.cli.as_of_option import as_of_option
from omega_site.cli.console import Console
from omega_site.cli.document_options import CommandWithIdList, document_requests
from omega_site.cli.documents import write_document, write_dossier
from omega_site.cli.output import write_output
from omega_site.cli.project_lookup import NO_STUDY, evaluate_or_exit, find_project, only_study, path_argument
from omega_site.cli.refusals import reporting_refusals
from omega_site.core.messages import one_of, say
from omega_site.exports.documents import PAPER_FORMATS
from omega_site.exports.formats import FORMATS, Request
from omega_site.exports.open_psa import approximations
from omega_site.records.logs.asked_day import AskedDay
from omega_site.views.documents.catalogue import DOCUMENTS
from omega_site.views.lists.worktables import WORKBOOK_LISTS

_FORMATS = (*FORMATS, *PAPER_FORMATS)


@click.command(cls=CommandWithIdList)
@path_argument
@click.option("--format", "name", type=click.Choice(_FORMATS, case_sensitive=False), help="By default, FILE's ending.")
@click.option("--output", "-o", metavar="FILE", required=True, type=click.Path(path_type=Path, dir_okay=False))
@click.option(
    "--table", type=click.Choice(WORKBOOK_LISTS), help="The table that a CSV file holds.  [default: barriers]"
)
@click.option(
    "--document", type=click.Choice(DOCUMENTS), help="The document to write. With none, a PDF is the dossier."
)
@click.option("--only", metavar="ID...", multiple=True, help="Keep the document to these records.")
@click.option("--since", metavar="SNAPSHOT", help="The file or the label of the snapshot that a review starts from.")
@click.option(
    "--template",
    metavar="FILE",
    type=click.Path(path_type=Path),
    help="A Word file with the styles, header and footer.",
)
@as_of_option
def export(
    path: Path | None,
    name: str | None,
    output: Path,
    table: str | None,
    document: str | None,
    only: tuple[str, ...],
    since: str | None,
    template: Path | None,
    as_of: AskedDay | None,
) -> None:
    """Write the register and its results, or a document, to a file."""
    location, console = find_project(path)
    name = name or output.suffix[1:].lower()
    if name not in _FORMATS:
        console.misuse(say("Name a format with --format: {formats}.", formats=one_of(_FORMATS)))
    if table and name != "csv":
        console.misuse(say("--table goes with --format csv only."))
    if template and name != "docx":
        console.misuse(say("--template goes with --format docx only."))
    if not document and (name == "docx" or only or since is not None):
        console.misuse(say("Name a document with --document: {documents}.", documents=one_of(DOCUMENTS)))
    if document and name not in (formats := DOCUMENTS[document].formats):
        console.misuse(say("“{document}” is written as {formats}.", document=document, formats=one_of(formats)))
    _refuse_to_replace_inputs(output, (template, since), console)
    results = evaluate_or_exit(location, console, as_of)
    evaluations = list(results.evaluations.values())
    if not evaluations:
        console.misuse(NO_STUDY)
    if name == "open-psa":
        evaluations = [only_study(results, console)]
    if document:
        requests = document_requests(DOCUMENTS[document], results, only, since, console)
        write_document(DOCUMENTS[document], requests, name, template, output, console)
    elif name == "pdf":
        write_dossier(evaluations, output, console)
    else:
        with reporting_refusals(console):
            write_output(output, FORMATS[name](Request(evaluations, console.language, table or "barriers")), console)
    for approximation in approximations(evaluations[0]) if name == "open-psa" else ():
        console.tell(approximation)


def _refuse_to_replace_inputs(output: Path, inputs: tuple[Path | str | None, ...], console: Console) -> None:
    for file in filter(None, inputs):
        with suppress(OSError):
            if output.samefile(file):
                console.misuse(
                    say("“{file}” is read to make this document. Choose another --output.", file=str(output))
                )
