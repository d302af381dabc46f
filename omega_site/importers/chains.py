"""Read a cell of detection, logic or action as a block of components, and write a block as such a cell.

“A + B” must both work, “A, B (1oo2)” is a vote, and square brackets nest one in the other.
"""

import re
from collections.abc import Callable, Iterator
from dataclasses import dataclass, field
from fractions import Fraction
from itertools import accumulate
from typing import NamedTuple

from omega_site.core import limits
from omega_site.core.choice import BadValue
from omega_site.core.messages import Message, say
from omega_site.core.spelling import one_line
from omega_site.i18n import Language
from omega_site.records.models.architecture import BETA_KEYS, Block, Group
from omega_site.records.parsing import values
from omega_site.records.parsing.nodes import Plain
from omega_site.records.spreadsheets.cell_values import says_nothing
from omega_site.records.spreadsheets.exact_text import exact_number
from omega_site.records.spreadsheets.tags import tag_runs

# From a text to the id of the component that it names, if there is one.
ComponentLookup = Callable[[str], str | None]

# A common-cause factor, with its reason between double quotes.
_BETA = re.compile(
    r'(?i:[,;]? ?(?:β|beta|bêta)(D?) ?=? ?([0-9][0-9.,e-]*?(?: ?%)?)(?: "((?:[^"]|"")*+)")?(?=, |[;)]|$))'
)
_COUNTS = r"(?P<needed>[0-9]{1,3}) ?(?i:oo|sur|out of|/(?=[0-9]\b(?!/))) ?(?P<of>[0-9]{1,3})D?\b"
_VOTE = re.compile(rf"\(?(?<![\w/]){_COUNTS}(?:{_BETA.pattern})*\)?")
_EXACT = re.compile(rf"(?P<vote>(?=\([0-9]+oo){_VOTE.pattern})|(?P<sign>[\[\]+])|(?P<word>[\w.-]+)|[, ]")
_SIGN = re.compile(r"[\[\]+;\n→]|\b(?:et|and|puis|then|ou|or)\b")
_WORD = re.compile(r"[^\W\d][\w.-]*\w")
# A site has one of each, so its name serves as its tag.
LOGIC_SOLVER = re.compile(r"SNCC|DCS|BPCS|APS|API|APIdS|PLC|SIS|ESD")


class _Token(NamedTuple):
    """A component's id with the `series` of its tag, a `vote`, a `sign`, or other `words`."""

    kind: str
    text: str
    series: str = ""


@dataclass
class Chain:
    """What a cell says of a sub-system.

    `untagged` has the parts of its text that name no component, and `doubts` what was read in the less favourable way.
    `has_other_words` says that it holds any word beside its tags and votes.
    """

    block: Plain | None = None
    components: dict[str, None] = field(default_factory=dict)
    has_vote: bool = False
    has_other_words: bool = False
    untagged: list[str] = field(default_factory=list)
    doubts: list[Message] = field(default_factory=list)


def read_chain(text: str, lookup: ComponentLookup, is_logic: bool = False) -> Chain:
    """Read a cell. With no vote, all its components must work. Raises `BadValue` if a vote does not fit its tags."""
    chain = Chain()
    if text.count("[") > limits.NESTING // 4 or len(text) > limits.CHAIN_LENGTH:
        raise BadValue(say("a shorter chain"), say("List the tags."))
    tokens = _exact_tokens(text, lookup)
    if tokens is None and says_nothing(text):
        return chain
    tokens = tokens or list(_tokens_in_prose(text, lookup, is_logic))
    depths = [0, *accumulate({"[": 1, "]": -1}.get(token.text, 0) for token in tokens)]
    if min(depths) < 0 or depths[-1]:
        raise BadValue(say("square brackets in pairs"), values.example("[PT-1 + PT-2], PT-3 (1oo2)"))
    chain.block = _series(iter(tokens), chain)
    return chain


def _exact_tokens(text: str, lookup: ComponentLookup) -> list[_Token] | None:
    """The tokens of a cell that holds only ids as the study spells them, which need not look like tags."""
    tokens, position = [], 0
    while position < len(text):
        match = _EXACT.match(text, position)
        if match is None or (match["word"] and lookup(match["word"]) != match["word"]):
            return None
        if kind := next((kind for kind in ("vote", "sign", "word") if match[kind]), None):
            tokens.append(_Token("id" if kind == "word" else kind, match[0], re.split(r"[-0-9]", match[0])[0]))
        position = match.end()
    return tokens


def _tokens_in_prose(text: str, lookup: ComponentLookup, is_logic: bool) -> Iterator[_Token]:
    def between_votes(part: str) -> Iterator[_Token]:
        for piece, sign in _around(_SIGN, part):
            for words, name in _around(_WORD, piece):
                known = lookup(name) if name and not name.islower() and not name.istitle() else None
                if known or (is_logic and LOGIC_SOLVER.fullmatch(name)):
                    yield from (_Token("words", words), _Token("id", known or name, name))
                else:
                    yield _Token("words", words + name)
            yield from [_Token("sign", sign)] * bool(sign)

    def between_tags(part: str) -> Iterator[_Token]:
        for piece, vote in _around(_VOTE, part):
            yield from between_votes(piece)
            yield from [_Token("vote", vote)] * bool(vote)

    position = 0
    for start, end, tags in tag_runs(text, lookup):
        yield from between_tags(text[position:start])
        yield from (_Token("id", lookup(tag.id) or tag.id, tag.series) for tag in tags)
        position = end
    yield from between_tags(text[position:])


