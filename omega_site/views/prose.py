"""An author's Markdown as clean HTML, for the site and the PDF. It is never a template, and passes through nh3."""

import posixpath
import re
from collections.abc import Callable
from functools import cache
from typing import Any
from urllib.parse import quote
from xml.etree.ElementTree import Element

import markdown
import nh3
from markdown.inlinepatterns import InlineProcessor
from markdown.util import AtomicString
from markupsafe import Markup

from omega_site.records.parsing import prose

# Given a tag, an attribute and its value, the value to keep, or None.
AddressFilter = Callable[[str, str, str], str | None]
ID_PREFIX = "text-"

RECORD_LINK = "#record/"

_TAGS = nh3.ALLOWED_TAGS - {"map", "area", "article", "aside", "header", "footer", "nav"}

_ATTRIBUTES = {tag: {*names} for tag, names in nh3.ALLOWED_ATTRIBUTES.items() if tag in _TAGS}

for _tag in ("h2", "h3", "h4", "h5", "h6", "li", "sup"):
    _ATTRIBUTES.setdefault(_tag, set()).add("id")
_ATTRIBUTES["a"].add("title")
_CLASSES = {"div": {"admonition", "note", "warning", "danger", "tip", "footnote"}, "p": {"admonition-title"}}

# nh3 drops a tag that it does not know, and <PSV-101> is no tag but text. Scripts and styles are left for it to drop.
_TAG = re.compile(r"<(?=/?([A-Za-z][^\s/>]*))")

_REMOTE_IMAGE = re.compile(r'<img alt="([^"]*)" src="((?:https?:)?//[^"]*)"[^>]*>')


class _WikiLinks(InlineProcessor):
    def handleMatch(self, m: re.Match[str], data: str) -> Any:  # type: ignore[override]  # noqa: N802
        link = Element("a", href=RECORD_LINK + quote(m[1]))
        link.text = AtomicString(m[1])
        return link, m.start(), m.end()


@cache
def _converter(top_heading: int) -> markdown.Markdown:
    converter = markdown.Markdown(
        extensions=["tables", "fenced_code", "sane_lists", "admonition", "def_list", "footnotes", "toc"],
        extension_configs={"toc": {"baselevel": top_heading, "marker": ""}, "tables": {"use_align_attribute": True}},
    )
    converter.inlinePatterns.register(_WikiLinks(prose.WIKI_LINK.pattern), "records", 175)
    return converter


def clean_html(text: str, address: AddressFilter, top_heading: int = 3) -> Markup:
    """The HTML of some Markdown. Its largest headings become `top_heading`."""
    if not text.strip():
        return Markup()
    largest = min(map(len, re.findall(r"^#+(?= )", prose.without_code(text), re.MULTILINE)), default=1)
    try:
        html = _converter(max(1, top_heading - largest + 1)).reset().convert(re.sub(r"\n(?: *+\n){9,}+", "\n\n", text))
    except RecursionError:
        _converter.cache_clear()
        return Markup("<pre>{}</pre>").format(text)
    html = _TAG.sub(lambda tag: "<" if tag[1].lower() in _TAGS | {"script", "style"} else "&lt;", html)
    # A picture from elsewhere would be a request that leaves the site.
    html = _REMOTE_IMAGE.sub(lambda image: f'<a href="{image[2]}">{image[1] or image[2]}</a>', html)
    return Markup(
        nh3.clean(
            html,
            tags=_TAGS,
            attributes=_ATTRIBUTES,
            allowed_classes=_CLASSES,
            attribute_filter=address,
            url_schemes={"http", "https", "mailto", "tel", "file"},
            id_prefix=ID_PREFIX,
            link_rel=None,
        )
    )


def split_title(text: str, path: str) -> tuple[str, str]:
    """A plain page's title, from its first heading or else its file name, and the rest."""
    heading = re.match(r"\s*# +(.+?)[ #]*(?:\n|$)", text)
    if heading:
        return heading[1], text[heading.end() :]
    return posixpath.splitext(posixpath.basename(path))[0], text
