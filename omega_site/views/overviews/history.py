"""A study's snapshots, the changes between them, and each barrier's level over time."""

from collections.abc import Iterable, Iterator, Sequence

from omega_site.archive.history import History, PastLevel, Revision
from omega_site.core.messages import Link, formula, say
from omega_site.records.models.barrier import Barrier
from omega_site.review.changes import Comparison
from omega_site.views import comparison_outline as outline
from omega_site.views.badges import level_badge, level_or_rejection
from omega_site.views.blocks import Block, Bullet, Bullets, Folded, Heading, Paragraph, Table
from omega_site.views.inline import Badge, Hyperlink, ListPage, Marked, SamePage, hint, phrase, strong
from omega_site.views.recomputed import recomputed
from omega_site.views.study_view import StudyView

HISTORY_TITLE = say("History")
_CHANGES, _LEVELS = say("Changes between revisions"), say("Levels over time")
_RECOMPUTED = say("Results that today's rules change")


def history_overview(view: StudyView) -> Iterator[Block]:
    assert view.history
    history = view.history
    for refusal in history.refusals:
        yield Paragraph(phrase(Badge("warning", say("snapshot left out")), refusal))
    if not history.revisions:
        return
    head = (say("Label"), say("Date of the study"), say("Revision"), say("Git commit"), "Omega Site", say("File"))
    yield Heading("snapshots", say("Snapshots"))
    yield Table(head, list(map(_snapshot_row, reversed(history.revisions))), scroll_label=say("Snapshots"))
    yield from recomputed_section(history.revisions, view)
    yield Heading("changes", _CHANGES)
    for position, comparison in reversed(list(enumerate(history.steps))):
        yield from _comparison(comparison, history.revisions[position : position + 2])
    if history.levels:
        yield Heading("levels", _LEVELS)
        yield Paragraph(
            say("Each level is the one that its snapshot stored. An arrow marks a change that comes from the records.")
        )
        yield _levels(history.levels, history, view)


def level_history_section(barrier: Barrier, view: StudyView) -> Iterator[Block]:
    if view.history and view.history.revisions:
        yield from (Heading("history", HISTORY_TITLE), _levels([barrier.id], view.history, view))
        yield Paragraph(Hyperlink(ListPage("history"), _CHANGES, navigation=True))


def _snapshot_row(revision: Revision) -> Sequence[object]:
    facts, commit = revision.snapshot.facts, phrase("—")
    if facts.git:
        uncommitted = None if facts.git.clean else say("with changes that were not committed")
        commit = phrase(Marked("code", facts.git.commit[:8]), uncommitted)
    about = (revision.about.date or "—", revision.about.revision or "—")
    return strong(facts.label), *about, commit, facts.versions.get("omega-site"), Marked("place", revision.file)


def recomputed_section(revisions: Sequence[Revision], view: StudyView) -> Iterator[Block]:
    """The stored results that the same records no longer give, snapshot by snapshot."""
    if not any(revision.differences for revision in revisions):
        return
    yield Heading("recomputed", _RECOMPUTED)
    yield Paragraph(
        say(
            "From the same archived records, this release of Omega Site does not give the values that were stored. "
            "That happens when a rule is corrected. It is not a change to the records."
        )
    )
    head = (say("Record"), say("Value"), say("Stored"), say("With today's rules"))
    for revision in reversed(revisions):
        if values := list(map(recomputed, revision.differences)):
            rows = [
                (Link(record) if record in view.study.records else record, label, stored, strong(now))
                for record, label, stored, now in values
            ]
            yield Heading(None, revision.snapshot.facts.label, minor=True)
            if revision.snapshot.forgery_doubt:
                yield Paragraph(revision.snapshot.forgery_doubt)
            yield Table(head, rows, scroll_label=_RECOMPUTED)


def _comparison(comparison: Comparison, sides: Sequence[Revision]) -> Iterator[Block]:
    yield Heading(None, phrase(comparison.old, "→", comparison.new), minor=True)
    yield Paragraph(strong(outline.headline(comparison)))
    yield from map(Paragraph, comparison.notices)
    for revision in sides:
        if revision.differences:
            message = say(
                "This is about the records alone. Today's rules also change values that “{label}” stored: {count}.",
                label=revision.snapshot.facts.label,
                count=len(revision.differences),
            )
            yield Paragraph(Hyperlink(SamePage("recomputed"), message))
    if comparison.worsened:
        yield _changes(outline.worsenings(comparison))
    for study in comparison.studies:
        for position, (title, items) in enumerate(outline.sections(study)):
            summary = formula("{title} ({count})", title=title, count=len(items))
            yield Folded(summary, [_changes(items)], "revision", opened=not position and not comparison.worsened)


def _changes(items: Iterable[outline.Item]) -> Bullets:
    def bullet(item: outline.Item) -> Bullet:
        mark = outline.TREND_BADGES.get(item.trend)
        return Bullet(
            phrase(strong(item.name) if item.name else None, item.text or None, mark), list(map(bullet, item.details))
        )

    return Bullets(list(map(bullet, items)), "changes")


def _levels(names: Iterable[str], history: History, view: StudyView) -> Table:
    def row(name: str) -> Iterator[object]:
        """An arrow and a word mark each level that the records moved, which is judged with today's rules."""
        present, before = view.evaluation.barriers.get(name), None
        yield Link(name)
        for past in (*history.levels[name], present and PastLevel(*[(present.nc, present.retained)] * 2)):
            if not past:
                before = None
                yield "—"
                continue
            trend = corrected = None
            if before and past.now and before[0] != past.now[0]:
                trend = phrase("▼", say("worse")) if past.now < before else phrase("▲", say("better"))
            if past.now and past.now != past.stored:
                corrected = say("{level} with today's rules", level=level_or_rejection(*past.now))
            yield phrase(
                Badge(level_badge(past.stored[0]).tone, level_or_rejection(*past.stored)), hint(corrected), hint(trend)
            )
            before = past.now

    dated = [(revision.snapshot.facts.label, revision.about.date) for revision in history.revisions]
    head = (phrase(label, hint(date)) for label, date in (*dated, (say("Now"), view.study.record.date)))
    return Table((say("Barrier"), *head), [list(row(name)) for name in names], styles=("levels",), scroll_label=_LEVELS)
