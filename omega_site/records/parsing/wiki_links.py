"""Links between double brackets, as Obsidian and wikis write them: [[ID]], [[ID#heading|label]], ![[plan.png]]."""

import posixpath
import re
from collections.abc import Callable, Collection, Iterator
from typing import NamedTuple, Self

from omega_site.records.parsing.prose import find_file, without_code

# In a table, the bar is written “\|”. Every repeat is possessive or bounded, so that no search goes back over itself.
PATTERN = re.compile(
    r"(?P<embed>!)?\[\[\s*+(?=[^\s|\]])(?P<target>(?:[^\S\n]*+(?!\\\|)[^\[\]\s|#]){0,250}+)[^\S\n]*+"
    r"(?:#(?P<heading>(?:(?!\\\|)[^\[\]\n|]){0,250}+))?(?:\\?\|(?P<label>[^\[\]\n]{0,500}+))?\s*+\]\]"
)
_PICTURE = re.compile(r".+\.(?:png|jpe?g|gif|svg|webp|avif|bmp)", re.IGNORECASE)
_SIZE = re.compile(r"([0-9]{1,4})(?:x[0-9]{1,4})?")


class WikiLink(NamedTuple):
    """A link to a record, to a file or, with no `target`, to a heading of its own page."""

    target: str
    heading: str
    label: str | None
    embed: bool

    @classmethod
    def of(cls, match: re.Match[str]) -> Self:
        heading = (match["heading"] or "").rpartition("#")[2].strip()
        return cls(match["target"], heading, match["label"] and match["label"].strip(), bool(match["embed"]))

    @property
    def is_picture(self) -> bool:
        return self.embed and bool(_PICTURE.fullmatch(self.target))

    @property
    def width(self) -> str | None:
        """A picture's width in pixels, which stands in the place of the label."""
        size = _SIZE.fullmatch(self.label or "") if self.is_picture else None
        return size[1] if size else None

    @property
    def text(self) -> str:
        """What a reader sees."""
        return self.label if self.label and not self.width else " › ".join(filter(None, (self.target, self.heading)))

    def file(self, source: str, files: Collection[str]) -> str | None:
        """The file that it means in `source`: by its path, or by a name that only one has. “.md” is optional."""
        for name in (self.target, f"{self.target}.md"):
            if path := find_file(name, source, files):
                return path
            namesakes = [file for file in files if posixpath.basename(file).casefold() == name.casefold()]
            if len(namesakes) == 1:
                return namesakes[0]
        return None

    def attachment(self, source: str, files: Collection[str]) -> str | None:
        """The linked file, unless it is a page: outside a study, [[B]] is more likely an id that lacks its study."""
        file = self.file(source, files)
        return None if file is None or file.lower().endswith(".md") else file


def links_in(text: str) -> Iterator[tuple[WikiLink, int]]:
    """Each link outside code that has a target, with the number of lines before it."""
    for number, line in enumerate(without_code(text).split("\n") if "[[" in text else ()):
        yield from ((WikiLink.of(match), number) for match in PATTERN.finditer(line) if match["target"])


def replaced(text: str, replacement: Callable[[re.Match[str]], str | None]) -> str:
    """The text with each link outside code replaced, unless `replacement` gives None."""
    parts, end = [], 0
    for outline in PATTERN.finditer(without_code(text)) if "[[" in text else ():
        # A label may itself hold code.
        match = PATTERN.fullmatch(text, *outline.span())
        if match and (new := replacement(match)) is not None:
            parts += [text[end : match.start()], new]
            end = match.end()
    return "".join([*parts, text[end:]])


def retargeted(text: str, new_target: Callable[[str], str | None]) -> str:
    """The text with new targets in its links. Their headings and labels stay."""

    def link(match: re.Match[str]) -> str | None:
        target = new_target(match["target"])
        return target and text[match.start() : match.start("target")] + target + text[match.end("target") : match.end()]

    return replaced(text, link)


def as_words(text: str) -> str:
    """The text with what a reader sees in place of each link."""
    return PATTERN.sub(lambda match: WikiLink.of(match).text, text)
