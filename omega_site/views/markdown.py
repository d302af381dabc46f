"""An author's Markdown as a forge reads it: CommonMark with tables, footnotes, admonitions and definition lists.

The HTML is not safe until `views.prose` has cleaned it.
"""

import re
from collections.abc import Callable, Collection, Sequence
from functools import cache
from types import SimpleNamespace
from typing import Any
from urllib.parse import quote

from markdown.extensions.toc import slugify, unique
from markdown_it import MarkdownIt, helpers
from markdown_it.rules_block import StateBlock, html_block
from markdown_it.rules_core import StateCore
from markdown_it.rules_inline import StateInline
from markdown_it.token import Token
from mdit_py_plugins.admon import admon_plugin
from mdit_py_plugins.admon.index import admonition
from mdit_py_plugins.deflist import deflist_plugin
from mdit_py_plugins.footnote import footnote_plugin

from omega_site.records.parsing import conflicts, prose, wiki_links
from omega_site.records.parsing.wiki_links import WikiLink

# The address of a link between double brackets, until the site resolves it: its target, then its heading.
WIKI_ADDRESS = "#record/"

_NESTING = 60
_ADMONITION = re.compile(r'!!! ?[\w-]++(?: ++[\w-]++)*+(?: ++".*")? *+$')
_OPENING_TAG = re.compile(r"</?([A-Za-z][^\s/>]*)")
_PATH_SO_FAR = re.compile(r"(?:(?<!\w)[A-Za-z]:|(?<!\\)\\\\[\w.$-]+)(?:\\[^\\\s]+)*+\Z")
_SERVER = re.compile(r"(?<![\w:\\])\\\\(?=[\w.$-]+\\[^\\])")
# To the parser, “~ 5 bar” is a definition and “##Title” is text.
_ABOUT, _TIGHT_HEADING = re.compile(r"^ {0,3}(?=~\s)", re.MULTILINE), re.compile(r"^#{2,6}(?=[^\W\d])", re.MULTILINE)


def to_html(text: str, top_heading: int, tags: Collection[str], is_live: Callable[[WikiLink], bool]) -> str | None:
    """The HTML of a text, or None if it nests too deep. `tags` are those of HTML: <PSV-101> starts no block."""
    environment: dict[str, Any] = {"top": top_heading, "tags": tags, "is_live": is_live}
    parser = _parser()
    try:
        tokens = parser.parse(_prepared(text), environment)
    except RecursionError:
        return None
    if any(token.level >= _NESTING - 1 for token in tokens):
        return None
    return str(parser.renderer.render(tokens, parser.options, environment)).rstrip()


def anchor_of(heading: str) -> str:
    return slugify(heading, "-")


@cache
def _parser() -> MarkdownIt:
    parser = MarkdownIt("commonmark", {"maxNesting": _NESTING, "xhtmlOut": False}).enable("table")
    parser.use(footnote_plugin).use(admon_plugin).use(deflist_plugin).disable("footnote_inline")
    # Addresses stay as written. They are checked when the HTML is cleaned.
    vars(parser).update(
        normalizeLink=str,
        validateLink=lambda address: True,
        helpers=SimpleNamespace(**{**vars(helpers), "parseLinkDestination": _address}),
    )
    interrupts = ["paragraph", "reference", "blockquote"]
    parser.block.ruler.at("admonition", _admonition, {"alt": [*interrupts, "list"]})
    parser.block.ruler.at("html_block", _html_block, {"alt": interrupts})
    parser.inline.ruler.before("link", "wiki_link", _wiki_link)
    parser.inline.ruler.before("escape", "windows_path", _windows_path)
    parser.core.ruler.before("footnote_tail", "uncited_footnotes", _keep_uncited_footnotes)
    parser.core.ruler.push("headings_and_cells", _headings_and_cells)
    for name in ("footnote_ref", "footnote_block_open", "footnote_block_close", "footnote_open", "footnote_anchor"):
        parser.add_render_rule(name, _footnote_html)
    return parser


def _prepared(text: str) -> str:
    """The text without what the parser would take for markup that the author did not mean."""
    visible = prose.without_code(text)
    edits = [(match.end(), "\\") for match in _ABOUT.finditer(visible)]
    edits += [(match.end(), " ") for match in _TIGHT_HEADING.finditer(visible)]
    markers = list(conflicts.MARKER.finditer(visible))
    if any(marker.group()[0] != "=" for marker in markers):
        edits += [edit for marker in markers for edit in ((marker.start(), "\n`` "), (marker.end(), " ``\n"))]
    # In a table, the bar of a link would end the cell.
    for row in re.finditer(r"^.*\[\[.*$", visible, re.MULTILINE) if "[[" in visible else ():
        if "|" in wiki_links.PATTERN.sub("", row.group()):
            bars = (link.start("label") - 1 for link in wiki_links.PATTERN.finditer(row.group()) if link["label"])
            edits += [(row.start() + bar, "\\") for bar in bars if row.group()[bar - 1] != "\\"]
    parts, end = [], 0
    for position, inserted in sorted(edits):
        parts += [text[end:position], inserted]
        end = position
    return "".join([*parts, text[end:]])


