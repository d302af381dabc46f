"""How a barrier's components are arranged: blocks, in sub-systems."""

from collections.abc import Iterator
from dataclasses import dataclass
from fractions import Fraction
from typing import NamedTuple

from omega_site.core.findings import Origin, Place
from omega_site.core.messages import say
from omega_site.records.errors import fields as field_errors
from omega_site.records.models.base import judgement
from omega_site.records.parsing import field_parsers, values
from omega_site.records.parsing.nodes import Mapping, Node, Scalar, Sequence, entries, is_blank
from omega_site.records.parsing.parse_context import ExpectedRecord, ParseContext, Ref, Unreadable

SUB_SYSTEMS = {
    "detection": say("Detection"),
    "link": say("Link"),
    "logic": say("Logic"),
    "action": say("Action"),
    "power": say("Power"),
}
_BLOCK_KEYS = ("all", "any", "vote", "of")
BETA_KEYS = ("beta", "beta_detected")


class Beta(NamedTuple):
    """The share of a channel's failures that strike all the channels at once."""

    share: Fraction
    origin: Origin


@dataclass(frozen=True, slots=True)
class Group:
    """Channels of which `needed` must work: all of them in series, one in parallel, or a vote."""

    needed: int
    channels: tuple["Ref | Group", ...]
    place: Place
    beta: Beta | None = None
    beta_detected: Beta | None = None


Block = Ref | Group


@dataclass(frozen=True, slots=True)
class SubSystem:
    """`name` is None when the architecture is one block."""

    name: str | None
    block: Block


def components_of(block: Block) -> Iterator[Ref]:
    """Each component, as many times as it appears."""
    if isinstance(block, Group):
        for channel in block.channels:
            yield from components_of(channel)
    else:
        yield block


def read_architecture(node: Node, reading: ParseContext) -> tuple[SubSystem, ...]:
    if not isinstance(node, Mapping) or any(key in _BLOCK_KEYS for key in node.items):
        return (SubSystem(None, _block(node, reading)),)
    field_parsers.known_keys(node, [*SUB_SYSTEMS, *_BLOCK_KEYS], reading)
    given = [node.items[name] for name in SUB_SYSTEMS if name in node.items and not is_blank(node.items[name])]
    return field_parsers.each(given, lambda part, reading: SubSystem(part.key, _block(part, reading)), reading)


def _block(node: Node, reading: ParseContext) -> Block:
    if isinstance(node, Scalar):
        return reading.refer(node.text, node.place, ExpectedRecord.EQUIPMENT)
    if isinstance(node, Sequence):
        reading.findings.append(field_errors.bare_list(node.place))
        field_parsers.each(node.items, _block, reading)
        raise Unreadable
    if not field_parsers.known_keys(node, (*_BLOCK_KEYS, *BETA_KEYS), reading):
        raise Unreadable
    listed = entries(node.given("all") or node.given("any") or node.given("of"))
    if not listed or set(node.items) - set(BETA_KEYS) not in ({"all"}, {"any"}, {"vote", "of"}):
        reading.refuse(field_errors.bad_block(node.place))
    try:
        needed = _needed(node, len(listed), reading)
    finally:
        channels = field_parsers.each(listed, _block, reading)
    beta, detected = (_beta(node, key, reading) for key in BETA_KEYS)
    if detected and not beta:
        reading.refuse(field_errors.missing_key(detected.origin.place, "beta"))
    if beta and "all" in node.items:
        reading.refuse(field_errors.beta_in_series(beta.origin.place))
    return Group(needed, channels, node.place, beta, detected)


def _beta(block: Mapping, key: str, reading: ParseContext) -> Beta | None:
    if (written := block.given(key)) is None:
        return None
    value, why = judgement(written, reading)
    if is_blank(value):
        return None
    return Beta(field_parsers.scalar(values.probability)(value, reading), Origin(written.place, why or block.why))


def _needed(node: Mapping, listed: int, reading: ParseContext) -> int:
    if "vote" not in node.items:
        return listed if "all" in node.items else 1
    vote = node.items["vote"]
    needed, stated = field_parsers.scalar(values.vote)(vote, reading)
    if stated != listed:
        reading.refuse(field_errors.vote_mismatch(vote.place, f"{needed}oo{stated}", stated, listed))
    return needed
