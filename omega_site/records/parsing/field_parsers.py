"""Readers turn a node into a typed value, or report why not and raise `Unreadable`."""

import re
from collections.abc import Callable, Iterable
from typing import TypeVar

from omega_site.core import limits
from omega_site.core.choice import BadValue
from omega_site.core.findings import Place
from omega_site.core.messages import Link, say
from omega_site.core.spelling import word_key
from omega_site.records.errors import fields as field_errors
from omega_site.records.parsing import values
from omega_site.records.parsing.nodes import Mapping, Node, Scalar, entries, is_blank
from omega_site.records.parsing.parse_context import ExpectedRecord, ParseContext, Ref, Unreadable
from omega_site.records.parsing.prose import wiki_links

T = TypeVar("T")
FieldParser = Callable[[Node, ParseContext], T]

_NO_REASON = {
    *("na", "so", "sansobjet", "nonapplicable", "notapplicable", "aucun", "aucune", "neant", "rien", "none", "null"),
    *("tbd", "tbc", "todo", "afaire", "acompleter", "adefinir", "ajustifier", "averifier", "0"),
}
_ID = re.compile(r"[._-]*[^\W_][\w.-]*")


def scalar(parse: Callable[[str], T]) -> FieldParser[T]:
    def read(node: Node, reading: ParseContext) -> T:
        if not isinstance(node, Scalar):
            reading.refuse(field_errors.expected_one_value(node.place, node.key))
        try:
            return parse(node.text)
        except BadValue as problem:
            reading.refuse(field_errors.bad_value(node.place, node.key, node.text, problem.expected, problem.hint))

    return read


word = scalar(str)


def text(node: Node, reading: ParseContext) -> str:
    if isinstance(node, Scalar) and node.comment:
        reading.findings.append(field_errors.cut_at_hash(node.place, node.key, node.comment))
    return word(node, reading)


def line(node: Node, reading: ParseContext) -> str:
    """A text on one line."""
    return " ".join(filter(None, map(str.strip, text(node, reading).split("\n"))))


def linking_text(node: Node, reading: ParseContext) -> str:
    """A text in which [[ID]] is a link."""
    found = text(node, reading)
    for name, _ in wiki_links(found):
        reading.refer(name, node.place, ExpectedRecord.RECORD)
    return found


def reason(node: Node, reading: ParseContext) -> str | None:
    """A reason that earns credit by being there, so "yes" is not enough."""
    found = linking_text(node, reading)
    if values.answer(found):
        hint = say("Say why, in a sentence: it appears in the trace.")
        reading.refuse(field_errors.bad_value(node.place, node.key, found, say("a reason"), hint))
    return found if is_a_reason(found) else None


def is_a_reason(text: str) -> bool:
    """What people type in a box that they cannot fill is not one."""
    if len(text) > 30:
        return any(character.isalnum() for character in text)
    words = re.sub(r"[\W_]", "", word_key(text))
    return bool(words) and words not in _NO_REASON and values.answer(words) is None


def checked_id(name: str, place: Place, reading: ParseContext) -> Link:
    if len(name) > limits.ID_LENGTH or not _ID.fullmatch(name):
        reading.refuse(field_errors.bad_id(place, name))
    return Link(name)


def identifier(node: Node, reading: ParseContext) -> Link:
    return checked_id(word(node, reading), node.place, reading)


def ref(target: ExpectedRecord) -> FieldParser[Ref]:
    return lambda node, reading: reading.refer(word(node, reading), node.place, target)


def each(nodes: Iterable[Node], read: FieldParser[T], reading: ParseContext) -> tuple[T, ...]:
    """Read every node, so that one bad entry does not hide the next."""
    found, failed = [], False
    for node in nodes:
        try:
            if is_blank(node):
                reading.refuse(field_errors.empty_entry(node.place, node.key))
            found.append(read(node, reading))
        except Unreadable:
            failed = True
    if failed:
        raise Unreadable
    return tuple(found)


def many(read: FieldParser[T]) -> FieldParser[tuple[T, ...]]:
    return lambda node, reading: each(entries(node), read, reading)


def refs(target: ExpectedRecord) -> FieldParser[tuple[Ref, ...]]:
    return many(ref(target))


def mapping(node: Node, reading: ParseContext, example: str) -> Mapping:
    if not isinstance(node, Mapping):
        reading.refuse(field_errors.expected_keys(node.place, node.key, example))
    return node


def known_keys(node: Mapping, known: Iterable[str], reading: ParseContext) -> bool:
    """Report each key that is not known; true if there is none."""
    keys = set(known)
    unknown = [key for key in node.items if key not in keys]
    reading.findings.extend(field_errors.unknown_key(node.items[key].place, key, keys) for key in unknown)
    return not unknown
