"""The base of all models: frozen, and aware of the line and the reason of each of its values."""

import datetime
from collections.abc import Iterator
from dataclasses import replace
from functools import cache
from typing import Annotated, Any, ClassVar, Self

from pydantic import BaseModel, ConfigDict, GetPydanticSchema, SkipValidation, ValidationError, ValidationInfo
from pydantic_core import core_schema

from omega_site.core.findings import Origin, Place
from omega_site.core.messages import Link, say
from omega_site.core.spelling import closest
from omega_site.core.trace import Input
from omega_site.records.errors import fields as field_errors
from omega_site.records.models.choices import RecordType
from omega_site.records.models.labels import Labelled
from omega_site.records.parsing import field_parsers, values
from omega_site.records.parsing.field_parsers import FieldParser, line, many
from omega_site.records.parsing.nodes import Mapping, Node, Plain, Scalar, is_blank, plain
from omega_site.records.parsing.parse_context import Definition, ParseContext, Unreadable

_MEANT_AS_VALUE = {"value", "values", "valeur", "val", "valeu", "valu", "vaule"}


def reads(reader: FieldParser[Any]) -> GetPydanticSchema:
    """Make a reader the one validator of a field."""

    def validate(node: Node, info: ValidationInfo) -> Any:
        assert isinstance(info.context, ParseContext), "models are made with Model.read"
        return reader(node, info.context)

    return GetPydanticSchema(lambda *_: core_schema.with_info_plain_validator_function(validate))


def judgement(node: Node, reading: ParseContext) -> tuple[Node, str | None]:
    """Take the reason off `{value: …, why: …}`, or off any mapping that has a `why`."""
    if not isinstance(node, Mapping) or not ("value" in node.items or "why" in node.items):
        return node, None
    why = node.items.get("why")
    written = field_parsers.linking_text(why, reading) if why else ""
    reason = written if field_parsers.is_a_reason(written) else None
    rest = node.without(["why"])
    if rest.items and not any(key.lower() in _MEANT_AS_VALUE for key in rest.items):
        return rest, reason
    if not field_parsers.known_keys(node, ["value", "why"], reading):
        raise Unreadable
    if "value" not in node.items:
        reading.refuse(field_errors.missing_key(node.place, "value"))
    return replace(node.items["value"], key=node.key), reason


class Model(BaseModel):
    model_config = ConfigDict(frozen=True, arbitrary_types_allowed=True, defer_build=True)

    EXAMPLE: ClassVar[str] = "{title: …}"
    # Fields that are not written as keys.
    INTERNAL: ClassVar[frozenset[str]] = frozenset({"place", "origins"})
    # Fields whose own keys are the author's, where `value` and `why` mean nothing special.
    FREE_FORM: ClassVar[frozenset[str]] = frozenset({"extra", "components", "phenomena", "except"})

    place: SkipValidation[Place]
    origins: SkipValidation[dict[str, Origin]]

    @classmethod
    def read(cls, node: Node, reading: ParseContext, **internal: object) -> Self:
        """Report every mistake in `node`; raise `Unreadable` if a value is missing for it."""
        node = field_parsers.mapping(node, reading, cls.EXAMPLE)
        keys = _written_keys(cls)
        field_parsers.known_keys(node, keys, reading)
        given, origins, sound = _unwrapped(node, keys, cls.FREE_FORM, reading)
        # A misspelt key has its own error, which would make the ones below an echo.
        misspelt = {closest(key, keys) for key in node.items if key not in keys}
        for key, required in keys.items():
            if required and key not in origins and key not in internal and key not in misspelt:
                reading.findings.append(field_errors.missing_key(node.items.get(key, node).place, key))
        cls.check_shape(given, misspelt, reading)
        try:
            model = cls.model_validate(
                {**internal, **given.items, "place": node.place, "origins": origins}, context=reading
            )
        except ValidationError as failure:
            raise Unreadable from failure
        if not sound:
            raise Unreadable
        return model

    @classmethod
    def check_shape(cls, given: Mapping, misspelt: set[str | None], reading: ParseContext) -> None:
        """Report what is wrong between keys. It runs even when their values cannot be read."""

    def origin(self, key: str) -> Origin:
        """That of the value under `key`, or the model's own line if it is not given."""
        return self.origins.get(key) or Origin(self.place)

    def parts(self) -> Iterator["Model"]:
        """This model and every model within it, but for embedded records."""
        yield self
        for name in type(self).model_fields:
            value = getattr(self, name)
            for item in value if type(value) is tuple else (value,):
                if isinstance(item, Model) and not isinstance(item, Record):
                    yield from item.parts()