def _around(pattern: re.Pattern[str], text: str) -> Iterator[tuple[str, str]]:
    """Each match with the text before it, then the rest."""
    position = 0
    for match in pattern.finditer(text):
        yield text[position : match.start()], match[0]
        position = match.end()
    yield text[position:], ""


class _Item(NamedTuple):
    """One of the blocks that must all work. `series` has the letters of a tag that is in no vote yet."""

    block: Plain
    series: str | None


def _series(tokens: Iterator[_Token], chain: Chain) -> Plain | None:
    """The blocks up to a closing bracket. Signs cut them into terms, and a vote is on the tags of its own term."""
    items, start, words, waiting, is_empty = list[_Item](), 0, "", "", True
    alternative = ""
    while True:
        kind, text, series = next(tokens, _Token("sign", "]"))
        if kind == "id":
            chain.components[text], is_empty = None, False
            items.append(_Item(text, series))
        elif kind == "words":
            words += text
        elif text == "[":
            if (inner := _series(tokens, chain)) is not None:
                items, is_empty = [*items, _Item(inner, None)], False
        elif kind == "vote" and (start < len(items) or _run_length(items) == _counts(text)[1]):
            _vote(items, start, text, chain)
            start, is_empty = len(items), False
        elif kind == "vote":
            waiting = text
        else:
            # A vote that comes first waits for as many tags as it counts, over “and” too.
            if waiting and text.isalpha() and 0 < len(items) - start < _counts(waiting)[1]:
                continue
            if waiting and start < len(items):
                _vote(items, start, waiting, chain)
            alternative = text if text in ("ou", "or") else alternative
            if re.search(r"\w", words + waiting * is_empty):
                chain.has_other_words = True
                chain.untagged += [f"{words} {waiting}".strip(" ,.:-")] * is_empty
            start, words, waiting, is_empty = len(items), "", "", True
            if text == "]":
                break
    if alternative and len(items) > 1:
        chain.doubts.append(say("“{word}” is no vote, so all must work.", word=alternative))
    blocks = [item.block for item in items]
    return {"all": blocks} if len(blocks) > 1 else blocks[0] if blocks else None


def _counts(vote: str) -> tuple[int, int]:
    match = _VOTE.fullmatch(vote)
    assert match
    return values.vote(f"{match['needed']}oo{match['of']}")


def _run_length(items: list[_Item]) -> int:
    """How many of the last components have tags of one series, as “XV 24 et XV 25” have."""
    count = 0
    while count < len(items) and items[-1].series is not None and items[-1 - count].series == items[-1].series:
        count += 1
    return count


def _vote(items: list[_Item], start: int, vote: str, chain: Chain) -> None:
    """Replace the channels of a vote by their group."""
    (needed, count), listed = _counts(vote), len(items) - start
    if listed != count and (listed > count or _run_length(items) != count):
        if listed > 1:
            hint = say("The vote is on {count} channels, and has {listed} tags.", count=count, listed=listed)
            raise BadValue(say("as many tags as its vote counts"), hint)
        message = say("The vote is on {count} channels, and has one tag, so it counts as one component.", count=count)
        chain.doubts.append(message)
        return
    factors: dict[str, Plain] = {}
    for detected, text, why in _BETA.findall(vote):
        share = _percent(values.probability(text))
        factors[BETA_KEYS[bool(detected)]] = {"value": share, "why": why.replace('""', '"')} if why else share
    items[-count:] = [_Item(_group(needed, [item.block for item in items[-count:]], factors), None)]
    chain.has_vote = True


def _percent(share: Fraction) -> str:
    return f"{exact_number(share * 100)} %"


def _group(needed: int, channels: list[Plain], factors: dict[str, Plain]) -> Plain:
    if needed == len(channels) and not factors:
        return {"all": channels}
    if needed == 1:
        return {"any": channels, **factors}
    return {"vote": f"{needed}oo{len(channels)}", "of": channels, **factors}


def recorded_block(block: Block, with_betas: bool = True) -> Plain:
    """A record's block, in the form that `read_chain` gives."""
    if not isinstance(block, Group):
        return str(block)
    factors: dict[str, Plain] = {}
    for key, beta in zip(BETA_KEYS, (block.beta, block.beta_detected), strict=True):
        if beta and with_betas:
            why = one_line(beta.origin.why or "")
            factors[key] = {"value": _percent(beta.share), "why": why} if why else _percent(beta.share)
    return _group(block.needed, [recorded_block(channel, with_betas) for channel in block.channels], factors)


def chain_text(block: Block, language: Language) -> str:
    """A block as a cell that `read_chain` reads back."""
    if not isinstance(block, Group):
        return str(block)
    channels = [
        f"[{chain_text(channel, language)}]" if isinstance(channel, Group) else channel for channel in block.channels
    ]
    if 1 < block.needed == len(channels) and not block.beta:
        return " + ".join(channels)
    terms = [f"{block.needed}oo{len(channels)}"]
    for sign, beta in (("β", block.beta), ("βD", block.beta_detected)):
        if beta:
            why = one_line((beta.origin.why or "").replace('"', '""'))
            terms.append(f"{sign} {exact_number(beta.share * 100, language)} %" + f' "{why}"' * bool(why))
    return f"{', '.join(channels)} ({', '.join(terms)})"
