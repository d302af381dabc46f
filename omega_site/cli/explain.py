import unicodedata
from collections.abc import Iterable, Iterator, Sequence
from pathlib import Path
from typing import TYPE_CHECKING

import click

from omega_site.analysis.loss import Losable
from omega_site.analysis.narration import UNSOLVED
from omega_site.analysis.without import Without, without
from omega_site.cli.console import Console, printable
from omega_site.cli.opening import evaluated, find, path_argument
from omega_site.language import Language
from omega_site.method.cut import TooEntangled
from omega_site.records.messages import all_of, one_of, quoted, say
from omega_site.records.mistakes import suggestion
from omega_site.records.model import Record
from omega_site.records.trace import Numbered, numbered
from omega_site.results.evaluation import Evaluation
from omega_site.results.project import ProjectResults
from omega_site.results.summary import summary

if TYPE_CHECKING:
    from rich.text import Text

without_option = click.option(
    "--without",
    "lost",
    metavar="ID",
    multiple=True,
    help="Suppose that this barrier, component or operator is lost. May be repeated.",
)


@click.command()
@click.argument("name", metavar="ID")
@path_argument
@without_option
def explain(name: str, path: Path | None, lost: tuple[str, ...]) -> None:
    """Show why a record has its result. Write STUDY/ID if several studies have the id."""
    from rich.console import Console as Terminal
    from rich.padding import Padding
    from rich.text import Text

    location, console = find(path)
    evaluation, record = find_record(name, evaluated(location, console), console)
    language, terminal = console.language, Terminal(highlight=False)
    heading = Text(printable(f"{record.id} · {record.title}"), "bold")
    verdicts, trace = [summary(evaluation, record)], evaluation.trace_of(record.id)
    if lost:
        found = study_without(lost, evaluation, console)
        evaluation, names = found.after, all_of(one.id for one in found.loss.lost)
        verdicts = [
            say("Without {lost}: {verdict}", lost=names, verdict=summary(evaluation, record)),
            say("As it stands: {verdict}", verdict=verdicts[0]),
        ]
        trace = (found.step(), *evaluation.trace_of(record.id))
    verdict = Text("".join(printable(language.text(one)) + "\n" for one in verdicts))
    lines = [(0, heading), (0, verdict), *_lines(numbered(trace), language, 0)]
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


def study_without(names: Sequence[str], evaluation: Evaluation, console: Console) -> Without:
    study, lost = evaluation.study, dict[str, Losable]()
    records = {name.casefold(): record for name, record in study.records.items()}
    for name in names:
        record = records.get(unicodedata.normalize("NFC", name).casefold().removeprefix(f"{study.name.casefold()}/"))
        if record is None:
            hint = suggestion(name, map(str, (*study.barriers, *study.components)), say("Check the id."))
            console.misuse(say("No record has the id “{name}”. {hint}", name=name, hint=hint))
        if not isinstance(record, Losable):
            console.misuse(say("“{name}” cannot be lost. Name a barrier, a component or an operator.", name=name))
        lost[record.id] = record
    try:
        found = without(evaluation, list(lost.values()))
    except TooEntangled:
        console.fail(UNSOLVED)
    if found.kept:
        console.tell(
            say(
                "The rules would give a better result for {records}. A loss is never a gain, so the study's own values "
                "are kept there (ruling 13).",
                records=all_of(found.kept),
            )
        )
    return found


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
