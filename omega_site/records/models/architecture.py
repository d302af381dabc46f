"""How a barrier's components are arranged: blocks, in sub-systems."""

from collections.abc import Container, Iterator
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
    """A stage of a barrier, such as detection, logic or action. `name` is None when the architecture is one block."""

    name: str | None
    block: Block


def components_of(block: Block) -> Iterator[Ref]:
    """The components of a block, each as many times as it appears."""
    if isinstance(block, Group):
        for channel in block.channels:
            yield from components_of(channel)
    else:
        yield block


def groups_of(block: Block) -> Iterator[Group]:
    """A block's groups of channels, the nested ones too."""
    if isinstance(block, Group):
        yield block
        for channel in block.channels:
            yield from groups_of(channel)


def works_without(block: Block, lost: Container[str]) -> bool:
    if isinstance(block, Group):
        return sum(works_without(channel, lost) for channel in block.channels) >= block.needed
    return block not in lost


def read_architecture(node: Node, context: ParseContext) -> tuple[SubSystem, ...]:
    if not isinstance(node, Mapping) or any(key in _BLOCK_KEYS for key in node.items):
        return (SubSystem(None, _block(node, context)),)
    field_parsers.known_keys(node, [*SUB_SYSTEMS, *_BLOCK_KEYS], context)
    parts = [node.items[name] for name in SUB_SYSTEMS if name in node.items and not is_blank(node.items[name])]
    return field_parsers.parse_each(parts, lambda part, context: SubSystem(part.key, _block(part, context)), context)


def _block(node: Node, context: ParseContext) -> Block:
    if isinstance(node, Scalar):
        return context.refer(node.text, node.place, ExpectedRecord.EQUIPMENT)
    if isinstance(node, Sequence):
        context.findings.append(field_errors.bare_list(node.place))
        field_parsers.parse_each(node.items, _block, context)
        raise Unreadable
    if not field_parsers.known_keys(node, (*_BLOCK_KEYS, *BETA_KEYS), context):
        raise Unreadable
    channel_nodes = entries(node.given("all") or node.given("any") or node.given("of"))
    if not channel_nodes or set(node.items) - set(BETA_KEYS) not in ({"all"}, {"any"}, {"vote", "of"}):
        context.refuse(field_errors.bad_block(node.place))
    try:
        needed = _needed(node, len(channel_nodes), context)
    finally:
        channels = field_parsers.parse_each(channel_nodes, _block, context)
    beta, detected = (_beta(node, key, context) for key in BETA_KEYS)
    if detected and not beta:
        context.refuse(field_errors.missing_key(detected.origin.place, "beta"))
    if beta and "all" in node.items:
        context.refuse(field_errors.beta_in_series(beta.origin.place))
    return Group(needed, channels, node.items.get("vote", node).place, beta, detected)


def _beta(block: Mapping, key: str, context: ParseContext) -> Beta | None:
    if (written := block.given(key)) is None:
        return None
    value, why = judgement(written, context)
    if is_blank(value):
        return None
    return Beta(field_parsers.scalar(values.probability)(value, context), Origin(written.place, why or block.why))


def _needed(node: Mapping, channel_count: int, context: ParseContext) -> int:
    if "vote" not in node.items:
        return channel_count if "all" in node.items else 1
    vote = node.items["vote"]
    needed, stated = field_parsers.scalar(values.vote)(vote, context)
    if stated != channel_count:
        context.refuse(field_errors.vote_mismatch(vote.place, f"{needed}oo{stated}", stated, channel_count))
    return needed
