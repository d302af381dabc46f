"""The messages that several kinds of sheet give about a row or a column."""

from omega_site.core.messages import Message, say

NO_ID = say("This row has no id."), say("Give it one. If it continues the row above, repeat that row's id.")
TWO_DOMINO_SOURCES = say("A domino effect has one source."), say("Give each source a row of its own.")
REASON_WITHOUT_VALUE = say("This row has no value that this reason is for, so it is not kept.")


def missing_value(key: str) -> Message:
    return say("“{key}” is missing.", key=key)


def skipped_row(text: str) -> Message:
    return say("This row is skipped, as a heading or a note: “{text}”.", text=text[:80])


def goes_under_extra(heading: str) -> Message:
    return say("“{heading}” goes under “extra”, where it has no effect on the results.", heading=heading)


def rows_disagree(name: str, text: object, other: object, other_place: str) -> tuple[Message, Message]:
    """The message and the hint for two rows that have one id, and two texts for one of its fields."""
    message = say(
        "{id} has “{text}” here, and “{other}” at {place}.", id=name, text=text, other=other, place=other_place
    )
    return message, say("Make them agree, or give each row its own id.")


def two_columns(key: str, headings: tuple[str, str], options: tuple[Message, Message]) -> tuple[Message, Message]:
    """The message and the hint for two columns that could give one field. Each of `options` chooses one of them."""
    return (
        say("“{first}” and “{second}” could both give “{key}”.", first=headings[0], second=headings[1], key=key),
        say("Choose with {first} or {second}, or rename one of them.", first=options[0], second=options[1]),
    )
