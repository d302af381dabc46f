"""The findings about what a record says: where the error is, what was expected, and how to correct it."""

import re
from collections.abc import Collection, Iterable

from omega_site.core import limits
from omega_site.core.findings import Finding, Place, Severity, error
from omega_site.core.messages import Link, Message, all_of, joined, one_of, say
from omega_site.core.spelling import suggestion
from omega_site.records.errors import syntax

GIVE_A_REASON = say("Write {{value: …, why: …}}: the reason appears in the trace.")

_SEPARATOR = re.compile(r"\s*+[,;+&/|]\s*+(?:(?:and|et) )?|\s++(?:(?:and|et|or|ou|[-–—•])\s++)?(?![,;+&/|])")
# The keys that shape a bow-tie. Moved to “extra”, or taken for another key, they would drop out of the result.
_BOW_TIE_KEYS = {*syntax.LIST_KEYS, "barrier", "frequency", "except", "condition", "from", "gate", "probability"}


def unknown_key(place: Place, key: str, known: Collection[str]) -> Finding:
    if mistyped := syntax.mistyped_dash(place, key):
        return mistyped
    if key in _BOW_TIE_KEYS and not {f"{key}s", key.removesuffix("s")} & set(known):
        hint = say(
            "It belongs at another level: check its indentation, and that no dash is missing. "
            "The keys here are {keys}.",
            keys=joined(", ", sorted(known)),
        )
        return error("unknown-key", place, say("Unknown key “{key}”.", key=key), hint)
    listing = say("The keys here are {keys}. A site's own fields go under “extra”.", keys=joined(", ", sorted(known)))
    return error("unknown-key", place, say("Unknown key “{key}”.", key=key), suggestion(key, known, listing))


def missing_key(place: Place, key: str) -> Finding:
    return error("missing-key", place, say("“{key}” is missing.", key=key), say("Add “{key}:” and its value.", key=key))


def bad_value(place: Place, key: str, text: str, expected: Message, hint: Message) -> Finding:
    message = say("“{key}” expects {expected}, not “{text}”.", key=key, expected=expected, text=text[:80])
    return error("bad-value", place, message, hint)


def expected_one_value(place: Place, key: str) -> Finding:
    return error(
        "bad-shape",
        place,
        say("“{key}” expects one value, not a list or further keys.", key=key),
        say(
            "If it is text that starts with a bracket or holds a colon, put it between double quotes. "
            "If there are several values, give each its own entry."
        ),
    )


def expected_keys(place: Place, key: str, example: str) -> Finding:
    return error(
        "bad-shape",
        place,
        say("“{key}” expects keys with their values.", key=key),
        say("For example: {example}", example=example),
    )


def words_of(text: str) -> list[str]:
    """The entries of what may have been meant as a list."""
    return [word for word in _SEPARATOR.split(text[:2000]) if word]


def not_a_list(place: Place, text: str, code: str) -> Finding | None:
    """The finding for several entries written as one value, if `text` has several."""
    if mistyped := syntax.mistyped_dash(place, text):
        return mistyped
    if len(words := words_of(text)) < 2:
        return None
    return error(
        code,
        place,
        say("“{text}” is read as one value: the brackets, commas or dashes of a list are missing.", text=text[:80]),
        say(
            "Write [{entries}], or one entry on each line after “- ”. A key that takes one id needs an entry for each.",
            entries=joined(", ", words),
        ),
    )


def empty_entry(place: Place, key: str) -> Finding:
    return error("bad-shape", place, say("“{key}” has an empty entry.", key=key), say("Fill it in, or remove it."))


def cut_at_hash(place: Place, key: str, rest: str) -> Finding:
    return Finding(
        "cut-at-hash",
        Severity.WARNING,
        place,
        say("“{rest}” is read as a comment, and is not part of “{key}”.", rest=rest, key=key),
        say("Put the whole text between double quotes, or start the comment with “# ” and a word."),
    )


def bare_list(place: Place) -> Finding:
    return error(
        "bare-list",
        place,
        say("A bare list does not say whether all of its components must work."),
        say("Write {{all: [A, B]}} if all must work, or {{any: [A, B]}} if one is enough."),
    )


def bad_block(place: Place) -> Finding:
    return error(
        "bad-block",
        place,
        say("A block is a component's id, “all”, “any”, or “vote” with “of”, and has at least one component."),
        say("For example: {example}", example="{vote: 2oo3, of: [PT-1, PT-2, PT-3]}"),
    )


def beta_in_series(place: Place) -> Finding:
    return error(
        "bad-block",
        place,
        say("“beta” is about redundant channels, and an “all” block has none."),
        say("Move it to the “any” or “vote” block, or remove it."),
    )


def vote_mismatch(place: Place, vote: str, stated: int, listed: int) -> Finding:
    return error(
        "vote-mismatch",
        place,
        say(
            "The vote {vote} expects {stated} channels, and “of” lists {listed}.",
            vote=vote,
            stated=stated,
            listed=listed,
        ),
        say("Correct the vote, or list every channel."),
    )


def frequency_or_causes(place: Place) -> Finding:
    return error(
        "frequency-or-causes",
        place,
        say("An event has either a “frequency” or “causes”: one, and only one."),
        say(
            "Give an initiating event its frequency, such as F2 or 6e-3/yr. "
            "If an event has both, make its frequency one more of its causes."
        ),
    )


