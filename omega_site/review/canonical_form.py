"""What a record says, apart from where and how it is written.

Fingerprints of this form are stored in users' records, so it must never change for a record that can be read today.
What is not given, or is at its default, is left out: a release may then add fields freely.
"""

import dataclasses
import datetime
import hashlib
import json
import re
from collections.abc import Collection, Iterator, Mapping
from enum import Enum
from fractions import Fraction
from typing import Any, Self

from omega_site.core.findings import Acceptance, Origin, Place
from omega_site.core.spelling import function_key
from omega_site.core.units import Duration, FrequencyClass, Percent, PerHour, PerYear
from omega_site.records.models.architecture import BETA_KEYS, Group, SubSystem
from omega_site.records.models.base import Model, Record
from omega_site.records.models.quantities import ResponseTime
from omega_site.records.models.scenario import Exclusion
from omega_site.records.parsing.parse_context import Ref, TextOrId
from omega_site.records.parsing.prose import WIKI_LINK
from omega_site.records.parsing.wiki_links import retargeted

WHY, BODY = ".why", "(prose)"
_UNORDERED = {"tags", "effects", "depends_on", "disables", "error_of", "roles", "operator", "functions", "references"}
# Any other field counts, even one that is not written as a key: it may hold what was read from an attachment.
_NOT_OF_A_MODEL = {"place", "origins"}
_NOT_OF_A_RECORD = {*_NOT_OF_A_MODEL, "id", "body", "body_line", "embedded", "approval"}
# Starting a log changes nothing in the study, so it leaves its approval alone. Entries are compared on their own.
_NOT_OF_A_RECORD.add("logs")
# What a barrier inherits is written in the study's record, and counts there.
_NOT_OF_A_RECORD.add("inherited")
_RECORD_FILE = re.compile(r"(^|\]\(<?)(?:[^()\s:<]*[/\\])?([\w.-]+)\.md\b")
Renames = Mapping[str, str]


class Value(str):
    """A value in canonical form, with one spelling for each meaning. `shown` is what a `Language` puts into words."""

    shown: object

    @classmethod
    def of(cls, text: str, shown: object = None) -> Self:
        value = cls(text)
        value.shown = text if shown is None else shown
        return value


Form = Value | list["Form"] | dict[str, "Form"]


def canonical_form(record: Record, renames: Renames | None = None) -> dict[str, Form]:
    """What a record says, without its id, its approval and the records that it holds.

    `renames` applies to the ids that it names.
    """
    builder = _FormBuilder(renames or {})
    form = builder.model(record)
    if record.title == record.id:
        del form["title"]
    if record.body.strip():
        form[BODY] = builder.text(record.body)
    return {"type": Value.of(record.TYPE.value, record.TYPE), **form}


def texts_in(record: Record) -> list[str]:
    """Every text of a record as it is written: in its fields, its reasons and its prose."""
    builder = _FormBuilder({})
    builder.model(record)
    return [*builder.texts, record.body]


def shortened_paths(text: str) -> list[str]:
    """The paths of Markdown files in a text, of which the canonical form keeps only the names."""
    return [link[0].removeprefix(link[1]) for link in _RECORD_FILE.finditer(text)]


def canonical_text(text: str, renames: Renames) -> str:
    return _FormBuilder(renames).text(text)


def fingerprint(record: Record, only: Collection[str] | None = None) -> str:
    """The digest of a record's canonical form, or of `only` some of its keys.

    It covers the id, so that a copy of an approved file is not approved.
    """
    form = canonical_form(record)
    return digest([record.id, form] if only is None else {key: form[key] for key in only if key in form})


def digest(form: object) -> str:
    return hashlib.sha256(json.dumps(form, sort_keys=True).encode()).hexdigest()[:16]


def named_in(value: object) -> Iterator[Ref]:
    """Every id that the fields of a record name, however deep. A link in a text is only a mention."""
    if isinstance(value, Ref):
        yield value
    elif not isinstance(value, str | Fraction | int | None):
        for _, part in _parts(value):
            yield from named_in(part)


def _parts(value: Any) -> Iterator[tuple[str, Any]]:
    """What `value` holds, under the keys as they are written. Places and defaults are left out."""
    entries: Any = ()
    if isinstance(value, Model):
        entries = (
            (field.alias or name, value.as_hashed(name), field.default)
            for name, field in type(value).model_fields.items()
            if name not in (_NOT_OF_A_RECORD if isinstance(value, Record) else _NOT_OF_A_MODEL)
        )
    elif dataclasses.is_dataclass(value):
        entries = ((field.name, getattr(value, field.name), field.default) for field in dataclasses.fields(value))
    elif hasattr(value, "_fields"):
        entries = ((name, item, value._field_defaults.get(name)) for name, item in value._asdict().items())
    elif isinstance(value, Mapping):
        yield from (("", key) for key in value if isinstance(key, Ref))
        entries = ((str(key), item, None) for key, item in value.items())
    elif isinstance(value, tuple | list | set | frozenset):
        entries = (("", item, None) for item in value)
    for key, item, default in entries:
        if item is not None and not isinstance(item, Place | Record) and item != default:
            yield key, item


