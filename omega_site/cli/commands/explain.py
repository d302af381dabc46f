"""The `omega-site explain` command."""

from collections.abc import Iterable, Iterator
from pathlib import Path
from typing import TYPE_CHECKING

import click

from omega_site.cli.as_of_option import as_of_option
from omega_site.cli.console import printable
from omega_site.cli.project_lookup import evaluate_or_exit, find_project, find_record, path_argument
from omega_site.cli.without_option import study_without, without_option
from omega_site.core.messages import all_of, quoted, say
from omega_site.core.trace import Input, NumberedStep, numbered
from omega_site.i18n import Language
from omega_site.records.logs.asked_day import AskedDay
from omega_site.views.input_labels import input_label
from omega_site.views.summary import summary

if TYPE_CHECKING:
    from rich.text import Text


@click.command()
@click.argument("name", metavar="ID")
@path_argument
@without_option
@as_of_option
def explain(name: str, path: Path | None, lost: tuple[str, ...], as_of: AskedDay | None) -> None:
    """Show why a record has its result. Write STUDY/ID if several studies have the id."""
    from rich.console import Console as Terminal
    from rich.padding import Padding
    from rich.text import Text

    location, console = find_project(path)
    evaluation, record = find_record(name, evaluate_or_exit(location, console, as_of), console)
    language, terminal = console.language, Terminal(highlight=False)
    heading = Text(printable(f"{record.id} · {record.title}"), "bold")
    verdicts, trace = [summary(evaluation, record)], evaluation.trace_of(record.id)
    if lost:
        without = study_without(lost, evaluation, console)
        evaluation, names = without.after, all_of(lost_record.id for lost_record in without.loss.lost)
        verdicts = [
            say("Without {lost}: {verdict}", lost=names, verdict=summary(evaluation, record)),
            say("As it stands: {verdict}", verdict=verdicts[0]),
        ]
        trace = (without.step(), *evaluation.trace_of(record.id))
    if evaluation.study.logs.files or as_of:
        trace = (*trace, *evaluation.state.trace_of(record.id))
        verdicts += (step.message for step in trace if step.anchor == "state")
    verdict = Text("".join(printable(language.text(sentence)) + "\n" for sentence in verdicts))
    lines = [(0, heading), (0, verdict), *_lines(numbered(trace), language, 0)]
    for depth, line in lines:
        if terminal.is_terminal:
            terminal.print(Padding(line, (0, 0, 0, 2 * depth), expand=False))
        else:
            click.echo("  " * depth + line.plain)
    console.findings(evaluation.findings_on(record.id))


def _lines(steps: Iterable[NumberedStep], language: Language, depth: int) -> Iterator[tuple[int, "Text"]]:
    from rich.text import Text

    for step in steps:
        trace_step = step.reason
        style = "yellow" if trace_step.loss else "" if depth else "bold"
        message, source = printable(language.text(trace_step.message)), printable(language.text(trace_step.rule.source))
        yield depth, Text.assemble((f"{step.number} ", "dim"), (message, style), (f" [{source}]", "dim"))
        for step_input in trace_step.inputs:
            yield depth + 2, Text(printable(_input_line(step_input, trace_step.rule.key, language)), "cyan")
        yield from _lines(step.because, language, depth + 1)


def _input_line(given: Input, rule: str, language: Language) -> str:
    """An input under its label, with its key and its place in the record. A name of the author's has no label."""
    label = input_label(rule, given.key)
    name = given.key if label == given.key else f"{language.heading(label)} [{given.key}]"
    line = language.text(say("{label}: {value}", label=name, value=given.shown))
    why = f" {language.text(quoted(' '.join(given.origin.why.split())))}" if given.origin.why else ""
    return f"{line} ({given.origin.place}){why}"
