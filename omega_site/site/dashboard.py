"""The figures of a study, or of the whole site. Each links to the list that it counts."""

from collections import Counter
from collections.abc import Sequence
from dataclasses import dataclass

from omega_site.core.findings import Severity
from omega_site.core.messages import Message, say
from omega_site.evaluation.study import Evaluation
from omega_site.method.risk.phenomenon import PhenomenonResult
from omega_site.records.models.choices import Acceptability, Gravity, Kind, Status
from omega_site.site import badges
from omega_site.site.inventory import test_state, tested_barriers
from omega_site.site.scope import Scope


@dataclass(frozen=True)
class KeyFigure:
    """`tone` is its colour when it is not 0."""

    count: int
    label: Message
    href: str
    tone: str


def figures(scope: Scope, evaluations: Sequence[Evaluation]) -> list[KeyFigure]:
    verdicts = Counter(badges.verdict(one).value for each in evaluations for one in each.phenomena.values())
    standings = Counter(badges.standing(one).value for each in evaluations for one in each.barriers.values())
    tests = Counter(test_state(one, each).value for each in evaluations for one in tested_barriers(each))
    severities = Counter(one.severity.value for each in evaluations for one in each.findings)

    def counted(counts: Counter[str], label: Message, tone: str, register: str, **chosen: str) -> KeyFigure:
        (value,) = chosen.values()
        return KeyFigure(counts[value], label, scope.listing(register, **chosen), tone)

    not_rated = counted(
        verdicts, say("Phenomena not rated"), "mmr-2", "phenomena", acceptability=badges.NOT_RATED.value
    )
    return [
        counted(verdicts, say("Unacceptable phenomena"), "no", "phenomena", acceptability=Acceptability.NO.value),
        counted(
            verdicts, say("Phenomena in MMR rank 2"), "mmr-2", "phenomena", acceptability=Acceptability.MMR_2.value
        ),
        *([not_rated] if not_rated.count else []),
        counted(standings, say("Barriers bypassed"), "no", "barriers", status=Status.BYPASSED.value),
        counted(standings, say("Barriers not retained"), "mmr-2", "barriers", status="rejected"),
        counted(tests, say("Tests overdue"), "mmr-2", "tests", state="overdue"),
        counted(severities, say("Open warnings"), "mmr-1", "findings", severity=Severity.WARNING.value),
    ]


def by_kind_and_level(evaluations: Sequence[Evaluation]) -> dict[Kind, list[int]]:
    """For each kind that there is, how many barriers are at NC 0, 1, 2 and 3."""
    counts = Counter((one.record.kind, one.nc) for each in evaluations for one in each.barriers.values())
    rows = {kind: [counts[kind, level] for level in range(4)] for kind in Kind}
    return {kind: row for kind, row in rows.items() if any(row)}


def pressing(evaluations: Sequence[Evaluation]) -> list[tuple[Evaluation, PhenomenonResult]]:
    """The phenomena that are unacceptable, not rated or in MMR rank 2, worst first."""
    found = ((each, one) for each in evaluations for one in each.phenomena.values())
    worst_first = sorted(found, key=lambda pair: -badges.concern(pair[1]))
    return [pair for pair in worst_first if badges.concern(pair[1]) >= Acceptability.MMR_2.rank]


def matrix_cells(evaluation: Evaluation) -> dict[tuple[Gravity, str], list[PhenomenonResult]]:
    cells: dict[tuple[Gravity, str], list[PhenomenonResult]] = {}
    for result in evaluation.phenomena.values():
        if result.gravity and result.probability:
            cells.setdefault((result.gravity, result.probability), []).append(result)
    return cells
