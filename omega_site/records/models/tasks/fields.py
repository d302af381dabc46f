"""What the analyses of a task have in common: entries by step, named values, and reasons on any entry."""

from collections.abc import Callable, Iterator
from dataclasses import replace
from fractions import Fraction
from typing import Annotated, Self, TypeVar

from pydantic import SkipValidation

from omega_site.core.choice import BadValue, Choice
from omega_site.core.findings import Finding, Origin
from omega_site.records.errors import fields as field_errors
from omega_site.records.models.base import Model, judgement, reads
from omega_site.records.parsing import field_parsers
from omega_site.records.parsing.field_parsers import FieldParser, scalar
from omega_site.records.parsing.nodes import Mapping, Node, entries
from omega_site.records.parsing.parse_context import ParseContext, Ref, Unreadable

T = TypeVar("T")
C = TypeVar("C", bound=Choice)
Title = Annotated[str, reads(field_parsers.line)]


class AnalysisPart(Model):
    """A part of an analysis. Like a value, it may have a `why`, which covers those of its values that have none."""

    @classmethod
    def read(cls, node: Node, reading: ParseContext, **internal: object) -> Self:
        value, why = judgement(node, reading)
        model = super().read(
            replace(value, why=why) if why and isinstance(value, Mapping) else value, reading, **internal
        )
        if found := list(model.mistakes()):
            reading.findings.extend(found)
            raise Unreadable
        return model

    def mistakes(self) -> Iterator[Finding]:
        """What is wrong between values that could each be read."""
        yield from ()


class OnStep(AnalysisPart):
    """What an analysis says of the step under whose id it stands."""

    INTERNAL = Model.INTERNAL | {"step"}

    step: SkipValidation[str]

    @classmethod
    def by_step(cls, node: Node, reading: ParseContext) -> tuple[Self, ...]:
        """A step may have a list of entries."""

        def read_step(listed: Node, reading: ParseContext) -> tuple[Self, ...]:
            name = step_named(listed, reading)
            return some(lambda entry, _: cls.read(entry, reading, step=name))(listed, reading)

        found: tuple[tuple[Self, ...], ...] = keyed(read_step, f"{{STEP: {cls.EXAMPLE}}}")(node, reading)
        return tuple(one for several in found for one in several)


class Named(Model):
    """A value under a key of the author's."""

    INTERNAL = Model.INTERNAL | {"name", "value"}

    name: SkipValidation[str]
    value: SkipValidation[Fraction | Choice]

    @property
    def why(self) -> str | None:
        return self.origin("value").why


def step_named(node: Node, reading: ParseContext) -> str:
    """The step whose id is the key of `node`."""
    reading.steps_named.append(Ref.at(node.key, node.place))
    return node.key


def some(read: FieldParser[T]) -> FieldParser[tuple[T, ...]]:
    """A list that is not empty: an analysis of nothing would give a probability of 0."""

    def read_all(node: Node, reading: ParseContext) -> tuple[T, ...]:
        if not entries(node):
            reading.refuse(field_errors.empty_entry(node.place, node.key))
        return field_parsers.each(entries(node), read, reading)

    return read_all


def keyed(read: FieldParser[T], example: str) -> FieldParser[tuple[T, ...]]:
    def read_all(node: Node, reading: ParseContext) -> tuple[T, ...]:
        if not (items := field_parsers.mapping(node, reading, example).items):
            reading.refuse(field_errors.empty_entry(node.place, node.key))
        return field_parsers.each(items.values(), read, reading)

    return read_all


def named(parse: Callable[[str], Fraction | Choice]) -> FieldParser[Named]:
    def read(node: Node, reading: ParseContext) -> Named:
        value, why = judgement(node, reading)
        origins = {"value": Origin(node.place, why)}
        return Named(place=node.place, origins=origins, name=node.key, value=scalar(parse)(value, reading))

    return read


def number_or(choices: type[C], number: Callable[[str], Fraction]) -> Callable[[str], Fraction | C]:
    """A number, or the name of a row of one of the method's tables."""
    return lambda text: number(text) if any(map(str.isdigit, text)) else choices.parse(text)


def key_as(choices: type[C], node: Node, reading: ParseContext) -> C:
    try:
        return choices.parse(node.key)
    except BadValue:
        reading.refuse(field_errors.unknown_key(node.place, node.key, [one.value for one in choices]))
