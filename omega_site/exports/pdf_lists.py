"""The marks of an author's lists and footnotes, as words: the PDF prints prose without its HTML."""

import re

_LIST_TAG = re.compile(r"<(/?)([uo]l|li)\b([^>]*)>(\s*<p>)?")
_CITATION = re.compile(r'<sup id="[^"]*fnref[^"]*">(.*?)</sup>')


def with_marks(html: str) -> str:
    """The HTML with a bullet or a number in each item, a dash for each level below the first, and [1] for a note."""
    # For each list that is open: its next number, or None for bullets.
    numbers: list[int | None] = []

    def marked(tag: re.Match[str]) -> str:
        closes, name, attributes, _ = tag.groups()
        if name != "li" and closes:
            del numbers[-1:]
        elif name != "li":
            start = re.search(r'start="([0-9]{1,9})"', attributes)
            numbers.append(None if name == "ul" else int(start[1]) if start else 1)
        elif not closes and numbers:
            number = numbers[-1]
            numbers[-1] = None if number is None else number + 1
            return "– " * (len(numbers) - 1) + ("• " if number is None else f"{number}. ")
        return tag.group()

    return _LIST_TAG.sub(marked, _CITATION.sub(r" [\1]", html))