@dataclasses.dataclass(frozen=True)
class _FormBuilder:
    renames: Renames
    texts: list[str] = dataclasses.field(default_factory=list)

    def name(self, name: str) -> str:
        return str(self.renames.get(name, name))

    def text(self, text: str) -> Value:
        self.texts.append(text)
        if "[[" in text:
            text = WIKI_LINK.sub(lambda link: f"[[{link[1]}]]", retargeted(text, self.renames.get))
        if ".md" in text:
            text = _RECORD_FILE.sub(lambda link: f"{link[1]}{self.name(link[2])}.md", text)
        return Value.of(" ".join(text.split()))

    def model(self, model: Model) -> dict[str, Form]:
        form = self.fields(model)
        for key in ("function", "functions"):
            if (written := form.get(key)) and isinstance(model, Record):
                described = [function for function in _listed(written) if isinstance(function, dict)]
                names = [Value.of(function_key(name), name) for name in _listed(written) if isinstance(name, str)]
                form[key] = names[0] if key == "function" else [*sorted(names), *described]
        return form | {key + WHY: self.text(origin.why) for key, origin in model.origins.items() if origin.why}

    def fields(self, value: object) -> dict[str, Form]:
        form = {}
        for key, item in _parts(value):
            if key and (part := self.form(item)) not in ([], {}):
                form[key] = sorted(part, key=digest) if key in _UNORDERED and isinstance(part, list) else part
        if isinstance(value, Mapping):
            return {self.name(key) if isinstance(key, Ref) else str(key): form[key] for key in value if key in form}
        return form

    def form(self, value: Any) -> Form:
        match value:
            case Ref():
                return Value.of(self.name(value))
            case TextOrId() if value in self.renames:
                return Value.of(self.name(value))
            case Enum():
                return Value.of(str(value.value), value if hasattr(value, "label") else None)
            case str():
                return self.text(value)
            case bool():
                return Value.of("yes" if value else "no", value)
            case int() | Fraction() | datetime.date():
                return Value.of(str(value), value)
            case Duration(seconds):
                return Value.of(f"{seconds} s", value)
            case FrequencyClass(x):
                return Value.of(f"F{x}", value)
            case PerYear(rate):
                return Value.of(f"{rate}/yr", value)
            case PerHour(rate):
                return Value.of(f"{rate}/h", value)
            case Percent(share):
                return Value.of(str(share), value)
            case Model():
                return self.model(value)
        return self.compound(value)

    def compound(self, value: Any) -> Form:
        match value:
            case Origin(_, why):
                return {"why": self.text(why)} if why else {}
            case ResponseTime(total, parts):
                reasons = {part.name + WHY: self.text(part.origin.why) for part in parts if part.origin.why}
                return {part.name: self.form(part.time) for part in parts} | reasons or self.form(total)
            case Group(needed, channels, _, beta, detected):
                listed = sorted(str(self.form(channel)) for channel in channels)
                factors = [
                    f"{key} {factor.share}" + (f" “{self.text(factor.origin.why)}”" if factor.origin.why else "")
                    for key, factor in zip(BETA_KEYS, (beta, detected), strict=True)
                    if factor
                ]
                return Value.of(f"{needed}oo{len(listed)}({', '.join([*listed, *factors])})")
            case [SubSystem(None, block)]:
                return self.form(block)
            case [SubSystem(), *_]:
                return {part.name: self.form(part.block) for part in value}
            case [Acceptance(), *_]:
                return {acceptance.code: self.text(acceptance.reason) for acceptance in value}
            case [Exclusion(), *_]:
                return {exclusion.cause: self.text(exclusion.reason) for exclusion in value}
        if isinstance(value, Mapping) or dataclasses.is_dataclass(value) or hasattr(value, "_fields"):
            return self.fields(value)
        if isinstance(value, tuple | list | set | frozenset):
            items = [self.form(item) for item in value if not isinstance(item, Record)]
            return items if isinstance(value, tuple | list) else sorted(items, key=digest)
        return Value.of(str(value))


def _listed(form: Form) -> list[Form]:
    return form if isinstance(form, list) else [form]
