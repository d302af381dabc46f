"""The list of findings."""

from omega_site.core.findings import Finding, Severity
from omega_site.core.messages import say
from omega_site.views.badges import Option, advice_line, severity_badge, severity_option
from omega_site.views.finding_names import finding_name
from omega_site.views.in_service.bounds import FINDINGS_IN_LIST, bounded_findings
from omega_site.views.inline import phrase
from omega_site.views.lists.listing import Column, Facet, StudyList

_Column = Column[Finding]
_Facet = Facet[Finding]

_SEVERITY = _Column(say("Severity"), lambda finding, _: severity_badge(finding), narrow=True)
_TEXT = _Column(say("Finding"), lambda finding, _: phrase(finding.message, advice_line(finding)))
_WHERE = _Column(
    say("Where"),
    lambda finding, _: finding.place,
    data=lambda finding, view: str(finding.place).removeprefix(view.study.prefix),
)

FINDING_LIST = StudyList(
    "findings",
    say("Findings"),
    lambda evaluation: evaluation.findings,
    on_screen=[_SEVERITY, _Column(say("Subject"), lambda finding, _: finding_name(finding.code)), _TEXT, _WHERE],
    facets=[
        _Facet("severity", _SEVERITY.label, lambda finding, _: [severity_option(finding)]),
        _Facet("finding", say("Subject"), lambda finding, _: [Option(finding.code, finding_name(finding.code))]),
    ],
    in_workbook=[
        _SEVERITY,
        _Column(say("Subject"), lambda finding, _: finding.about),
        _TEXT,
        _WHERE,
        _Column(say("Code of the finding"), lambda finding, _: finding.code),
    ],
    order=lambda finding: (list(Severity).index(finding.severity), bool(finding.accepted)),
    bound=lambda findings, view: bounded_findings(findings, view.study, FINDINGS_IN_LIST),
)
