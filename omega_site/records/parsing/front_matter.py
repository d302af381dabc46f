"""Split a Markdown file, and read its front matter as text with line numbers.

The tree is built from the parser's events. `yaml.compose` would recurse in C without a bound, expand no alias
until it is too late to count, and hide tags and anchors that were meant as text.
"""

import re
from dataclasses import dataclass, replace
from typing import Any

import yaml

from omega_site.core import limits
from omega_site.core.findings import Finding, Place, Severity
from omega_site.records.errors import fields as field_errors
from omega_site.records.errors import files as file_errors
from omega_site.records.errors import syntax
from omega_site.records.parsing import conflicts
from omega_site.records.parsing.nodes import NULLS, Mapping, Node, Scalar, Sequence

_LOADER = getattr(yaml, "CBaseLoader", yaml.BaseLoader)
_OPENING = re.compile(r"\s*---[^\S\n]*\n")
_CLOSING = re.compile(r"^(?:---|\.\.\.)[^\S\n]*$", re.MULTILINE)
# No-break spaces where YAML wants plain ones: in the indentation, and after a key's colon.
_INDENTATION = re.compile(r"^[ \xa0\u202f-]+", re.MULTILINE)
_AFTER_KEY = re.compile(r"((?:^[ -]*+|[{,][ \xa0\u202f]*+)[\w.-]++[ \xa0\u202f]?:)[\xa0\u202f]", re.MULTILINE)
_TEXT_AFTER_HASH = re.compile(r"\s*(#(?:[^\s#]|\s*\d).*)")
# The keys that an entry of a list usually starts with.
_FIRST_KEYS = ("title", "id", "barrier", "event")
_COLON = re.compile(r"\s*:")


@dataclass(frozen=True, slots=True)
class Document:
    """A Markdown file split into its front matter and its body.

    `header` is None without front matter. Line numbers count from 1 in the file.
    """

    header: str | None
    header_line: int
    body: str
    body_line: int
    unclosed: bool = False


def split(text: str) -> Document:
    opening = _OPENING.match(text)
    if not opening:
        return Document(None, 1, text, 1)
    first = opening.group().count("\n") + 1
    closing = _CLOSING.search(text, opening.end())
    if not closing:
        return Document(None, first, text, 1, unclosed=True)
    header = text[opening.end() : closing.start()]
    return Document(header, first, text[closing.end() + 1 :], first + header.count("\n") + 1)


def read(header: str, start: Place, findings: list[Finding], nulls: frozenset[str] = NULLS) -> Node | None:
    """The tree of `header`, whose first line is `start`; None when it cannot be read at all."""
    if not conflicts.MARKER.search(header):
        return _tree(header, start, findings, nulls)
    others: list[Finding] = []
    tree = _tree(header, start, others, nulls)
    # Inside quotes, markers break nothing: they are prose.
    quoted = isinstance(tree, Mapping) and not others and not any(map(conflicts.MARKER.match, tree.items))
    findings += conflicts.in_yaml(header, start, Severity.WARNING if quoted else Severity.ERROR)
    return tree if quoted else None


def _tree(header: str, start: Place, findings: list[Finding], nulls: frozenset[str]) -> Node | None:
    if "\xa0" in header or "\u202f" in header:
        header = _INDENTATION.sub(lambda match: re.sub(r"\s", " ", match.group()), header)
        header = _AFTER_KEY.sub(r"\1 ", header)
    builder = _TreeBuilder(header, start, findings, nulls)
    try:
        return builder.build()
    except _Refused as refusal:
        findings.append(refusal.finding)
    except yaml.YAMLError as problem:
        findings.append(syntax.from_parser(problem, builder.lines, start))
    return None


class _Refused(Exception):
    def __init__(self, finding: Finding) -> None:
        self.finding = finding


