"""Checks across a study's records: each id is defined once, and each one named is what it should be."""

from collections.abc import Collection, Iterator, Mapping

from omega_site.core.findings import Finding
from omega_site.core.spelling import function_key
from omega_site.records.errors import fields as field_errors
from omega_site.records.models.barrier import Barrier
from omega_site.records.models.base import Record
from omega_site.records.models.choices import Kind, Role
from omega_site.records.models.component import Component
from omega_site.records.parsing.parse_context import Definition, ExpectedRecord, ParseContext, Ref

# Looking for a near id costs a pass over all of them. Past this many unknown ids, the cause lies elsewhere.
_SUGGESTIONS = 50


def check_references(
    reading: ParseContext, records: Mapping[str, Record], functions: Collection[str] | None
) -> Iterator[Finding]:
    defined: dict[str, Definition] = {}
    for definition in reading.definitions:
        first = defined.setdefault(definition.id.casefold(), definition)
        if first is not definition:
            yield field_errors.duplicate_id(definition.place, definition.id, first.id, first.place)
    spelt = {definition.id: definition for definition in reading.definitions}

    unknown = 0
    for ref, target in reading.references:
        if ref in spelt:
            if not _fits(spelt[ref], records.get(ref), target):
                yield field_errors.wrong_target(ref.place, str(ref), target.label, spelt[ref].place)
        elif ref.casefold() in defined:
            yield field_errors.id_case(ref.place, str(ref), str(defined[ref.casefold()].id))
        elif ref not in reading.perhaps_defined:
            unknown += 1
            yield _unknown(ref, target, spelt if unknown <= _SUGGESTIONS else {})

    for ref in reading.assumed_to_work:
        barrier = records.get(ref)
        if isinstance(barrier, Barrier) and barrier.kind is not Kind.PASSIVE:
            yield field_errors.assume_not_passive(ref.place, ref)

    if functions is not None:
        keys = set(map(function_key, functions))
        for name, place in reading.functions_named:
            if function_key(name) not in keys:
                yield field_errors.unknown_function(place, name, functions)


def _unknown(ref: Ref, target: ExpectedRecord, spelt: Mapping[str, Definition]) -> Finding:
    candidates = [str(name) for name, definition in spelt.items() if target.admits(definition.type)]
    return field_errors.unknown_id(ref.place, str(ref), target.label, candidates)


def _fits(definition: Definition, record: Record | None, target: ExpectedRecord) -> bool:
    if definition.type is None:
        return True
    if isinstance(record, Component) and target in (ExpectedRecord.OPERATOR, ExpectedRecord.EQUIPMENT):
        return (record.role is Role.OPERATOR) == (target is ExpectedRecord.OPERATOR)
    return target.admits(definition.type)
