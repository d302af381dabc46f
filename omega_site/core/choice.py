"""The base of every closed list of values, and the error for a text that a field cannot take."""

from collections.abc import Iterable
from enum import StrEnum
from functools import cache
from typing import Self

from omega_site.core.messages import Message, formula, joined, one_of, say
from omega_site.core.spelling import misspelt, word_key


class BadValue(ValueError):
    """A text that is not what its field expects."""

    def __init__(self, expected: Message, hint: Message) -> None:
        self.expected = expected
        self.hint = hint


class Choice(StrEnum):
    """A closed list of values. Each member has a written value, a `label` for readers and accepted `spellings`."""

    label: Message
    spellings: tuple[str, ...]

    def __new__(cls, value: str, label: Message, others: str = "") -> Self:
        member = str.__new__(cls, value)
        member._value_ = value
        member.label = label
        member.spellings = (value, *filter(None, others.split(", ")))
        return member

    @classmethod
    def parse(cls, text: str) -> Self:
        member_name = _by_name(cls).get(word_key(text.replace("−", "-").replace("–", "-")))
        if member_name is None:
            names = [name for member in cls for name in member.spellings]
            nearest = misspelt(text, names)
            hint = say("Did you mean “{word}”?", word=nearest) if nearest else cls.other_names()
            raise BadValue(expected_choices(cls), hint)
        return cls[member_name]

    @classmethod
    def other_names(cls) -> Message:
        """A hint that gives the first other spellings of each member."""
        names = [
            formula("{value} ({others})", value=member.value, others=joined(", ", member.spellings[1:3]))
            for member in cls
            if member.spellings[1:]
        ]
        return (
            say("They have other names: {names}.", names=joined(", ", names)) if names else say("Write one of these.")
        )

    @property
    def rank(self) -> int:
        """The member's position in its list."""
        return type(self)._member_names_.index(self.name)


def expected_choices(members: Iterable[Choice]) -> Message:
    """What a field that takes one of `members` expects, for a `BadValue`."""
    return say("one of {choices}", choices=one_of(member.value for member in members))


@cache
def _by_name(choices: type[Choice]) -> dict[str, str]:
    return {word_key(name): member.name for member in choices for name in member.spellings}
