"""The base of all models: frozen, and aware of the line and the reason of each of its values."""

import datetime
from collections.abc import Iterator
from dataclasses import dataclass, replace
from functools import cache, lru_cache
from typing import Annotated, Any, ClassVar, Self

from pydantic import BaseModel, ConfigDict, SkipValidation, ValidationError, ValidationInfo
from pydantic.fields import FieldInfo
from pydantic_core import core_schema

from omega_site.core.choice import BadValue
from omega_site.core.findings import Acceptance, Origin, Place
from omega_site.core.messages import Link, Message, say
from omega_site.core.spelling import closest
from omega_site.core.trace import Input
from omega_site.records.errors import fields as field_errors
from omega_site.records.models.choices import RecordType
from omega_site.records.models.labels import Labelled
from omega_site.records.parsing import field_parsers, values
from omega_site.records.parsing.field_parsers import FieldParser, line, many
from omega_site.records.parsing.nodes import Mapping, Node, Plain, Scalar, is_blank, plain
from omega_site.records.parsing.parse_context import Definition, ParseContext, Unreadable

_REFUSED = object()
_MEANT_AS_VALUE = {"value", "values", "valeur", "val", "valeu", "valu", "vaule"}


@dataclass(frozen=True)
class _Reads:
    parser: FieldParser[Any]

    def __get_pydantic_core_schema__(self, *_: object) -> core_schema.CoreSchema:
        def validate(node: Node, info: ValidationInfo) -> Any:
            assert isinstance(info.context, ParseContext), "models are made with Model.read"
            return self.parser(node, info.context)

        return core_schema.with_info_plain_validator_function(validate)


def reads(parser: FieldParser[Any]) -> _Reads:
    """Make a field parser the only validator of a field."""
    return _Reads(parser)


class NullOrigin(Origin):
    """The origin of a value written as null, and so not given. Release 0.1 read it as `text`, which approvals hash."""

    text: object


def judgement(node: Node, context: ParseContext) -> tuple[Node, str | None]:
    """Split `{value: …, why: …}`, or any mapping that has a `why`, into its value and its reason."""
    if not isinstance(node, Mapping) or not ("value" in node.items or "why" in node.items):
        return node, None
    why = node.items.get("why")
    written = field_parsers.linking_text(why, context) if why else ""
    reason = written if field_parsers.is_a_reason(written) else None
    rest = node.without(["why"])
    if rest.items and not any(key.lower() in _MEANT_AS_VALUE for key in rest.items):
        return rest, reason
    if not field_parsers.known_keys(node, ["value", "why"], context):
        raise Unreadable
    if "value" not in node.items:
        context.refuse(field_errors.missing_key(node.place, "value"))
    return replace(node.items["value"], key=node.key), reason


