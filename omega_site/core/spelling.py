"""Compare words as people mean them: whatever the case, accents and spacing."""

import difflib
import re
import unicodedata
from collections import Counter
from collections.abc import Iterable
from functools import lru_cache
from itertools import chain, filterfalse

from omega_site.core.messages import Message, say

# Looking for a near id costs a pass over all of them. Past this many unknown ids, the cause lies elsewhere.
MOST_SUGGESTIONS = 50
_LONGEST_WORD = 200
_SHORTLIST_LENGTH = 40


def without_accents(text: str) -> str:
    """The text in lower case, without accents or ligatures."""
    letters = unicodedata.normalize("NFKD", text.casefold().replace("œ", "oe").replace("æ", "ae").replace("’", "'"))
    return letters if letters.isascii() else "".join(filterfalse(unicodedata.combining, letters))


@lru_cache(maxsize=4096)
def function_key(name: str) -> str:
    """A name without case, accents or spaces. Two safety functions are the same when their keys are."""
    return "".join(without_accents(name).split())


@lru_cache(maxsize=4096)
def word_key(word: str) -> str:
    """A key like `function_key` that also ignores the hyphens and underscores between words."""
    return re.sub(r"(?<=[^\W\d])[-_]", "", function_key(word))


def closest(word: str, candidates: Iterable[str]) -> str | None:
    if len(word) > _LONGEST_WORD:
        return None
    by_key, by_triple = _index(frozenset(candidates))
    key, shortlist = word_key(word), list(by_key)
    if len(by_key) > _SHORTLIST_LENGTH:
        # Comparing with each of thousands of ids would take seconds a word.
        shared = Counter(chain.from_iterable(by_triple.get(triple, ()) for triple in _triples(key)))
        shortlist = [candidate for candidate, _ in shared.most_common(_SHORTLIST_LENGTH)]
    matches = difflib.get_close_matches(key, shortlist, n=1, cutoff=0.6)
    return by_key[matches[0]] if matches else None


def misspelt(word: str, candidates: Iterable[str]) -> str | None:
    """The candidate that `word` is a slip of the keyboard away from.

    A looser likeness would take the French “faible” for “fair”, or a word for its opposite with “in-”.
    """
    key = word_key(word[:_LONGEST_WORD])
    by_key = {word_key(candidate): candidate for candidate in candidates if word_key(candidate)[:2] == key[:2]}
    matches = difflib.get_close_matches(key, by_key, n=1, cutoff=0.82)
    if matches and abs(len(matches[0]) - len(key)) <= 2 and min(len(matches[0]), len(key)) > 4:
        return by_key[matches[0]]
    return None


def _triples(key: str) -> list[str]:
    return list(dict.fromkeys(f"  {key}  "[start : start + 3] for start in range(len(key) + 2)))


@lru_cache(maxsize=32)
def _index(candidates: frozenset[str]) -> tuple[dict[str, str], dict[str, list[str]]]:
    by_key = {word_key(candidate): candidate for candidate in sorted(candidates)}
    by_triple: dict[str, list[str]] = {}
    for key in by_key:
        for triple in _triples(key[:_LONGEST_WORD]):
            by_triple.setdefault(triple, []).append(key)
    return by_key, by_triple


def suggestion(word: str, candidates: Iterable[str], otherwise: Message) -> Message:
    nearest = closest(word, candidates)
    return say("Did you mean “{word}”?", word=nearest) if nearest else otherwise


def natural_order(name: str) -> tuple[list[str], str]:
    """A sort key that compares numbers by value, so that B-2 comes before B-10."""
    return [part.zfill(12) if part.isdigit() else part for part in re.split(r"(\d+)", name.casefold())], name


def one_line(text: str) -> str:
    """A text with one space in place of each run of spaces and line ends."""
    return " ".join(text.split())
