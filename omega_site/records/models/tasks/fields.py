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
    def read(cls, node: Node, context: ParseContext, **internal: object) -> Self:
        value, why = judgement(node, context)
        model = super().read(
            replace(value, why=why) if why and isinstance(value, Mapping) else value, context, **internal
        )
        if errors := list(model.inconsistencies()):
            context.findings.extend(errors)
            raise Unreadable
        return model

    def inconsistencies(self) -> Iterator[Finding]:
        """The errors between values that are each valid on their own."""
        yield from ()


class StepEntry(AnalysisPart):
    """The base of an analysis's entries about one step, which are written under that step's id."""

    INTERNAL = Model.INTERNAL | {"step"}

    step: SkipValidation[str]

    @classmethod
    def by_step(cls, node: Node, context: ParseContext) -> tuple[Self, ...]:
        """Read a mapping from step ids to entries. A step may have a list of entries."""

        def read_step(step_node: Node, context: ParseContext) -> tuple[Self, ...]:
            name = step_named(step_node, context)
            return some(lambda entry, _: cls.read(entry, context, step=name))(step_node, context)

        per_step: tuple[tuple[Self, ...], ...] = keyed(read_step, f"{{STEP: {cls.EXAMPLE}}}")(node, context)
        return tuple(entry for step_entries in per_step for entry in step_entries)


class NamedValue(Model):
    """A value under a key that the author chose."""

    INTERNAL = Model.INTERNAL | {"name", "value"}

    name: SkipValidation[str]
    value: SkipValidation[Fraction | Choice]

    @property
    def why(self) -> str | None:
        return self.origin("value").why


def step_named(node: Node, context: ParseContext) -> str:
    """The step whose id is the key of `node`."""
    context.steps_named.append(Ref.at(node.key, node.place))
    return node.key


def some(read: FieldParser[T]) -> FieldParser[tuple[T, ...]]:
    """Make a parser of a list that must not be empty: an analysis of nothing would give a probability of 0."""

    def read_all(node: Node, context: ParseContext) -> tuple[T, ...]:
        if not entries(node):
            context.refuse(field_errors.empty_entry(node.place, node.key))
        return field_parsers.parse_each(entries(node), read, context)

    return read_all


def keyed(read: FieldParser[T], example: str) -> FieldParser[tuple[T, ...]]:
    def read_all(node: Node, context: ParseContext) -> tuple[T, ...]:
        if not (items := field_parsers.mapping(node, context, example).items):
            context.refuse(field_errors.empty_entry(node.place, node.key))
        return field_parsers.parse_each(items.values(), read, context)

    return read_all


def named(parse: Callable[[str], Fraction | Choice]) -> FieldParser[NamedValue]:
    def read(node: Node, context: ParseContext) -> NamedValue:
        value, why = judgement(node, context)
        origins = {"value": Origin(node.place, why)}
        return NamedValue(place=node.place, origins=origins, name=node.key, value=scalar(parse)(value, context))

    return read


def number_or(choices: type[C], number: Callable[[str], Fraction]) -> Callable[[str], Fraction | C]:
    """Make a parser of a number, or of the name of a row of one of the method's tables."""
    return lambda text: number(text) if any(map(str.isdigit, text)) else choices.parse(text)


def key_as(choices: type[C], node: Node, context: ParseContext) -> C:
    try:
        return choices.parse(node.key)
    except BadValue:
        context.refuse(field_errors.unknown_key(node.place, node.key, [choice.value for choice in choices]))
