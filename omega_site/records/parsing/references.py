"""Checks across a study's records: each id is defined once, and each one named is what it should be."""

from collections.abc import Collection, Iterator, Mapping

from omega_site.core.findings import Finding
from omega_site.core.spelling import MOST_SUGGESTIONS, function_key, word_key
from omega_site.records.errors import fields as field_errors
from omega_site.records.errors import syntax
from omega_site.records.models.barrier import Barrier
from omega_site.records.models.base import Record
from omega_site.records.models.choices import Kind, Role
from omega_site.records.models.component import Component
from omega_site.records.parsing.parse_context import Definition, ExpectedRecord, ParseContext, Ref
from omega_site.records.parsing.prose import names_a_file


def check_references(
    context: ParseContext, records: Mapping[str, Record], functions: Collection[str] | None, files: Collection[str]
) -> Iterator[Finding]:
    """Check every id and link. A link may also name one of `files`: the study's attachments and plain pages."""
    by_folded_id: dict[str, Definition] = {}
    for definition in context.definitions:
        first = by_folded_id.setdefault(definition.id.casefold(), definition)
        if first is not definition:
            yield field_errors.duplicate_id(definition.place, definition.id, first.id, first.place)
    by_exact_id = {definition.id: definition for definition in context.definitions}

    unknown, references = 0, list(context.references)
    for link, place, source in context.mentions:
        if link.target in by_exact_id or link.file(source, files) or link.target in context.perhaps_defined:
            continue
        if link.is_picture or names_a_file(link.target):
            yield field_errors.missing_file(place, link.target)
        elif link.label is not None:
            # Format 1 reads [[A|b]] as plain text, so it cannot be an error.
            unknown += 1
            yield field_errors.dead_link(
                place, link.target, map(str, by_exact_id if unknown <= MOST_SUGGESTIONS else ())
            )
        else:
            references.append((Ref.at(link.target, place), ExpectedRecord.RECORD))

    for ref, target in references:
        if ref in by_exact_id:
            if not _fits(by_exact_id[ref], records.get(ref), target):
                yield field_errors.wrong_target(ref.place, str(ref), target.label, by_exact_id[ref].place)
        elif ref.casefold() in by_folded_id:
            yield field_errors.id_case(ref.place, str(ref), str(by_folded_id[ref.casefold()].id))
        elif ref not in context.perhaps_defined:
            unknown += 1
            yield _unknown(ref, target, by_exact_id if unknown <= MOST_SUGGESTIONS else {})

    for ref in context.assumed_to_work:
        barrier = records.get(ref)
        if isinstance(barrier, Barrier) and barrier.kind is not Kind.PASSIVE:
            yield field_errors.assume_not_passive(ref.place, ref)

    if functions is not None:
        keys = set(map(function_key, functions))
        for name, place in context.functions_named:
            if function_key(name) not in keys:
                yield field_errors.unknown_function(place, name, functions)


def _unknown(ref: Ref, target: ExpectedRecord, by_exact_id: Mapping[str, Definition]) -> Finding:
    candidates = [str(name) for name, definition in by_exact_id.items() if target.admits(definition.type)]
    is_misspelt = word_key(ref) in map(word_key, candidates) and not ref.startswith("-")
    words = field_errors.words_of(ref)
    is_list = "," in ref or ";" in ref or any(word.removeprefix("-") in by_exact_id for word in words)
    if target is not ExpectedRecord.RECORD and not is_misspelt:
        mistake = (
            field_errors.not_a_list(ref.place, str(ref), "unknown-id")
            if is_list
            else syntax.mistyped_dash(ref.place, ref)
        )
        if mistake:
            return mistake
    # To suggest an id that is already in the list, or one for a text that may be several, would drop an entry.
    others = [
        name for name in candidates if name not in ref.beside and (len(words) < 2 or word_key(name) == word_key(ref))
    ]
    return field_errors.unknown_id(ref.place, str(ref), target.label, others)


def _fits(definition: Definition, record: Record | None, target: ExpectedRecord) -> bool:
    if definition.type is None:
        return True
    if isinstance(record, Component) and target in (ExpectedRecord.OPERATOR, ExpectedRecord.EQUIPMENT):
        return (record.role is Role.OPERATOR) == (target is ExpectedRecord.OPERATOR)
    return target.admits(definition.type)