class Model(BaseModel):
    """A frozen part of a record, read from front matter. `origins` has the line and the reason of each value."""

    model_config = ConfigDict(frozen=True, arbitrary_types_allowed=True, defer_build=True)

    EXAMPLE: ClassVar[str] = "{title: …}"
    # Fields that are not written as keys.
    INTERNAL: ClassVar[frozenset[str]] = frozenset({"place", "origins"})
    # Fields whose own keys are the author's, where `value` and `why` mean nothing special.
    FREE_FORM: ClassVar[frozenset[str]] = frozenset({"extra", "components", "phenomena", "except", "accepted"})

    place: SkipValidation[Place]
    origins: SkipValidation[dict[str, Origin]]

    @classmethod
    def read(cls, node: Node, context: ParseContext, **internal: object) -> Self:
        """Build the model from `node`, and report every error in it.

        Raises `Unreadable` if one leaves a value missing.
        """
        node = field_parsers.mapping(node, context, cls.EXAMPLE)
        keys = _written_keys(cls)
        field_parsers.known_keys(node, keys, context)
        given, origins, readable = _split_reasons(node, cls, context)
        # A misspelt key has its own error, so the key that was meant is not also reported as missing.
        misspelt = {closest(key, keys) for key in node.items if key not in keys}
        for key, required in keys.items():
            if required and key not in origins and key not in internal and key not in misspelt:
                context.findings.append(field_errors.missing_key(node.items.get(key, node).place, key))
        cls.check_shape(given, misspelt, context)
        try:
            model = cls.model_validate(
                {**internal, **given.items, "place": node.place, "origins": origins}, context=context
            )
        except ValidationError as failure:
            raise Unreadable from failure
        if not readable:
            raise Unreadable
        # pydantic gives each model its own set of the fields given, which comes to a sixth of a study's memory.
        object.__setattr__(model, "__pydantic_fields_set__", _shared_set(frozenset(model.model_fields_set)))
        return model

    def as_hashed(self, name: str) -> Any:
        """A field's value as fingerprints take it."""
        origin = self.origins.get(name)
        return origin.text if isinstance(origin, NullOrigin) else getattr(self, name)

    @classmethod
    def check_shape(cls, given: Mapping, misspelt: set[str | None], context: ParseContext) -> None:
        """Report keys that conflict or that need each other. It runs even when their values cannot be read."""

    def origin(self, key: str) -> Origin:
        """The line and the reason of the value under `key`, or the model's own line if it is not given."""
        return self.origins.get(key) or Origin(self.place)

    def parts(self) -> Iterator["Model"]:
        """The model itself and every model within it, except embedded records."""
        yield self
        for name in _field_names(type(self)):
            if (value := getattr(self, name)) is None or type(value) is str:
                continue
            for item in value if type(value) is tuple else (value,):
                if isinstance(item, Model) and not isinstance(item, Record):
                    yield from item.parts()


@lru_cache(maxsize=4096)
def _shared_set(names: frozenset[str]) -> set[str]:
    """One set for all the models that give the same fields. They are frozen, and a copy gets its own set."""
    return set(names)


@cache
def _field_names(model: type[Model]) -> tuple[str, ...]:
    return tuple(model.model_fields)


@cache
def _written_keys(model: type[Model]) -> dict[str, bool]:
    """Each key that may be written, and whether it must."""
    return {
        field.alias or name: field.is_required()
        for name, field in model.model_fields.items()
        if name not in model.INTERNAL
    }


def _field_of(model: type[Model], key: str) -> FieldInfo:
    return next(field for name, field in model.model_fields.items() if key == (field.alias or name))


def _parser_of(model: type[Model], key: str) -> FieldParser[Any]:
    return next(entry.parser for entry in _field_of(model, key).metadata if isinstance(entry, _Reads))


def value_of_text(model: type[Model], key: str, text: str) -> object:
    """Parse one text as the field `key` would. Raises `BadValue`."""
    trial = ParseContext()
    try:
        return _parser_of(model, key)(Scalar(Place(""), key, text), trial)
    except Unreadable:
        problem = trial.findings[-1]
        expected = problem.message.args.get("expected", say("one value"))
        assert isinstance(expected, Message) and problem.hint
        raise BadValue(expected, problem.hint) from None


def _null_as_text(model: type[Model], key: str, null: Scalar) -> tuple[object, bool]:
    """Parse “null” as a plain text: the value, or `_REFUSED`, and whether the field is optional."""
    trial = ParseContext()
    try:
        value = _parser_of(model, key)(replace(null, null=False), trial)
    except Unreadable:
        return _REFUSED, True
    if trial.findings or trial.references:
        return _REFUSED, True
    # A safety function's name groups barriers, so even this one bears on results.
    return value, _field_of(model, key).default in (None, ()) and not trial.functions_named


def _split_reasons(node: Mapping, model: type[Model], context: ParseContext) -> tuple[Mapping, dict[str, Origin], bool]:
    keys, free_form = _written_keys(model), model.FREE_FORM
    given, origins, readable = Mapping(node.place, node.key), dict[str, Origin](), True
    for key, written in node.items.items():
        if key not in keys:
            continue
        try:
            value, why = (written, None) if key in free_form else judgement(written, context)
        except Unreadable:
            origins[key], readable = Origin(written.place), False
            continue
        if isinstance(value, Scalar) and value.null:
            text, is_optional = _null_as_text(model, key, value)
            if text is not _REFUSED and is_optional:
                origins[key] = origin = NullOrigin(written.place, why or node.why)
                origin.text = text
            elif text is not _REFUSED:
                value = replace(value, null=False)
        if is_blank(value):
            field_parsers.text(value, context)
        else:
            why = why or node.why
            given.items[key] = replace(value, why=why) if why and isinstance(value, Mapping) else value
            origins[key] = Origin(written.place, why)
    return given, origins, readable