@cache
def _written_keys(model: type[Model]) -> dict[str, bool]:
    """Each key that may be written, and whether it must."""
    return {
        field.alias or name: field.is_required()
        for name, field in model.model_fields.items()
        if name not in model.INTERNAL
    }


def _unwrapped(
    node: Mapping, keys: dict[str, bool], free_form: frozenset[str], reading: ParseContext
) -> tuple[Mapping, dict[str, Origin], bool]:
    given, origins, sound = Mapping(node.place, node.key), {}, True
    for key, written in node.items.items():
        if key not in keys:
            continue
        try:
            value, why = (written, None) if key in free_form else judgement(written, reading)
        except Unreadable:
            origins[key], sound = Origin(written.place), False
            continue
        if is_blank(value):
            field_parsers.text(value, reading)
        else:
            why = why or node.why
            given.items[key] = replace(value, why=why) if why and isinstance(value, Mapping) else value
            origins[key] = Origin(written.place, why)
    return given, origins, sound


def _extra(node: Node, reading: ParseContext) -> dict[str, Plain]:
    return {key: plain(item) for key, item in field_parsers.mapping(node, reading, "{drawing: PID-12}").items.items()}


def _fingerprints(node: Node, reading: ParseContext) -> dict[str, str]:
    listed = field_parsers.mapping(node, reading, "{XV-101: 5d41402abc4b2a76}").items
    return {name: field_parsers.word(item, reading) for name, item in listed.items()}


class Approval(Model):
    """As `omega-site approve` writes it. An id in `rests_on` may be gone: that makes it stale, and is no error."""

    EXAMPLE = "{by: Safety manager, date: 2026-03-02, fingerprint: 5d41402abc4b2a76}"
    FREE_FORM = frozenset({"rests_on"})

    by: Annotated[str, reads(line)]
    date: Annotated[datetime.date, reads(field_parsers.scalar(values.date))]
    fingerprint: Annotated[str, reads(field_parsers.word)]
    rests_on: Annotated[dict[str, str], reads(_fingerprints)] = {}


class Record(Model):
    """Something with an id and a page. `body` is its prose, which starts at `body_line`."""

    TYPE: ClassVar[RecordType]
    INTERNAL = Model.INTERNAL | {"id", "body", "body_line", "embedded"}

    id: SkipValidation[Link]
    body: SkipValidation[str] = ""
    body_line: SkipValidation[int] = 1
    embedded: SkipValidation[bool] = False

    title: Annotated[str, reads(line), Labelled(say("Title"))]
    unit: Annotated[str | None, reads(line), Labelled(say("Unit"))] = None
    owner: Annotated[str | None, reads(line), Labelled(say("Owner"))] = None
    tags: Annotated[tuple[str, ...], reads(many(line)), Labelled(say("Tags"))] = ()
    references: Annotated[
        tuple[str, ...], reads(many(field_parsers.linking_text)), Labelled(say("References"), column=False)
    ] = ()
    extra: Annotated[dict[str, Plain], reads(_extra)] = {}
    approval: Annotated[Approval | None, reads(Approval.read)] = None

    @classmethod
    def read_entries(cls, node: Node, reading: ParseContext) -> tuple[Self, ...]:
        """The records of a `components:` or `phenomena:` mapping. One without a title takes its id."""

        def read_entry(entry: Node, reading: ParseContext) -> Any:
            name = field_parsers.checked_id(entry.key, entry.place, reading)
            reading.definitions.append(Definition(name, cls.TYPE, entry.place))
            fields = field_parsers.mapping(entry, reading, cls.EXAMPLE)
            titled = Mapping(entry.place, entry.key, dict(fields.items))
            titled.items["title"] = fields.given("title") or Scalar(entry.place, "title", name)
            return cls.read(titled, reading, id=name, embedded=True)

        listed = field_parsers.mapping(node, reading, f"{{ID: {cls.EXAMPLE}}}").items.values()
        filled = [Mapping(entry.place, entry.key) if is_blank(entry) else entry for entry in listed]
        return field_parsers.each(filled, read_entry, reading)

    def embedded_records(self) -> tuple["Record", ...]:
        return ()


def cite(model: Model | None, *keys: str) -> tuple[Input, ...]:
    """The inputs among `keys` that `model` gives."""
    if model is None:
        return ()
    given = ((key, getattr(model, key)) for key in keys if key in model.origins)
    return tuple(Input(key, value, model.origins[key]) for key, value in given if value is not None)
