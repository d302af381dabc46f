import unicodedata
from collections.abc import Iterable, Iterator
from pathlib import Path
from typing import TYPE_CHECKING

import click

from omega_site.cli.console import Console, printable
from omega_site.cli.opening import evaluated, find, path_argument
from omega_site.language import Language
from omega_site.records.messages import one_of, quoted, say
from omega_site.records.mistakes import suggestion
from omega_site.records.model import Record
from omega_site.records.trace import Numbered, numbered
from omega_site.results.evaluation import Evaluation
from omega_site.results.project import ProjectResults
from omega_site.results.summary import summary

if TYPE_CHECKING:
    from rich.text import Text


@click.command()
@click.argument("name", metavar="ID")
@path_argument
def explain(name: str, path: Path | None) -> None:
    """Show why a record has its result. Write STUDY/ID if several studies have the id."""
    from rich.console import Console as Terminal
    from rich.padding import Padding
    from rich.text import Text

    location, console = find(path)
    evaluation, record = find_record(name, evaluated(location, console), console)
    language, terminal = console.language, Terminal(highlight=False)
    heading = Text(printable(f"{record.id} · {record.title}"), "bold")
    verdict = Text(printable(language.text(summary(evaluation, record))) + "\n")
    lines = [(0, heading), (0, verdict), *_lines(numbered(evaluation.trace_of(record.id)), language, 0)]
    for depth, line in lines:
        if terminal.is_terminal:
            terminal.print(Padding(line, (0, 0, 0, 2 * depth), expand=False))
        else:
            click.echo("  " * depth + line.plain)
    console.findings(evaluation.findings_on(record.id))


def find_record(name: str, results: ProjectResults, console: Console) -> tuple[Evaluation, Record]:
    everything = {
        f"{study}/{record.id}": (evaluation, record)
        for study, evaluation in results.evaluations.items()
        for record in evaluation.study.records.values()
    }
    wanted = unicodedata.normalize("NFC", name).casefold()
    found = [key for key, (_, record) in everything.items() if wanted in (key.casefold(), record.id.casefold())]
    if len(found) > 1:
        console.misuse(say("Several studies have this id. Write {choices}.", choices=one_of(found)))
    if not found:
        hint = suggestion(name, (str(record.id) for _, record in everything.values()), say("Check the id."))
        console.misuse(say("No record has the id “{name}”. {hint}", name=name, hint=hint))
    return everything[found[0]]


def _lines(steps: Iterable[Numbered], language: Language, depth: int) -> Iterator[tuple[int, "Text"]]:
    from rich.text import Text

    for step in steps:
        reason = step.reason
        style = "yellow" if reason.loss else "" if depth else "bold"
        message, source = printable(language.text(reason.message)), printable(language.text(reason.rule.source))
        yield depth, Text.assemble((f"{step.number} ", "dim"), (message, style), (f" [{source}]", "dim"))
        for given in reason.inputs:
            why = f" {language.text(quoted(' '.join(given.origin.why.split())))}" if given.origin.why else ""
            yield (
                depth + 2,
                Text(printable(f"{given.key}: {language.text(given.value)} ({given.origin.place}){why}"), "cyan"),
            )
        yield from _lines(step.because, language, depth + 1)
