"""Find the links in an author's prose: to files of the study, and to files on a shared drive."""

import posixpath
import re
import unicodedata
from collections.abc import Collection, Iterator
from urllib.parse import unquote

# A link as format 1 knows it, which is how fingerprints spell it. `wiki_links` reads every form.
WIKI_LINK = re.compile(r"\[\[\s*+((?:[^\S\n]*+[^\[\]\s|]){1,250}+)\s*+\]\]")
# Every repeat is possessive or bounded, so that no text makes the search go back over itself.
_TITLE = r"""\s++(?:"[^"\n]{0,500}+"|'[^'\n]{0,500}+')"""
# An address may hold spaces, as the names of files do.
_ADDRESS = r"<([^<>\n]++)>|((?:[^\S\n]*+(?:[^()\s]++|\([^()\n]*+\))){1,100}?)"
LINK_ADDRESS = re.compile(rf"(?:{_ADDRESS})(?=(?:{_TITLE})?\s*+\))")
_FILE_LINK = re.compile(rf"\]\(\s*+{LINK_ADDRESS.pattern}")
SHARED_DRIVE = re.compile(r"[A-Za-z]:[/\\]|\\\\")
_CODE = re.compile(r"^(```|~~~).*?(?:^\1|\Z)|`[^`\n]+`|<!--.*?(?:-->|\Z)", re.MULTILINE | re.DOTALL)
_NOT_RELATIVE = re.compile(r"[a-zA-Z][a-zA-Z0-9+.-]*:|[/#]|\\\\")
_FILE_NAME = re.compile(
    r"[^\n]+\.(pdf|docx?|xlsx?|xlsm|pptx?|od[tsp]|csv|txt|png|jpe?g|gif|svg|dwg|zip|md)", re.IGNORECASE
)


def without_code(text: str) -> str:
    """Blank out a text's code and comments, and leave every other character in its place."""
    return _CODE.sub(lambda match: re.sub(r"[^\n]", " ", match.group()), text)


def _with_lines(pattern: re.Pattern[str], text: str) -> Iterator[tuple[re.Match[str], int]]:
    for number, line in enumerate(without_code(text).split("\n")):
        for match in pattern.finditer(line):
            yield match, number


def file_links(text: str) -> list[tuple[str, int]]:
    """The target of each Markdown link or image that points at a local file, with the number of lines before it."""
    links = [(match[1] or match[2], line) for match, line in _with_lines(_FILE_LINK, text)] if "](" in text else []
    return [(target, line) for target, line in links if is_relative(target)]


def is_relative(target: str) -> bool:
    return not _NOT_RELATIVE.match(target)


def names_a_file(reference: str) -> bool:
    return is_relative(reference) and bool(_FILE_NAME.fullmatch(reference))


def find_file(target: str, source: str, files: Collection[str]) -> str | None:
    """The file that `target` means in `source`: from its folder, else from the study's. Windows ignores case."""
    spellings = dict.fromkeys((target, unquote(re.split("[#?]", target)[0])))
    candidates = [
        posixpath.normpath(posixpath.join(folder, unicodedata.normalize("NFC", spelling).replace("\\", "/")))
        for folder in (posixpath.dirname(source), "")
        for spelling in spellings
    ]
    if exact := next((candidate for candidate in candidates if candidate in files), None):
        return exact
    folded = {file.casefold(): file for file in files}
    return next((folded[key] for key in map(str.casefold, candidates) if key in folded), None)
