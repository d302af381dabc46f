"""The `--without` option of `evaluate` and `explain`."""

from collections.abc import Sequence

import click

from omega_site.analysis.change_trace import UNSOLVED
from omega_site.analysis.without import Without, without
from omega_site.cli.console import Console
from omega_site.cli.project_lookup import unknown_record
from omega_site.core.file_names import folded
from omega_site.core.messages import all_of, say
from omega_site.evaluation.lost_records import Losable
from omega_site.evaluation.results import Evaluation
from omega_site.method.path.cut_search import TooEntangled

without_option = click.option(
    "--without",
    "lost",
    metavar="ID",
    multiple=True,
    help="Suppose that this barrier, component or operator is lost. May be repeated.",
)


def study_without(names: Sequence[str], evaluation: Evaluation, console: Console) -> Without:
    study, lost = evaluation.study, dict[str, Losable]()
    records = {name.casefold(): record for name, record in study.records.items()}
    for name in names:
        record = records.get(folded(name).removeprefix(f"{study.name.casefold()}/"))
        if record is None:
            console.misuse(unknown_record(name, (*study.barriers, *study.components)))
        if not isinstance(record, Losable):
            console.misuse(say("“{name}” cannot be lost. Name a barrier, a component or an operator.", name=name))
        lost[record.id] = record
    try:
        result = without(evaluation, list(lost.values()))
    except TooEntangled:
        console.fail(UNSOLVED)
    if result.kept:
        console.tell(
            say(
                "The rules would give a better result for {records}. A loss is never a gain, so the study's own values "
                "are kept there.",
                records=all_of(result.kept),
            )
        )
    return result
