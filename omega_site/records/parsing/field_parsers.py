"""The parsers of fields. Each turns a node into a typed value, or reports why not and raises `Unreadable`."""

import re
from collections.abc import Callable, Iterable
from typing import TypeVar

from omega_site.core import limits
from omega_site.core.choice import BadValue
from omega_site.core.findings import Place
from omega_site.core.messages import Link, say
from omega_site.core.spelling import one_line, word_key
from omega_site.records.errors import fields as field_errors
from omega_site.records.parsing import values
from omega_site.records.parsing.nodes import Mapping, Node, Scalar, entries
from omega_site.records.parsing.parse_context import ExpectedRecord, Mention, ParseContext, Ref, Unreadable
from omega_site.records.parsing.wiki_links import links_in

T = TypeVar("T")
FieldParser = Callable[[Node, ParseContext], T]

_NO_REASON = {
    *("na", "so", "sansobjet", "nonapplicable", "notapplicable", "aucun", "aucune", "neant", "rien", "none", "null"),
    *("tbd", "tbc", "todo", "afaire", "acompleter", "adefinir", "ajustifier", "averifier", "0"),
}
_ID = re.compile(r"[._-]*[^\W_][\w.-]*")


def scalar(parse: Callable[[str], T]) -> FieldParser[T]:
    def read(node: Node, context: ParseContext) -> T:
        if not isinstance(node, Scalar):
            context.refuse(field_errors.expected_one_value(node.place, node.key))
        try:
            return parse(node.text)
        except BadValue as problem:
            context.refuse(field_errors.bad_value(node.place, node.key, node.text, problem.expected, problem.hint))

    return read


word = scalar(str)


def text(node: Node, context: ParseContext) -> str:
    if isinstance(node, Scalar) and node.comment:
        context.findings.append(field_errors.cut_at_hash(node.place, node.key, node.comment))
    return word(node, context)


def line(node: Node, context: ParseContext) -> str:
    """Read a text, and join its lines into one."""
    return " ".join(filter(None, map(str.strip, text(node, context).split("\n"))))


def linking_text(node: Node, context: ParseContext) -> str:
    """Read a text in which [[ID]] is a link, and note each link to be checked."""
    written = text(node, context)
    context.mentions += (Mention(link, node.place) for link, _ in links_in(written))
    return written


def sentence(node: Node, context: ParseContext) -> str:
    """Read a text in which [[ID]] is a link, on one line."""
    return one_line(linking_text(node, context))


def reason(node: Node, context: ParseContext) -> str | None:
    """Read a reason that earns credit by being there, so that "yes" is not enough."""
    written = linking_text(node, context)
    if values.answer(written):
        hint = say("Say why, in a sentence: it appears in the trace.")
        context.refuse(field_errors.bad_value(node.place, node.key, written, say("a reason"), hint))
    return written if is_a_reason(written) else None


def is_a_reason(text: str) -> bool:
    """Whether a text is a real reason, and not a placeholder such as "N/A", "TBD" or "yes"."""
    if len(text) > 30:
        return any(character.isalnum() for character in text)
    letters = re.sub(r"[\W_]", "", word_key(text))
    return bool(letters) and letters not in _NO_REASON and values.answer(letters) is None


def checked_id(name: str, place: Place, context: ParseContext) -> Link:
    if len(name) > limits.ID_LENGTH or not _ID.fullmatch(name):
        context.refuse(field_errors.bad_id(place, name))
    return Link(name)


def identifier(node: Node, context: ParseContext) -> Link:
    return checked_id(word(node, context), node.place, context)


def ref(target: ExpectedRecord) -> FieldParser[Ref]:
    return lambda node, context: context.refer(word(node, context), node.place, target)


def parse_each(nodes: Iterable[Node], read: FieldParser[T], context: ParseContext) -> tuple[T, ...]:
    """Read every node, so that one bad entry does not hide the next."""
    parsed, failed, start = [], False, len(context.references)
    for node in nodes:
        try:
            if isinstance(node, Scalar) and not node.text:
                context.refuse(field_errors.empty_entry(node.place, node.key))
            parsed.append(read(node, context))
        except Unreadable:
            failed = True
    listed = [ref for ref, _ in context.references[start:] if not ref.beside]
    names = tuple(map(str, listed))
    for ref in listed:
        ref.beside = names
    if failed:
        raise Unreadable
    return tuple(parsed)


def many(read: FieldParser[T]) -> FieldParser[tuple[T, ...]]:
    def read_list(node: Node, context: ParseContext) -> tuple[T, ...]:
        start = len(context.findings)
        try:
            return parse_each(entries(node), read, context)
        except Unreadable:
            if isinstance(node, Scalar) and (mistake := field_errors.not_a_list(node.place, node.text, "bad-value")):
                context.findings[start:] = [mistake]
            raise

    return read_list


def refs(target: ExpectedRecord) -> FieldParser[tuple[Ref, ...]]:
    return many(ref(target))


def mapping(node: Node, context: ParseContext, example: str) -> Mapping:
    if not isinstance(node, Mapping):
        context.refuse(field_errors.expected_keys(node.place, node.key, example))
    return node


def known_keys(node: Mapping, known: Iterable[str], context: ParseContext) -> bool:
    """Report each key that is not known; true if there is none."""
    keys = set(known)
    unknown = [key for key in node.items if key not in keys]
    context.findings.extend(field_errors.unknown_key(node.items[key].place, key, keys) for key in unknown)
    return not unknown