def _extra(node: Node, context: ParseContext) -> dict[str, Plain]:
    return {key: plain(item) for key, item in field_parsers.mapping(node, context, "{drawing: PID-12}").items.items()}


def _fingerprints(node: Node, context: ParseContext) -> dict[str, str]:
    items = field_parsers.mapping(node, context, "{XV-101: 5d41402abc4b2a76}").items
    return {name: field_parsers.word(item, context) for name, item in items.items()}


def _acceptance(node: Node, context: ParseContext) -> Acceptance:
    return Acceptance(node.key, field_parsers.sentence(node, context), node.place)


def _acceptances(node: Node, context: ParseContext) -> tuple[Acceptance, ...]:
    """A blank reason is no error: like a filler, it accepts nothing and gets a warning."""
    entries = field_parsers.mapping(node, context, "{kinetics-not-checked: The tank takes a day to fill.}").items
    blank = (Acceptance(code, "", entry.place) for code, entry in entries.items() if is_blank(entry))
    written = (entry for entry in entries.values() if not is_blank(entry))
    return (*field_parsers.parse_each(written, _acceptance, context), *blank)


class Approval(Model):
    """A review of a record, as `omega-site approve` writes it.

    An id in `rests_on` may no longer exist: that makes the approval stale, and is not an error.
    """

    EXAMPLE = "{by: Safety manager, date: 2026-03-02, fingerprint: 5d41402abc4b2a76}"
    FREE_FORM = frozenset({"rests_on"})

    by: Annotated[str, reads(line)]
    date: Annotated[datetime.date, reads(field_parsers.scalar(values.date))]
    fingerprint: Annotated[str, reads(field_parsers.word)]
    rests_on: Annotated[dict[str, str], reads(_fingerprints)] = {}


class Record(Model):
    """The base of all records, each of which has an id and a page. `body` is its prose, which starts at `body_line`."""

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
    accepted: Annotated[
        tuple[Acceptance, ...], reads(_acceptances), Labelled(say("Accepted warnings"), column=False)
    ] = ()
    extra: Annotated[dict[str, Plain], reads(_extra)] = {}
    approval: Annotated[Approval | None, reads(Approval.read)] = None

    @classmethod
    def read_entries(cls, node: Node, context: ParseContext) -> tuple[Self, ...]:
        """The records of a `components:` or `phenomena:` mapping. One without a title takes its id."""

        def read_entry(entry: Node, context: ParseContext) -> Any:
            name = field_parsers.checked_id(entry.key, entry.place, context)
            context.definitions.append(Definition(name, cls.TYPE, entry.place))
            fields = field_parsers.mapping(entry, context, cls.EXAMPLE)
            titled = Mapping(entry.place, entry.key, dict(fields.items))
            title = fields.items.get("title")
            if title is None or (isinstance(title, Scalar) and not title.text):
                titled.items["title"] = Scalar(entry.place, "title", name)
            return cls.read(titled, context, id=name, embedded=True)

        entries = field_parsers.mapping(node, context, f"{{ID: {cls.EXAMPLE}}}").items.values()
        filled = [Mapping(entry.place, entry.key) if is_blank(entry) else entry for entry in entries]
        return field_parsers.parse_each(filled, read_entry, context)

    def embedded_records(self) -> tuple["Record", ...]:
        return ()


def cite(model: Model | None, *keys: str) -> tuple[Input, ...]:
    """The inputs among `keys` that `model` gives."""
    if model is None:
        return ()
    origins = model.origins
    given = [(key, getattr(model, key)) for key in keys if key in origins]
    return tuple([Input(key, value, origins[key]) for key, value in given if value is not None]) if given else ()
