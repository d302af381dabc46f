"""What the analyses of a task have in common: entries by step, named values, and reasons on any entry."""

from collections.abc import Callable, Iterator
from dataclasses import replace
from fractions import Fraction
from typing import Annotated, Self, TypeVar

from pydantic import SkipValidation

from omega_site.records import mistakes, readers, values
from omega_site.records.choices import Choice
from omega_site.records.findings import Finding
from omega_site.records.model import Model, Origin, judgement, reads
from omega_site.records.nodes import Mapping, Node, entries
from omega_site.records.readers import Reader, scalar
from omega_site.records.reading import Reading, Ref, Unreadable

T = TypeVar("T")
C = TypeVar("C", bound=Choice)
Title = Annotated[str, reads(readers.line)]


class Part(Model):
    """A part of an analysis. Like a value, it may have a `why`, which covers those of its values that have none."""

    @classmethod
    def read(cls, node: Node, reading: Reading, **internal: object) -> Self:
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


class OnStep(Part):
    """What an analysis says of the step under whose id it stands."""

    INTERNAL = Model.INTERNAL | {"step"}

    step: SkipValidation[str]

    @classmethod
    def by_step(cls, node: Node, reading: Reading) -> tuple[Self, ...]:
        """A step may have a list of entries."""

        def read_step(listed: Node, reading: Reading) -> tuple[Self, ...]:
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


def step_named(node: Node, reading: Reading) -> str:
    """The step whose id is the key of `node`."""
    reading.steps_named.append(Ref.at(node.key, node.place))
    return node.key


def some(read: Reader[T]) -> Reader[tuple[T, ...]]:
    """A list that is not empty: an analysis of nothing would give a probability of 0."""

    def read_all(node: Node, reading: Reading) -> tuple[T, ...]:
        if not entries(node):
            reading.refuse(mistakes.empty_entry(node.place, node.key))
        return readers.each(entries(node), read, reading)

    return read_all


def keyed(read: Reader[T], example: str) -> Reader[tuple[T, ...]]:
    def read_all(node: Node, reading: Reading) -> tuple[T, ...]:
        if not (items := readers.mapping(node, reading, example).items):
            reading.refuse(mistakes.empty_entry(node.place, node.key))
        return readers.each(items.values(), read, reading)

    return read_all


def named(parse: Callable[[str], Fraction | Choice]) -> Reader[Named]:
    def read(node: Node, reading: Reading) -> Named:
        value, why = judgement(node, reading)
        origins = {"value": Origin(node.place, why)}
        return Named(place=node.place, origins=origins, name=node.key, value=scalar(parse)(value, reading))

    return read


def number_or(choices: type[C], number: Callable[[str], Fraction]) -> Callable[[str], Fraction | C]:
    """A number, or the name of a row of one of the method's tables."""
    return lambda text: number(text) if any(map(str.isdigit, text)) else choices.parse(text)


def key_as(choices: type[C], node: Node, reading: Reading) -> C:
    try:
        return choices.parse(node.key)
    except values.BadValue:
        reading.refuse(mistakes.unknown_key(node.place, node.key, [one.value for one in choices]))
