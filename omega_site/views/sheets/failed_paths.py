"""The cells that name a path to a phenomenon and give its frequency, in the tables where one of its barriers fails."""

from omega_site.analysis.best_barrier_failure import PathFailure
from omega_site.core.messages import StepLink, formula, say
from omega_site.method.frequency.bow_tie import route_of
from omega_site.method.frequency.treatments import NEVER, Frequency
from omega_site.views.blocks import Cell, narrow
from omega_site.views.inline import Phrase, hint, phrase, strong
from omega_site.views.lists.paths import first_cause_label
from omega_site.views.study_view import StudyView


def path_name(path: PathFailure) -> Phrase:
    event = path.start.event
    return phrase(
        StepLink(path.scenario, path.leaf.anchor),
        event.title,
        hint(say("domino effect of {source}", source=event.source)) if event.source else None,
        hint(first_cause_label(path.first_cause)) if path.first_cause else None,
        hint(say("AND gate: the barriers of all its causes are counted together.")) if path.start.causes else None,
        hint(route_of(path.leaf)) if path.leaf.route else None,
    )


def letter_cell(frequency: Frequency | None, view: StudyView) -> Cell:
    """A probability letter, with the frequency that gives it."""
    if frequency is None:
        return narrow(NEVER)
    return narrow(
        phrase(strong(frequency.letter(view.treatment)), formula("({value})", value=view.frequency(frequency)))
    )
