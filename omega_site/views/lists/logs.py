"""The lists that are drawn from the logs: bypasses, failures and anomalies, and actions."""

import datetime
from collections.abc import Callable, Sequence
from fractions import Fraction
from typing import Any

from omega_site.core.messages import say
from omega_site.evaluation.results import Evaluation
from omega_site.method.in_service.outages import MINUTES_IN_DAY, minutes_bypassed
from omega_site.records.logs.columns import ACTIONS, BYPASSES, EVENTS, TESTS, LogFormat
from omega_site.records.logs.entries import Bypass, EventKind, PlannedAction, ProofTest, ServiceEvent
from omega_site.records.parsing.fillers import is_lacking
from omega_site.views.badges import Option, option_of
from omega_site.views.in_service.bounds import ROWS_IN_LIST
from omega_site.views.in_service.entries import (
    EntryProgress,
    details_of,
    entry_badge,
    file_links,
    is_adverse,
    keeps_any,
    progress_badge,
    progress_of,
    subjects_of,
)
from omega_site.views.inline import Badge, hint, phrase
from omega_site.views.lists.columns import option_for
from omega_site.views.lists.listing import Column, Facet, StudyList
from omega_site.views.study_view import StudyView

_TestOrEvent = ProofTest | ServiceEvent


def _day(view: StudyView) -> datetime.date:
    return view.evaluation.state.history.day


def _log_column(log: LogFormat, key: str, value: Callable[[Any, StudyView], Any] | None = None) -> Column[Any]:
    """A column of a log, under its own label. Dates sort as dates."""
    column, content = log.column(key), value or (lambda entry, _: getattr(entry, key))

    def order(entry: Any, view: StudyView) -> str:
        return moment.isoformat() if (moment := content(entry, view)) else ""

    return Column(column.label, content, order if column.is_date else None, narrow=key == "id")


def _with_details(text: object, entry: Any, *keys: str) -> object:
    details = details_of(entry, *keys)
    return phrase(text, hint(details) if details.parts else None, hint(entry.place))


def _sources(*logs: LogFormat) -> Callable[[StudyView], object]:
    return lambda view: phrase(say("Every entry is in"), file_links(view.study, *logs))


def _first_rows(entries: Sequence[Any], view: StudyView) -> Sequence[Any]:
    return entries[:ROWS_IN_LIST]


_PROGRESS: Column[Any] = Column(
    say("State"),
    lambda entry, view: progress_badge(progress_of(entry, _day(view))),
    lambda entry, view: progress_of(entry, _day(view)).rank,
)
_BY_PROGRESS: Facet[Any] = Facet(
    "state",
    _PROGRESS.label,
    # What is past its date is open too.
    lambda entry, view: map(option_of, _with_open(progress_of(entry, _day(view)))),
)
_BY_SUBJECT: Facet[Any] = Facet(
    "on", BYPASSES.column("on").label, lambda entry, _: map(option_for, map(str, entry.subjects))
)


def _with_open(progress: EntryProgress) -> list[EntryProgress]:
    return [progress, EntryProgress.OPEN] if progress is EntryProgress.OVERDUE else [progress]


def _bypasses(evaluation: Evaluation) -> list[Bypass]:
    """Those that are open, then the latest."""
    history = evaluation.state.history
    return sorted(history.bypasses, key=lambda bypass: (progress_of(bypass, history.day).rank, -bypass.start.earliest))


def _days(bypass: Bypass, view: StudyView) -> Fraction:
    start, end = minutes_bypassed(bypass, _day(view))
    return round(Fraction(end - start, MINUTES_IN_DAY), 1)


def _or_missing(text: str | None) -> object:
    return Badge("warning", say("not filled in")) if is_lacking(text) else text


BYPASS_LIST = StudyList(
    "bypasses",
    say("Bypass register"),
    _bypasses,
    on_screen=[
        _log_column(BYPASSES, "id"),
        _PROGRESS,
        _log_column(BYPASSES, "on"),
        _log_column(BYPASSES, "start"),
        _log_column(BYPASSES, "due"),
        _log_column(BYPASSES, "end", lambda bypass, view: bypass.ended_by(_day(view))),
        Column(say("Days"), _days, lambda bypass, view: float(_days(bypass, view))),
        _log_column(BYPASSES, "reason", lambda bypass, _: _with_details(bypass.reason, bypass)),
        _log_column(BYPASSES, "compensation", lambda bypass, _: _or_missing(bypass.compensation)),
        _log_column(BYPASSES, "approved_by", lambda bypass, _: _or_missing(bypass.approved_by)),
    ],
    facets=[_BY_PROGRESS, _BY_SUBJECT],
    is_dated=True,
    bound=_first_rows,
    sources=_sources(BYPASSES),
)


