"""The small labels that carry a verdict. Each says in words what its colour repeats."""

from markupsafe import Markup, escape

from omega_site.core.findings import Finding
from omega_site.core.messages import say
from omega_site.core.trace import nc
from omega_site.i18n.finding_lines import SEVERITIES
from omega_site.method.barrier.level import BarrierResult
from omega_site.method.risk.phenomenon import PhenomenonResult
from omega_site.records.models.choices import Status
from omega_site.site.lists import Option
from omega_site.site.scope import Scope

NOT_RATED = Option("not-rated", say("gravity not known"), 4)
NOT_REACHED = Option("not-reached", say("not reached"), -1)


def badge(tone: str, label: object, scope: Scope) -> Markup:
    return Markup(f'<span class="om-badge om-{tone}">{escape(scope.language.text(label))}</span>')


def nc_badge(level: int, scope: Scope) -> Markup:
    return badge("level" if level else "no", nc(level), scope)


def level_badge(result: BarrierResult, scope: Scope) -> Markup:
    return nc_badge(result.nc, scope)


def standing(result: BarrierResult) -> Option:
    """A barrier in service that is not retained is "rejected"."""
    status = result.record.status
    if status is Status.IN_SERVICE and not result.retained:
        return Option("rejected", say("not retained"), 1)
    return Option(status.value, status, status.rank)


def standing_badge(result: BarrierResult, scope: Scope) -> Markup:
    option = standing(result)
    if option.value == Status.IN_SERVICE:
        return scope.html(option.label)
    return badge("no" if option.value in ("rejected", Status.BYPASSED) else "neutral", option.label, scope)


def verdict(result: PhenomenonResult) -> Option:
    if result.acceptability:
        return Option(result.acceptability.value, result.acceptability, result.acceptability.rank)
    return NOT_RATED if result.frequency else NOT_REACHED


def verdict_badge(result: PhenomenonResult, scope: Scope) -> Markup:
    option = verdict(result)
    return badge(option.value, option.label, scope)


def severity_badge(finding: Finding, scope: Scope) -> Markup:
    return badge(finding.severity.value, SEVERITIES[finding.severity], scope)


def concern(result: PhenomenonResult) -> float:
    """The higher, the sooner it should be looked at. One that is not rated comes just after the unacceptable."""
    return 2.5 if verdict(result) is NOT_RATED else verdict(result).rank