class _TreeBuilder:
    def __init__(self, header: str, start: Place, findings: list[Finding], nulls: frozenset[str]) -> None:
        self.nulls = nulls
        self.keys_above: list[str] = []
        self.lines = header.split("\n")
        self.start = start
        self.findings = findings
        self.events = yaml.parse(header, _LOADER)
        self.size = 0
        self.characters = 0
        self.deepest = 0
        self.anchors: dict[str, tuple[Node, int, int, int]] = {}
        self.unused_anchors: dict[str, Place] = {}

    def build(self) -> Node:
        root: Node = Mapping(self.start, "---")
        documents = 0
        for event in self.events:
            if isinstance(event, yaml.DocumentStartEvent):
                documents += 1
                if documents > 1:
                    raise _Refused(syntax.yaml_mark(self.place(event.start_mark), "---"))
                root = self.node(next(self.events), "---", self.start, 0)
        self.findings.extend(syntax.yaml_mark(place, f"&{name}") for name, place in self.unused_anchors.items())
        return root

    def place(self, mark: Any) -> Place:
        return Place(self.start.file, self.start.line + mark.line)

    def node(self, event: Any, key: str, place: Place, depth: int) -> Node:
        if isinstance(event, yaml.AliasEvent):
            return self.alias(event, key, place, depth)
        size_before, deepest_before, self.deepest = self.size, self.deepest, 0
        characters_before = self.characters
        self.grow(1, len(getattr(event, "value", "")), depth, place)
        if event.tag is not None:
            raise _Refused(syntax.yaml_mark(place, event.tag))
        node: Node
        if isinstance(event, yaml.ScalarEvent):
            node = self.scalar(event, key, place)
        elif isinstance(event, yaml.SequenceStartEvent):
            node = self.sequence(Sequence(place, key), depth)
        else:
            node = self.mapping(Mapping(place, key), depth, flow=event.flow_style)
        if event.anchor is not None:
            added = (self.size - size_before, self.characters - characters_before)
            self.anchors[event.anchor] = (node, *added, self.deepest - depth)
            self.unused_anchors[event.anchor] = place
        self.deepest = max(self.deepest, deepest_before)
        return node

    def grow(self, size: int, characters: int, depth: int, place: Place) -> None:
        self.size += size
        self.characters += characters
        if self.characters > limits.RECORD_BYTES:
            raise _Refused(file_errors.too_much_repeated(place))
        self.deepest = max(self.deepest, depth)
        if depth > limits.NESTING or self.size > limits.VALUES_IN_RECORD:
            raise _Refused(file_errors.too_deep_or_too_many(place))

    def alias(self, event: Any, key: str, place: Place, depth: int) -> Node:
        if event.anchor not in self.anchors:
            raise _Refused(syntax.yaml_mark(place, f"*{event.anchor}"))
        node, size, characters, height = self.anchors[event.anchor]
        self.unused_anchors.pop(event.anchor, None)
        self.grow(size, characters, depth + height, place)
        return replace(node, key=key)

    def scalar(self, event: Any, key: str, place: Place) -> Scalar:
        end = event.end_mark
        line = self.lines[end.line] if end.line < len(self.lines) else ""
        cut = None if event.style else _TEXT_AFTER_HASH.match(line, end.column)
        if event.style == '"' and not event.value.replace("\n", "").replace("\t", "").isprintable():
            self.refuse_escaped_controls(event.value, place)
        # A record or a cause may be called “null”.
        null = not event.style and event.value in self.nulls and (key != "id" or event.value == "~")
        return Scalar(place, key, event.value.strip(), cut.group(1).strip() if cut else "", null)

    def refuse_escaped_controls(self, text: str, place: Place) -> None:
        """Refuse control characters, which \\b or \\a give in a Windows path between double quotes."""
        if re.search(r"[\x00-\x08\x0b-\x1f\x7f-\x9f\ud800-\udfff\ufffe\uffff]", text):
            raise _Refused(syntax.backslash(place))

    def sequence(self, node: Sequence, depth: int) -> Sequence:
        while not isinstance(event := next(self.events), yaml.SequenceEndEvent):
            node.items.append(self.node(event, node.key, self.place(event.start_mark), depth + 1))
        return node

    def mapping(self, node: Mapping, depth: int, flow: bool) -> Mapping:
        while not isinstance(event := next(self.events), yaml.MappingEndEvent):
            place = self.place(event.start_mark)
            if not isinstance(event, yaml.ScalarEvent):
                raise _Refused(syntax.complex_key(place))
            key = self.scalar(event, node.key, place).text
            self.grow(0, len(key), depth, place)
            if len(node.items) >= limits.KEYS_IN_MAPPING:
                raise _Refused(field_errors.too_many(node.place, node.key, limits.KEYS_IN_MAPPING))
            in_list = node.key in syntax.LIST_KEYS and "extra" not in self.keys_above
            if in_list and (dash := syntax.WORD_DASH.match(key)):
                raise _Refused(syntax.word_dash(place, dash.group()))
            if not flow and (dashless := self.entry_without_dash(node, key, place)):
                raise _Refused(dashless)
            self.keys_above.append(key)
            value = self.node(next(self.events), key, place, depth + 1)
            self.keys_above.pop()
            if flow and isinstance(value, Scalar) and not value.text and not self.colon_follows(event.end_mark):
                self.findings.append(syntax.cut_at_comma(place, key))
            elif key in node.items:
                first = node.items[key]
                is_list = key in syntax.LIST_KEYS or Sequence in (type(first), type(value))
                self.findings.append(syntax.duplicate_key(place, key, first.place, is_list=is_list, in_list=in_list))
            else:
                node.items[key] = value
        return node

    def entry_without_dash(self, node: Mapping, key: str, place: Place) -> Finding | None:
        """The finding for a repeated key that starts a new entry, of the list that `node` is in or of the one above."""
        if key not in node.items:
            return None
        if (
            node.key in syntax.LIST_KEYS
            and key not in syntax.LIST_KEYS
            and key in (*_FIRST_KEYS, next(iter(node.items)))
        ):
            return syntax.missing_dash(place, key, node.items[key].place)
        above = next(reversed(node.items.values()))
        entry = above.items[-1] if isinstance(above, Sequence) and above.items else None
        if isinstance(entry, Mapping) and key in _FIRST_KEYS and key in entry.items:
            return syntax.missing_dash(place, key, entry.items[key].place)
        return None

    def colon_follows(self, mark: Any) -> bool:
        return bool(_COLON.match(self.lines[mark.line], mark.column))
