"""The `omega-site import` command."""

from collections.abc import Iterable
from contextlib import nullcontext
from pathlib import Path
from typing import Any

import click

from omega_site.cli.console import Console, printable
from omega_site.cli.exclusive_access import locked_for_editing
from omega_site.cli.import_warnings import tell_warnings
from omega_site.cli.refusals import reporting_refusals
from omega_site.cli.target_study import target_study
from omega_site.core.atomic_writes import write_all
from omega_site.core.messages import formula, say
from omega_site.importers.changes.plan import make_plan
from omega_site.importers.changes.summary import summary, warnings_after
from omega_site.importers.changes.trial_run import try_plan
from omega_site.importers.context import ImportContext
from omega_site.importers.drafts import ParsedImport
from omega_site.importers.file_formats import open_file, parse_file
from omega_site.importers.list_comparison import compare_list
from omega_site.importers.map_options import MapOptions
from omega_site.importers.reading_choices import ReadingChoices
from omega_site.importers.remark_groups import grouped
from omega_site.importers.saved_answers import ANSWERS_FILE, add_saved_answers, answers_used
from omega_site.importers.study_folder import StudyFolder

_READ_OR_SKIP = click.Choice(["read", "skip"])


@click.command("import")
@click.argument("file", type=click.Path(path_type=Path, exists=True, dir_okay=False))
@click.option("--into", metavar="STUDY", type=click.Path(path_type=Path), help="A study's folder or name, new or not.")
@click.option(
    "--map",
    "mapped",
    metavar="A=B",
    multiple=True,
    help="COLUMN=FIELD, COLUMN=FIELD:UNIT or FIELD:TEXT=VALUE. FIELD may be extra or ignore.",
)
@click.option("--sheet", metavar="NAME", help="Read only this sheet.")
@click.option("--encoding", metavar="NAME", help="For a CSV file that is not Unicode or Windows-1252.")
@click.option("--hidden-rows", type=_READ_OR_SKIP, help="Whether hidden, filtered and folded rows count.")
@click.option("--hidden-columns", type=_READ_OR_SKIP, help="Whether hidden columns count.")
@click.option("--struck", type=_READ_OR_SKIP, help="Whether the rows that are struck out count.")
@click.option("--rounded", type=click.Choice(["stored", "shown"]), help="Which value counts where a format rounds it.")
@click.option("--dates", type=click.Choice(["day-first", "month-first"]), help="How to read a date such as 01/11/2026.")
@click.option(
    "--conflicts", type=click.Choice(["study", "file"]), help="Which holds where both have changed since an export."
)
@click.option("--compare", is_flag=True, help="List how the file differs from the study, and write nothing.")
@click.option("--dry-run", is_flag=True, help="Say what would change, and write nothing.")
@click.option("--all-warnings", is_flag=True, help="Print each warning in full, however many are of one kind.")
def import_file(
    file: Path,
    into: Path | None,
    mapped: tuple[str, ...],
    sheet: str | None,
    encoding: str | None,
    compare: bool,
    dry_run: bool,
    all_warnings: bool,
    **choices: Any,
) -> None:
    """Read a study's sheets or logs (xlsx, xls, ods, csv), or an Open-PHA study, into records."""
    root, folder, console = target_study(into)
    with reporting_refusals(console, exit_code=2):
        maps = MapOptions.parse(mapped)
    with reporting_refusals(console), nullcontext() if dry_run or compare else locked_for_editing(root, console):
        study = StudyFolder(folder, console.language)
        add_saved_answers(maps, study)
        context = ImportContext(study, maps, ReadingChoices(**choices), ParsedImport())
        if compare:
            report = compare_list(*open_file(file, context, sheet, encoding), context)
            _print_reading(context, console)
            tell_warnings(grouped(context.parsed.remarks), all_warnings, console)
        else:
            parse_file(file, context, sheet, encoding)
            _print_reading(context, console)
            try:
                plan = make_plan(context)
                if after := try_plan(plan, context.parsed):
                    context.parsed.remarks += warnings_after(plan, context.parsed.stated_domino_frequencies, after)
            finally:
                tell_warnings(grouped(context.parsed.remarks), all_warnings, console)
            report = list(summary(plan, after))
            if not dry_run:
                write_all(root, plan.writes)
    _print_lines(report, console)
    if dry_run or compare:
        console.tell(say("No file was written."))


def _print_reading(context: ImportContext, console: Console) -> None:
    _print_lines(context.parsed.summary_lines, console)
    if used := answers_used(context.maps):
        lines = (formula('  --map "{option}"', option=option) for option in used)
        _print_lines([say("Answers taken from {file}:", file=ANSWERS_FILE), *lines], console)


def _print_lines(lines: Iterable[object], console: Console) -> None:
    for line in lines:
        click.echo(printable(console.language.text(line)).replace("\n", " "))
