"""Findings on records that look like copies: a barrier may count twice, or a phenomenon's frequency be split."""

from collections.abc import Iterable, Iterator

from omega_site.core.findings import Finding, warning
from omega_site.core.messages import say
from omega_site.core.spelling import function_key, natural_order
from omega_site.method.checks import hints
from omega_site.records.models.base import Record


def on_copies(records: Iterable[Record]) -> Iterator[Finding]:
    """The likely copies among records of one type."""
    by_title: dict[str, list[Record]] = {}
    for record in sorted(records, key=lambda record: natural_order(record.id)):
        by_title.setdefault(function_key(record.title), []).append(record)
    for same_title in (group for group in by_title.values() if len(group) > 1):
        by_id = {record.id.casefold(): record for record in same_title}
        by_unit: dict[str, Record] = {}
        for record in same_title:
            name = record.id.casefold()
            id_prefixes = (by_id[name[:length]] for length in range(1, len(name)) if name[:length] in by_id)
            first_in_unit = by_unit.setdefault(function_key(record.unit or ""), record)
            if (original := next(id_prefixes, first_in_unit)) is not record:
                message = say(
                    "{record} looks like a copy of {original}: they have the same title.",
                    record=record.id,
                    original=original.id,
                )
                yield warning("looks-copied", record.place, message, hints.REMOVE_THE_COPY, record.id, original.id)
