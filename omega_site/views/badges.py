"""The small labels that carry a verdict, and the values by which lists filter on it."""

from collections.abc import Iterable
from fractions import Fraction
from typing import NamedTuple

from omega_site.core.choice import Choice
from omega_site.core.findings import Finding
from omega_site.core.messages import Justification, Message, formula, say
from omega_site.core.trace import nc
from omega_site.core.units import FrequencyClass
from omega_site.evaluation.results import Evaluation
from omega_site.i18n.finding_lines import SEVERITIES
from omega_site.method.barrier.level import BarrierResult
from omega_site.method.barrier.task_check import supported_level
from omega_site.method.frequency.bow_tie import ScenarioResult
from omega_site.method.frequency.treatments import EXCLUDED
from omega_site.method.in_service.deadlines import DueState
from omega_site.method.risk.phenomenon import PhenomenonResult
from omega_site.method.risk.risk_position import RiskPosition
from omega_site.records.models.choices import Acceptability, Status
from omega_site.views.inline import Badge, Destination, Marked, hint, phrase, strong


class Option(NamedTuple):
    """One value of a filter. `value` goes in the address, so it is the same in every language."""

    value: str
    label: object
    rank: int = 0


NOT_RATED = Option("not-rated", say("gravity not known"), 4)
NOT_REACHED = Option("not-reached", say("not reached"), -1)
LEFT_OUT = Option("excluded", EXCLUDED, -1)
REJECTED = Option("rejected", say("not retained"), 1)
ACCEPTED = Option("accepted", say("accepted"), 1)
_TEST_TONES = {
    DueState.OVERDUE: "no",
    DueState.AWAITED: "no",
    DueState.INCOMPLETE: "mmr-2",
    DueState.SOON: "mmr-1",
    DueState.LATER: "lower",
    DueState.UNKNOWN: "neutral",
}


def option_of(choice: Choice) -> Option:
    return Option(choice.value, choice, choice.rank)


def level_badge(level: int) -> Badge:
    return Badge("level" if level else "no", nc(level))


def level_or_rejection(level: int, retained: bool) -> object:
    return nc(level) if retained else REJECTED.label


def level_basis(result: BarrierResult) -> Message:
    """Where a barrier's level comes from."""
    return say("not retained") if not result.retained else say("stated") if result.record.stated else say("computed")


def service_status(result: BarrierResult) -> Option:
    """A barrier's status, or "rejected" for one in service that is not retained."""
    status = result.record.status
    return REJECTED if status is Status.IN_SERVICE and not result.retained else option_of(status)


def status_badge(result: BarrierResult) -> object:
    status = service_status(result)
    if status.value == Status.IN_SERVICE:
        return status.label
    return Badge("no" if status.value in (REJECTED.value, Status.BYPASSED) else "neutral", status.label)


def due_badge(state: DueState) -> Badge:
    return Badge(_TEST_TONES[state], state)


def acceptability_of(result: PhenomenonResult) -> Option:
    """A phenomenon's acceptability, or why it has none."""
    if result.acceptability:
        return option_of(result.acceptability)
    return NOT_RATED if result.frequency else LEFT_OUT if result.excluded else NOT_REACHED


def acceptability_badge(result: PhenomenonResult) -> Badge:
    option = acceptability_of(result)
    return Badge(option.value, option.label)


def cell_badge(cell: Acceptability) -> Badge:
    return Badge(cell.value, cell)


def position_badge(position: RiskPosition) -> object:
    """A phenomenon's letter, its class and its acceptability."""
    if position.x is None:
        return Badge(NOT_REACHED.value, NOT_REACHED.label)
    frequency_class = formula("({value})", value=FrequencyClass(position.x))
    cell = cell_badge(position.acceptability) if position.acceptability else None
    return Marked("narrow", phrase(strong(position.probability), frequency_class, cell))


def supported_badge(probability: Fraction | None) -> Badge | None:
    """The level that a task's probability would support."""
    level = supported_level(probability) if probability else None
    return None if level is None else level_badge(level)


def severity_badge(finding: Finding) -> Badge:
    return Badge("neutral" if finding.accepted else finding.severity.value, severity_option(finding).label)


def advice_line(finding: Finding) -> Marked | None:
    """A finding's `advice` as a line of its own, with the links of an author's reason."""
    if finding.accepted:
        return hint(phrase(say("Accepted:"), Justification(finding.accepted.reason)))
    return hint(finding.hint)


def severity_option(finding: Finding) -> Option:
    """A finding's severity, or "accepted": the filter on warnings then gives those that are counted as open."""
    return ACCEPTED if finding.accepted else Option(finding.severity.value, SEVERITIES[finding.severity])


def review_priority(result: PhenomenonResult) -> float:
    """How soon a phenomenon should be looked at. One that is not rated comes just after the unacceptable."""
    return 2.5 if acceptability_of(result) is NOT_RATED else acceptability_of(result).rank


def worst_outcome(result: ScenarioResult, evaluation: Evaluation) -> PhenomenonResult | None:
    """The phenomenon of most concern among those that a scenario reaches."""
    reached = [evaluation.phenomena[leaf.phenomenon] for leaf in result.leaves if leaf.flow.paths]
    return max(reached, key=review_priority, default=None)


def warnings_in(findings: Iterable[Finding]) -> int:
    """The number of warnings that are not accepted."""
    return sum(finding.is_open_warning for finding in findings)


def warnings_badge(findings: Iterable[Finding], to: Destination) -> Badge | None:
    """The count of open warnings, if there are any, as a link to them."""
    count = warnings_in(findings)
    return Badge("warning", say("Warnings: {count}", count=count), to) if count else None
