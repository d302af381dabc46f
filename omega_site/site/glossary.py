"""The trade's terms in both languages, and the tooltips of its abbreviations."""

import re
from dataclasses import dataclass
from functools import cache
from importlib.resources import files

import yaml
from markupsafe import escape

from omega_site.core.spelling import without_accents

# Tooltips go in running text only.
_OPAQUE = (
    r"<(?:h2|(a|abbr|svg|code|pre|select|button|h1|script|tbody(?= data-rows>))\b(?:[^<]*+<(?!/\1>))*+[^<]*+</\1>)"
)
_ALONE = r"(?![\w-]|[^<>]*+>)"


@dataclass(frozen=True)
class GlossaryEntry:
    """A term of the trade. `names` and `meanings` go by language."""

    abbreviations: tuple[str, ...]
    names: dict[str, str]
    meanings: dict[str, str]


@cache
def terms() -> tuple[GlossaryEntry, ...]:
    text = (files("omega_site.site") / "guide" / "glossary.yml").read_text("utf-8")
    return tuple(
        GlossaryEntry(tuple(entry.get("abbreviations", ())), entry["name"], entry["meaning"])
        for entry in yaml.load(text, getattr(yaml, "CBaseLoader", yaml.BaseLoader))
    )


def in_order(code: str) -> list[GlossaryEntry]:
    return sorted(terms(), key=lambda term: without_accents(term.names[code]))


@cache
def _tooltips(code: str) -> tuple[re.Pattern[str], dict[str, str]]:
    titles = {short: str(escape(term.names[code])) for term in terms() for short in term.abbreviations}
    # Each branch starts with a letter of its own, which lets the engine skip the rest of the text quickly.
    branches = (
        rf"{re.escape(short)}(?<![\w&#-]{re.escape(short)}){_ALONE}" for short in sorted(titles, key=len, reverse=True)
    )
    return re.compile("|".join([_OPAQUE, *branches]), re.DOTALL), titles


def with_tooltips(html: str, code: str) -> str:
    """Mark each abbreviation the first time that it appears under a heading."""
    pattern, titles = _tooltips(code)
    seen: set[str] = set()

    def mark(match: re.Match[str]) -> str:
        word = match[0]
        if word == "<h2":
            seen.clear()
        if word[0] == "<" or word in seen:
            return word
        seen.add(word)
        return f'<abbr title="{titles[word]}">{word}</abbr>'

    return pattern.sub(mark, html)
