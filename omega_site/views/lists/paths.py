"""The paths of a scenario: a table on its sheet, and one sheet of the workbook."""

from collections.abc import Mapping
from dataclasses import replace
from typing import NamedTuple

from omega_site.core.messages import Message, formula, quoted, say
from omega_site.core.trace import nc
from omega_site.method.frequency.bow_tie import EventResult, PathEnd, ScenarioResult
from omega_site.method.path.paths import FirstCause, Path
from omega_site.records.models.choices import Gate
from omega_site.records.models.quantities import FromTask
from omega_site.records.models.scenario import Cause
from omega_site.views.inline import (
    Badge,
    Hyperlink,
    Phrase,
    TracePage,
    hint,
    one_per_line,
    phrase,
    strong,
    with_given_reasons,
)
from omega_site.views.lists.columns import frequency_column
from omega_site.views.lists.listing import Column, StudyList
from omega_site.views.study_view import StudyView


class PathEntry(NamedTuple):
    """One path of a scenario, with the scenario's events by their numbers."""

    scenario: ScenarioResult
    end: PathEnd
    events: Mapping[int, EventResult]

    @property
    def start(self) -> EventResult:
        return self.events[self.end.path.number]

    @property
    def at_start(self) -> Path:
        return self.start.as_it_started(self.end.path)

    @property
    def credit(self) -> int:
        """What the path earns from its start here. Its frequency there already has any credit from upstream."""
        return self.end.path.given - self.at_start.given


def paths_of(scenario: ScenarioResult) -> list[PathEntry]:
    events = {node.number: node for node in scenario.tree.events()}
    return [PathEntry(scenario, end, events) for end in scenario.paths]


def _is_dominant(entry: PathEntry, view: StudyView) -> bool:
    scenario, path = entry.scenario, entry.end.path
    if path.number not in scenario.dominant or len(scenario.paths) == 1:
        return False
    if path.first_cause is None:
        return True
    rivals = (end.path for end in scenario.paths if end.path.number == path.number and end.reaches)
    return path is max(rivals, key=lambda rival: rival.frequency.weight(view.treatment))


def _origin(entry: PathEntry, view: StudyView) -> Phrase:
    scenario, path = entry.scenario, entry.end.path
    origin, dominant = path.origin, _is_dominant(entry, view)
    return phrase(
        Hyperlink(TracePage(scenario.record.id, entry.start.anchor), origin.title),
        Badge("dominant", say("dominant")) if dominant else None,
        hint(say("domino effect of {source}", source=origin.source)) if origin.source else None,
        hint(first_cause_label(path.first_cause)) if path.first_cause else None,
        hint(origin.frequency) if isinstance(origin.frequency, FromTask) else None,
    )


def first_cause_label(first: FirstCause) -> Message:
    return say("after {cause}, in {scenario}", cause=quoted(first.event.title), scenario=first.scenario)


def _frequency(entry: PathEntry, view: StudyView) -> Phrase:
    crossed = (entry.events[number] for number in entry.end.path.route)
    causes = (node.event for node in crossed if node is not entry.end.reaches and isinstance(node.event, Cause))
    conditions = (hint(formula("× {value}", value=cause.condition.probability)) for cause in causes if cause.condition)
    return phrase(view.frequency(entry.at_start.frequency), *conditions)


def _counted(entry: PathEntry, view: StudyView) -> list[Message]:
    return [
        formula("{name}\xa0({level})", name=name, level=nc(level)) for name, level in entry.end.path.counted.items()
    ]


def _credit(entry: PathEntry, view: StudyView) -> Phrase:
    before = entry.at_start
    most = sum(level for name, level in entry.end.path.counted.items() if name not in before.counted)
    return phrase(
        strong(say("{credit} out of {most}", credit=entry.credit, most=most)) if entry.credit < most else entry.credit,
        hint(say("after {credit} upstream", credit=before.given)) if before.given else None,
    )


def _without_credit(entry: PathEntry, view: StudyView) -> Phrase:
    return one_per_line(*(with_given_reasons(verdict.reason) for verdict in entry.end.path.met if not verdict.level))


def _arrival(entry: PathEntry, view: StudyView) -> object:
    path, reaches, tree = entry.end.path, entry.end.reaches, entry.scenario.tree
    if reaches is None:
        return say("ends on the way")
    at_gate = reaches is not tree or (path.number != tree.number and tree.event.gate is Gate.AND)
    gate = say("at the AND gate of {event}", event=quoted(reaches.event.title))
    return phrase(strong(view.frequency(path.frequency)), hint(gate) if at_gate else None)


_Column = Column[PathEntry]
_OF_A_PATH = [
    _Column(say("From"), _origin, data=lambda entry, _: entry.end.path.origin.title),
    _Column(say("Frequency"), _frequency, narrow=True),
    _Column(say("Barriers counted"), _counted),
    _Column(say("Credit"), _credit, narrow=True, data=lambda entry, _: entry.credit),
    _Column(say("Barriers that earn nothing"), _without_credit),
    _Column(say("Arrives with"), _arrival),
]

PATH_LIST = StudyList(
    "paths",
    say("Paths"),
    lambda evaluation: [entry for scenario in evaluation.scenarios.values() for entry in paths_of(scenario)],
    on_screen=_OF_A_PATH,
    in_workbook=[
        _Column(say("Scenario"), lambda entry, _: entry.scenario.record.id),
        _Column(say("Central event"), lambda entry, _: entry.scenario.record.title),
        *_OF_A_PATH,
        replace(frequency_column(lambda entry: entry.scenario.central), label=say("Frequency of the central event")),
    ],
)