def domino_with_frequency(place: Place) -> Finding:
    return error(
        "frequency-or-causes",
        place,
        say("An event with “from” takes the frequency of its source, so it has no “frequency” and no “causes”."),
        say("Make the domino effect a cause of its own, with “from”, beside the other causes."),
    )


def excluded_with_frequency(place: Place) -> Finding:
    return error(
        "frequency-or-causes",
        place,
        say("An event that is “excluded” has no “frequency”, no “causes” and no “from”."),
        say("Remove “excluded” if the event is to count."),
    )


def domino_cycle(place: Place, names: Iterable[str]) -> Finding:
    return error(
        "domino-cycle",
        place,
        say("These domino effects go round in a circle: {chain}.", chain=joined(" → ", map(Link, names))),
        say("Remove one “from”. An accident that comes back to its own cause needs a scenario of its own."),
    )


def and_needs_two(place: Place) -> Finding:
    return error(
        "and-needs-two",
        place,
        say("An AND gate needs two causes or more."),
        say("Add the other cause, or the dash that it lacks. If there is only one, remove “gate”."),
    )


def duplicate_cause(place: Place, name: str, first: Place) -> Finding:
    return error(
        "duplicate-id",
        place,
        say("The cause id “{name}” is already used in this scenario, at line {line}.", name=name, line=first.line),
        say("Give each cause its own id."),
    )


def except_not_above(place: Place, name: str, above: Collection[str]) -> Finding:
    listing = (
        say("The causes above it are {causes}.", causes=all_of(sorted(above)))
        if above
        else say("Give the cause an “id”, and name that.")
    )
    return error(
        "unknown-cause",
        place,
        say("“except” names “{name}”, which is not a cause above this barrier.", name=name),
        suggestion(name, above, listing),
    )


def assume_without_works(place: Place) -> Finding:
    return error(
        "assume-works",
        place,
        say("“assume_works” ends the path, so it needs a “works” outcome."),
        say("Add “works:” with what happens when the barrier holds."),
    )


def assume_not_passive(place: Place, barrier: str) -> Finding:
    return error(
        "assume-works",
        place,
        say("Only a passive barrier may be assumed to work, and {barrier} is not passive.", barrier=barrier),
        say("Remove “assume_works”: the barrier then earns its level."),
    )


def too_many(place: Place, key: str, most: int) -> Finding:
    return error(
        "limit",
        place,
        say("“{key}” has more than {most} entries.", key=key, most=most),
        say("Split the scenario."),
    )


def bad_id(place: Place, name: str) -> Finding:
    return error(
        "bad-id",
        place,
        say(
            "“{name}” cannot be an id: an id holds letters, digits, “-”, “_” and “.”, {most} at most.",
            name=name[:80],
            most=limits.ID_LENGTH,
        ),
        say("Rename it. A record takes its file's name as id unless it has an “id:”."),
    )


def duplicate_id(place: Place, name: str, first_name: str, first: Place) -> Finding:
    message = (
        say("The id “{name}” is already defined at {first}.", name=name, first=str(first))
        if name == first_name
        else say(
            "The id “{name}” differs only in case from “{other}”, at {first}.",
            name=name,
            other=first_name,
            first=str(first),
        )
    )
    return error("duplicate-id", place, message, say("Define it once, or give each its own id."))


def unknown_id(place: Place, name: str, expected: Message, candidates: Iterable[str]) -> Finding:
    return error(
        "unknown-id",
        place,
        say("“{name}” should be {expected}, and nothing in the study has this id.", name=name, expected=expected),
        suggestion(name, candidates, say("Define it, or correct the id.")),
    )


def dead_link(place: Place, name: str, candidates: Iterable[str]) -> Finding:
    return Finding(
        "dead-link",
        Severity.WARNING,
        place,
        say("“{name}” is neither a record nor a file, so it is shown without a link.", name=name),
        suggestion(name, candidates, say("Define it, or correct the id.")),
    )


def id_case(place: Place, name: str, defined: str) -> Finding:
    return error(
        "id-case",
        place,
        say("“{name}” differs only in case from the id “{defined}”.", name=name, defined=defined),
        say("Did you mean “{word}”?", word=defined),
    )


def wrong_target(place: Place, name: str, expected: Message, defined: Place) -> Finding:
    return error(
        "wrong-type",
        place,
        say("“{name}” should be {expected}, and is not.", name=name, expected=expected),
        say("It is defined at {place}. Correct it there, or name another id.", place=str(defined)),
    )


def unknown_function(place: Place, name: str, functions: Collection[str]) -> Finding:
    return error(
        "unknown-function",
        place,
        say("“{name}” is not among the study's safety functions.", name=name),
        suggestion(name, functions, say("Add it to “functions” in study.md, or name one of those listed.")),
    )


def unknown_study(place: Place, link: str, studies: Collection[str]) -> Finding:
    return error(
        "unknown-id",
        place,
        say("The link “{link}” names no study of this project.", link=link),
        say("Write [[study/ID]], where the study is {studies}.", studies=one_of(sorted(studies))),
    )


def missing_file(place: Place, target: str) -> Finding:
    return Finding(
        "missing-file",
        Severity.WARNING,
        place,
        say("“{target}” is not a file of the study, so it is shown without a link.", target=target),
        say("Put the file in the study's folder, and give its path from this record's folder."),
    )
