"""The warnings that a study accepts, each with its reason, on one page for the inspector."""

from collections.abc import Iterator

from omega_site.core.messages import Justification, say
from omega_site.evaluation.acceptances import owner_of
from omega_site.views.blocks import Block, Paragraph, Table, narrow
from omega_site.views.finding_names import finding_name
from omega_site.views.in_service.bounds import FINDINGS_IN_LIST, bounded_findings, findings_left_out
from omega_site.views.inline import Marked, hint, phrase
from omega_site.views.study_view import StudyView

ACCEPTED_WARNINGS = say("Accepted warnings")


def accepted_overview(view: StudyView) -> Iterator[Block]:
    accepted = [finding for finding in view.evaluation.findings if finding.accepted]
    shown = bounded_findings(accepted, view.study, FINDINGS_IN_LIST)
    rows = [
        (
            narrow(owner_of(finding, view.study).id),
            phrase(finding_name(finding.code), hint(Marked("code", finding.code))),
            phrase(finding.message, hint(finding.place)),
            phrase(Justification(finding.accepted.reason), hint(finding.accepted.place)),
        )
        for finding in shown
        if finding.accepted
    ]
    yield Paragraph(
        say(
            "The study's authors keep these warnings, each for the reason that they give. "
            "Accepting a warning changes no result, and does not remove the doubt."
        )
    )
    yield Table((say("Record"), say("Subject"), say("Finding"), say("Reason")), rows, scroll_label=ACCEPTED_WARNINGS)
    yield from findings_left_out(len(accepted) - len(shown))
