from pathlib import Path

import click

from omega_site.cli.console import print_json
from omega_site.cli.explain import study_without, without_option
from omega_site.cli.opening import evaluated, find
from omega_site.language.results_json import results_json
from omega_site.records.messages import one_of, say


@click.command()
@click.argument("study", required=False, type=click.Path(path_type=Path))
@click.option("--traces", is_flag=True, help="Add each result's trace.")
@without_option
def evaluate(study: Path | None, traces: bool, lost: tuple[str, ...]) -> None:
    """Print one study's results as JSON."""
    location, console = find(study or Path())
    evaluations = evaluated(location, console).evaluations
    if not evaluations:
        console.misuse(say("The project has no study. Each study is a folder of studies/, with a study.md."))
    if len(evaluations) > 1:
        console.misuse(say("Name one study: {studies}.", studies=one_of(f"studies/{name}" for name in evaluations)))
    (evaluation,) = evaluations.values()
    added = {}
    if lost:
        found = study_without(lost, evaluation, console)
        evaluation, added = found.after, {"without": found.json()}
    console.findings(evaluation.findings)
    print_json(results_json(evaluation, console.language, traces) | added)
