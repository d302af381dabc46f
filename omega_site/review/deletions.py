"""Improvements that may come from deleting a fact. The files cannot show that the plant changed with them."""

from collections.abc import Iterable

from omega_site.core.messages import all_of, say
from omega_site.review.changes import RecordChange, ResultChange, Trend


def _deletes(change: RecordChange) -> bool:
    return change.status == "removed" or any(edit.deletes for edit in change.facts)


def withhold_improvements(change: RecordChange) -> None:
    """Call none of a record's results better if a fact was deleted from it, or from what it is worked out from."""
    if deleted := [source.record.id for source in (*change.because, change) if _deletes(source)]:
        change.effects = [
            ResultChange(
                effect.code,
                Trend.NEITHER,
                say("{change}, after a deletion in {records}", change=effect.message, records=all_of(deleted)),
            )
            if effect.trend is Trend.BETTER
            else effect
            for effect in change.effects
        ]


def only_deletions(changes: Iterable[RecordChange]) -> bool:
    """Whether some facts are deleted, and none is added or edited. Ending a bypass is more than a deletion."""
    changes = list(changes)
    return any(map(_deletes, changes)) and all(
        change.status != "added" and all(edit.deletes and edit.path != "status" for edit in change.facts)
        for change in changes
    )
