"""Compare words as people mean them: whatever the case, accents and spacing."""

import difflib
import re
import unicodedata
from collections.abc import Iterable
from functools import lru_cache

_PLAIN = str.maketrans({"œ": "oe", "æ": "ae", "’": "'"})


def without_accents(text: str) -> str:
    """Lower case, without accents or ligatures."""
    letters = unicodedata.normalize("NFKD", text.casefold().translate(_PLAIN))
    return "".join(letter for letter in letters if not unicodedata.combining(letter))


@lru_cache(maxsize=4096)
def function_key(name: str) -> str:
    """Two safety functions are the same when their keys are."""
    return "".join(without_accents(name).split())


@lru_cache(maxsize=4096)
def word_key(word: str) -> str:
    """As `function_key`, and blind to the hyphens and underscores between words."""
    return re.sub(r"(?<=[^\W\d])[-_]", "", function_key(word))


def closest(word: str, candidates: Iterable[str]) -> str | None:
    by_key = {word_key(candidate): candidate for candidate in sorted(candidates)}
    matches = difflib.get_close_matches(word_key(word), by_key, n=1, cutoff=0.6)
    return by_key[matches[0]] if matches else None