def _line(state: StateBlock, number: int) -> str:
    return state.src[state.bMarks[number] + state.tShift[number] : state.eMarks[number]]


def _admonition(state: StateBlock, start: int, end: int, silent: bool) -> bool:
    """The library would also take “??? to check” for one, and drop its first word."""
    return bool(_ADMONITION.match(_line(state, start))) and admonition(state, start, end, silent)


def _html_block(state: StateBlock, start: int, end: int, silent: bool) -> bool:
    line = _line(state, start)
    tag = _OPENING_TAG.match(line)
    is_comment = line.startswith("<!--") and state.src.find("-->", state.bMarks[start]) > 0
    return (is_comment or bool(tag and tag[1].lower() in state.env["tags"])) and html_block(state, start, end, silent)


def _address(text: str, start: int, end: int) -> Any:
    """A link's address, which may hold spaces, and the backslashes of a Windows path."""
    address = helpers.parseLinkDestination(text, start, end)
    match = prose.LINK_ADDRESS.match(text, start, end) if text[:start].rstrip().endswith("(") else None
    if match:
        written = match[1] or match[2]
        if not address.ok or address.pos != match.end():
            address.ok, address.pos, address.str = True, match.end(), written
    else:
        written = text[start : address.pos].strip("<>")
    if prose.SHARED_DRIVE.match(written) and "\\\\" not in written[2:]:
        address.str = written
    return address


def _windows_path(state: StateInline, silent: bool) -> bool:
    r"""Keep the backslashes of \\server\share and S:\folder\_old, which are no escapes."""
    text, position = state.src, state.pos
    if text[position] != "\\":
        return False
    if _SERVER.match(text, position):
        length = 2
    elif text[position + 1 : position + 2] not in "\\\n" and _PATH_SO_FAR.search(
        text, max(0, position - 260), position
    ):
        length = 1
    else:
        return False
    if not silent:
        state.pending += "\\" * length
    state.pos += length
    return True


def _wiki_link(state: StateInline, silent: bool) -> bool:
    match = wiki_links.PATTERN.match(state.src, state.pos, state.posMax)
    # While the parser looks for the end of a link's label, these brackets are plain ones.
    if not match or silent:
        return False
    link = WikiLink.of(match)
    if not state.env["is_live"](link):
        return False
    address = f"{WIKI_ADDRESS}{quote(link.target)}#{quote(link.heading)}"
    words = Token("text", "", 0, content=link.text)
    if link.is_picture:
        picture = state.push("image", "img", 0)
        picture.attrs, picture.children = {"src": address, "alt": ""}, [words]
        if link.width:
            picture.attrs["width"] = link.width
    else:
        state.push("link_open", "a", 1).attrs = {"href": address}
        state.push("text", "", 0).content = link.text
        state.push("link_close", "a", -1)
    state.pos = match.end()
    return True


def _keep_uncited_footnotes(state: StateCore) -> None:
    """The library would drop a note that nothing cites."""
    notes = state.env.get("footnotes", {})
    for label, number in notes.get("refs", {}).items():
        if number < 0:
            cited = notes.setdefault("list", {})
            cited[len(cited)] = {"label": label[1:], "count": 0}


def _headings_and_cells(state: StateCore) -> None:
    """Give headings their level and their anchor, and cells an alignment that needs no style."""
    levels = [int(token.tag[1]) for token in state.tokens if token.type == "heading_open"]
    shift, anchors = max(0, state.env["top"] - min(levels, default=1)), set[str]()
    for position, token in enumerate(state.tokens):
        if token.type in ("heading_open", "heading_close"):
            token.tag = f"h{min(6, int(token.tag[1]) + shift)}"
        if token.type == "heading_open":
            parts = state.tokens[position + 1].children or ()
            words = "".join(part.content for part in parts if part.type in ("text", "code_inline"))
            token.attrs["id"] = unique(anchor_of(words), anchors)
        elif style := token.attrs.pop("style", None):
            token.attrs["align"] = str(style).removeprefix("text-align:")


def _footnote_html(renderer: Any, tokens: Sequence[Token], position: int, options: Any, environment: Any) -> str:
    token = tokens[position]
    name, repeat = quote(token.meta.get("label") or ""), token.meta.get("subId", 0)
    citation = f"fnref{repeat + 1 if repeat else ''}:{name}"
    return {
        "footnote_ref": f'<sup id="{citation}"><a href="#fn:{name}">{token.meta.get("id", 0) + 1}</a></sup>',
        "footnote_block_open": '<div class="footnote">\n<hr>\n<ol>\n',
        "footnote_open": f'<li id="fn:{name}">\n',
        "footnote_anchor": f'&#160;<a href="#{citation}">&#8617;</a>',
        "footnote_block_close": "</ol>\n</div>\n",
    }[token.type]
