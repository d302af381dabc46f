"""A study's snapshots, the changes between them, and each barrier's level over time."""

from collections.abc import Iterable, Iterator, Sequence

from omega_site.archive.history import History, Revision
from omega_site.core.messages import Link, formula, say
from omega_site.core.trace import nc
from omega_site.records.models.barrier import Barrier
from omega_site.review.changes import Comparison, Trend
from omega_site.views import comparison_outline as outline
from omega_site.views.badges import level_badge
from omega_site.views.blocks import Block, Bullet, Bullets, Folded, Heading, Paragraph, Table
from omega_site.views.inline import Badge, Hyperlink, ListPage, Marked, hint, phrase, strong
from omega_site.views.study_view import StudyView

HISTORY_TITLE = say("History")
_CHANGES, _LEVELS = say("Changes between revisions"), say("Levels over time")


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
    yield Heading("changes", _CHANGES)
    for comparison in reversed(history.steps):
        yield from _comparison(comparison)
    if history.levels:
        yield Heading("levels", _LEVELS)
        yield Paragraph(say("Each level is the one that its snapshot stored."))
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


def _comparison(comparison: Comparison) -> Iterator[Block]:
    yield Heading(None, phrase(comparison.old, "→", comparison.new), minor=True)
    yield Paragraph(strong(outline.headline(comparison)))
    yield from map(Paragraph, comparison.notices)
    if comparison.worsened:
        yield _changes(outline.worsenings(comparison))
    for study in comparison.studies:
        for position, (title, items) in enumerate(outline.sections(study)):
            summary = formula("{title} ({count})", title=title, count=len(items))
            yield Folded(summary, [_changes(items)], "revision", opened=not position and not comparison.worsened)


def _changes(items: Iterable[outline.Item]) -> Bullets:
    def bullet(item: outline.Item) -> Bullet:
        mark = Badge("no" if item.trend is Trend.WORSE else "lower", item.mark) if item.mark else None
        return Bullet(
            phrase(strong(item.name) if item.name else None, item.text or None, mark), list(map(bullet, item.details))
        )

    return Bullets(list(map(bullet, items)), "changes")


def _levels(names: Iterable[str], history: History, view: StudyView) -> Table:
    def row(name: str) -> Iterator[object]:
        """An arrow and a word mark each level that differs from the one before."""
        stored = [stored and (int(str(stored["nc"])), bool(stored["retained"])) for stored in history.levels[name]]
        now, before = view.evaluation.barriers.get(name), None
        yield Link(name)
        for result in (*stored, now and (now.nc, now.retained)):
            if not result:
                before = None
                yield "—"
                continue
            level, retained = result
            trend = None
            if before is not None and before != level:
                trend = phrase("▼", say("worse")) if level < before else phrase("▲", say("better"))
            yield phrase(Badge(level_badge(level).tone, nc(level) if retained else say("not retained")), hint(trend))
            before = level

    dated = [(revision.snapshot.facts.label, revision.about.date) for revision in history.revisions]
    head = (phrase(label, hint(date)) for label, date in (*dated, (say("Now"), view.study.record.date)))
    return Table((say("Barrier"), *head), [list(row(name)) for name in names], styles=("levels",), scroll_label=_LEVELS)
