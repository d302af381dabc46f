"""Results as tables, for the workbook and for CSV."""

from collections.abc import Callable, Iterator, Sequence
from dataclasses import dataclass
from fractions import Fraction

from omega_site.core.messages import Message, formula, joined, quoted, say
from omega_site.core.trace import nc
from omega_site.evaluation.study import Evaluation
from omega_site.i18n import Language
from omega_site.i18n.finding_lines import SEVERITIES
from omega_site.importers.columns import COLUMNS, EXTRA, STUDY, Cell, computed
from omega_site.importers.headings import meaning
from omega_site.method.barrier.level import BarrierResult
from omega_site.method.barrier.next_test import due_date
from omega_site.method.frequency.bow_tie import PathEnd, ScenarioResult
from omega_site.records.models.base import Record
from omega_site.records.models.choices import RecordType
from omega_site.site.badges import verdict

Row = Sequence[Cell]
_LARGEST = Fraction(10) ** 300


@dataclass(frozen=True)
class Worktable:
    """The first column names the study. `results` has the positions of the columns that are computed."""

    title: str
    headings: Sequence[str]
    rows: Sequence[Row]
    results: range = range(0)


def _table(title: Message, labels: Sequence[object], rows: Iterator[Sequence[object]], words: Language) -> Worktable:
    cells = [[_cell(value, words) for value in row] for row in rows]
    return Worktable(words.text(title), [words.text(label) for label in (STUDY.label, *labels)], cells)


def _cell(value: object, words: Language) -> Cell:
    if isinstance(value, Fraction):
        return float(min(max(value, 1 / _LARGEST), _LARGEST)) if value else 0
    if value is None or type(value) is int:
        return value
    return words.text(value).replace("\xa0", " ") or None


def _register(
    record_type: RecordType,
    title: Message,
    records: Sequence[tuple[Evaluation, Record]],
    labels: Sequence[Message],
    results: Callable[[Evaluation, str], Row],
    words: Language,
) -> Worktable:
    """The results stand just after the id and the title, where they are seen first."""
    columns = COLUMNS[record_type]
    extras = list(dict.fromkeys(key for _, one in records for key, text in one.extra.items() if isinstance(text, str)))
    own = [words.text(column.label) for column in (STUDY, *columns)]
    headings = [*own[:3], *(words.text(computed(label)) for label in labels), *own[3:]]
    headings += [key if _is_plain(key) else EXTRA + key for key in extras]
    rows = []
    for evaluation, record in records:
        cells = [column.cell(record, words) for column in columns]
        further = (text if isinstance(text := record.extra.get(key), str) else None for key in extras)
        rows.append([evaluation.study.name, *cells[:2], *results(evaluation, record.id), *cells[2:], *further])
    return Worktable(words.text(title), headings, rows, range(3, 3 + len(labels)))


def _is_plain(key: str) -> bool:
    """Whether an import would take this heading for the site's own field again."""
    return not (key.endswith(")") or key.startswith(EXTRA) or any(meaning(key, one) for one in COLUMNS))


def barriers(evaluations: Sequence[Evaluation], words: Language) -> Worktable:
    def results(evaluation: Evaluation, name: str) -> Row:
        result: BarrierResult = evaluation.barriers[name]
        record = result.record
        scenarios = tuple(dict.fromkeys(one.scenario.id for one in evaluation.placements[name]))
        shown = (result.nc, result.retained, result.limit.message, scenarios, (*record.equipment, *record.operators))
        return [*(_cell(value, words) for value in shown), due_date(record)]

    labels = (say("Level"), say("Retained"), say("What limits it"), say("Scenarios"), say("Components"))
    records = [(one, record) for one in evaluations for record in one.study.barriers.values()]
    return _register(RecordType.BARRIER, say("Barriers"), records, (*labels, say("Next test")), results, words)


def components(evaluations: Sequence[Evaluation], words: Language) -> Worktable:
    def results(evaluation: Evaluation, name: str) -> Row:
        return [_cell(evaluation.users[name], words)]

    records = [(one, record) for one in evaluations for record in one.study.components.values()]
    return _register(RecordType.COMPONENT, say("Components"), records, [say("Relied on by")], results, words)


PATH_LABELS = (
    say("From"),
    say("Frequency"),
    say("Barriers counted"),
    say("Credit"),
    say("Barriers that earn nothing"),
    say("Arrives with"),
)


def path_rows(evaluation: Evaluation, result: ScenarioResult) -> Iterator[Sequence[object]]:
    """Under `PATH_LABELS`."""
    treatment, events = evaluation.study.record.method, {node.number: node for node in result.tree.events()}
    for end in result.paths:
        path, start = end.path, events[end.path.number].flow.frequency
        crossed = (events[number].event for number in path.route if events[number] is not end.reaches)
        conditions = [one.probability for event in crossed if (one := getattr(event, "condition", None))]
        yield (
            path.origin.title,
            start and joined(" × ", (start.shown(treatment), *conditions)),
            [formula("{name} ({level})", name=name, level=nc(level)) for name, level in path.counted.items()],
            path.given,
            joined(" ", (one.reason.message for one in path.met if not one.level)),
            _arrival(end, result, path.frequency.shown(treatment)),
        )


def _arrival(end: PathEnd, result: ScenarioResult, frequency: object) -> object:
    if end.reaches is None:
        return say("ends on the way")
    if end.reaches is result.tree and (end.path.number == result.tree.number or result.record.gate.value != "and"):
        return frequency
    return joined(" ", (frequency, say("at the AND gate of {event}", event=quoted(end.reaches.event.title))))


def paths(evaluations: Sequence[Evaluation], words: Language) -> Worktable:
    rows = (
        (
            one.study.name,
            name,
            result.record.title,
            *row,
            result.central and result.central.shown(one.study.record.method),
        )
        for one in evaluations
        for name, result in one.scenarios.items()
        for row in path_rows(one, result)
    )
    labels = (say("Scenario"), say("Central event"), *PATH_LABELS, say("Frequency of the central event"))
    return _table(say("Paths"), labels, rows, words)


def phenomena(evaluations: Sequence[Evaluation], words: Language) -> Worktable:
    rows = (
        (
            one.study.name,
            name,
            result.record.title,
            result.frequency and result.frequency.shown(one.study.record.method),
            result.probability,
            result.gravity,
            verdict(result).label,
            result.frequency and result.frequency.per_year,
            result.record.effects,
            result.record.kinetics,
            tuple(dict.fromkeys(source.scenario.id for source in result.sources)),
        )
        for one in evaluations
        for name, result in one.phenomena.items()
    )
    labels = (
        *(say("Phenomenon"), say("Title"), say("Frequency"), say("Probability"), say("Gravity"), say("Acceptability")),
        *(say("Quantitative frequency, a year"), say("Effects"), say("Kinetics"), say("Scenarios")),
    )
    return _table(say("Phenomena"), labels, rows, words)


def findings(evaluations: Sequence[Evaluation], words: Language) -> Worktable:
    rows = (
        (
            one.study.name,
            SEVERITIES[finding.severity],
            finding.about,
            finding.text(words),
            str(finding.place).removeprefix(one.study.prefix),
            finding.code,
        )
        for one in evaluations
        for finding in one.findings
    )
    labels = (say("Severity"), say("Subject"), say("Finding"), say("Where"), say("Code of the finding"))
    return _table(say("Findings"), labels, rows, words)


TABLES = {table.__name__: table for table in (barriers, components, paths, phenomena, findings)}
