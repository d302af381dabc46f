"""The `omega-site evaluate` command."""

from pathlib import Path

import click

from omega_site.analysis.analyses_json import with_analyses, without_json
from omega_site.analysis.study import analyse
from omega_site.cli.as_of_option import as_of_option
from omega_site.cli.console import print_json
from omega_site.cli.output import write_json
from omega_site.cli.project_lookup import evaluate_or_exit, find_project, only_study
from omega_site.cli.without_option import study_without, without_option
from omega_site.core.messages import say
from omega_site.evaluation.results_json import results_json
from omega_site.records.logs.asked_day import AskedDay


@click.command()
@click.argument("study", required=False, type=click.Path(path_type=Path))
@click.option("--traces", is_flag=True, help="Add each result's trace.")
@click.option("--analyses", is_flag=True, help="Add the losses, remedies and simulation, and whether each class holds.")
@without_option
@click.option("--output", type=click.Path(dir_okay=False, path_type=Path), help="Write the results to this file.")
@as_of_option
def evaluate(
    study: Path | None, traces: bool, analyses: bool, lost: tuple[str, ...], output: Path | None, as_of: AskedDay | None
) -> None:
    """Print one study's results as JSON."""
    location, console = find_project(study or Path())
    if analyses and lost:
        console.misuse(say("--analyses is about the study as it stands, so it does not go with --without."))
    evaluation = only_study(evaluate_or_exit(location, console, as_of), console)
    added = {}
    if lost:
        without = study_without(lost, evaluation, console)
        evaluation, added = without.after, {"without": without_json(without)}
        # `check` cannot list the warnings of a study that lacks these records, so they are printed in full.
        console.findings(evaluation.findings)
    else:
        console.summary(evaluation.findings)
    results = results_json(evaluation, console.language, traces) | added
    if analyses:
        results = with_analyses(results, analyse(evaluation), console.language)
    if output:
        write_json(output, results, console)
    else:
        print_json(results)