def _failures_and_anomalies(evaluation: Evaluation) -> list[_TestOrEvent]:
    """Those that keep something lost, then the latest."""
    history, lost = evaluation.state.history, evaluation.state.entries_of_losses
    entries: list[_TestOrEvent] = [*history.tests, *history.events]
    return sorted(filter(is_adverse, entries), key=lambda entry: (entry.place not in lost, -entry.date.earliest))


def _is_failure(entry: _TestOrEvent) -> bool:
    return not entry.is_good if isinstance(entry, ProofTest) else entry.kind is EventKind.FAILURE


def _outcome(entry: _TestOrEvent, view: StudyView) -> Option | None:
    if entry.place in view.evaluation.state.entries_of_losses:
        return Option("lost", say("still lost"))
    return Option("restored", say("tested good since"), 1) if _is_failure(entry) else None


def _outcome_badge(entry: _TestOrEvent, view: StudyView) -> Badge | None:
    outcome = _outcome(entry, view)
    return Badge("neutral" if outcome.rank else "no", outcome.label) if outcome else None


def _description(entry: _TestOrEvent, view: StudyView) -> object:
    if isinstance(entry, ProofTest):
        return _with_details(entry.comment, entry, "response_time", "by", "reference")
    return _with_details(entry.description, entry, "reference")


def _analysis(entry: _TestOrEvent, view: StudyView) -> object:
    if isinstance(entry, ProofTest):
        return None
    return _or_missing(entry.analysis) if _is_failure(entry) else entry.analysis


def _kind(entry: _TestOrEvent, view: StudyView) -> list[Option | None]:
    return [Option(entry.result.value if isinstance(entry, ProofTest) else entry.kind.value, entry_badge(entry).label)]


FAILURE_LIST = StudyList(
    "failures",
    say("Failures and anomalies"),
    _failures_and_anomalies,
    on_screen=[
        _log_column(EVENTS, "date"),
        _log_column(EVENTS, "kind", lambda entry, _: entry_badge(entry)),
        _log_column(EVENTS, "on", lambda entry, _: subjects_of(entry)),
        _log_column(EVENTS, "description", _description),
        _log_column(EVENTS, "analysis", _analysis),
        Column(_PROGRESS.label, _outcome_badge),
    ],
    facets=[
        Facet("kind", EVENTS.column("kind").label, _kind),
        Facet("state", _PROGRESS.label, lambda entry, view: [_outcome(entry, view)]),
        _BY_SUBJECT,
    ],
    is_dated=True,
    bound=_first_rows,
    sources=_sources(TESTS, EVENTS),
)


def _actions(evaluation: Evaluation) -> list[PlannedAction]:
    """Those that are open, the earliest due first, then the latest done."""
    day = evaluation.state.history.day

    def order(action: PlannedAction) -> tuple[int, int]:
        done = action.done_by(day)
        return progress_of(action, day).rank, -done.earliest if done else action.due.earliest if action.due else 0

    return sorted(evaluation.study.logs.actions, key=order)


ACTION_LIST = StudyList(
    "actions",
    ACTIONS.title,
    _actions,
    on_screen=[
        _log_column(ACTIONS, "id"),
        _PROGRESS,
        _log_column(ACTIONS, "title", lambda action, _: _with_details(action.title, action)),
        *(_log_column(ACTIONS, key) for key in ("on", "owner", "due")),
        _log_column(ACTIONS, "done", lambda action, view: action.done_by(_day(view))),
        _log_column(ACTIONS, "source"),
    ],
    facets=[
        _BY_PROGRESS,
        Facet("owner", ACTIONS.column("owner").label, lambda action, _: [option_for(action.owner)]),
        _BY_SUBJECT,
    ],
    is_dated=True,
    bound=_first_rows,
    sources=_sources(ACTIONS),
)


def log_lists(view: StudyView) -> list[StudyList[Any]]:
    """The lists of the logs that a study keeps."""
    drawn_from: list[tuple[StudyList[Any], tuple[LogFormat, ...]]] = [
        (BYPASS_LIST, (BYPASSES,)),
        (FAILURE_LIST, (TESTS, EVENTS)),
        (ACTION_LIST, (ACTIONS,)),
    ]
    return [listed for listed, logs in drawn_from if keeps_any(view.study, *logs)]
