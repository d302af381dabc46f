"""An author's words as HTML. They are never a template, and they pass through nh3."""

import posixpath
import re
from collections.abc import Callable
from functools import cache
from html import unescape
from typing import Any
from urllib.parse import quote, unquote
from xml.etree.ElementTree import Element

import markdown
import nh3
from markdown.inlinepatterns import InlineProcessor
from markdown.util import AtomicString
from markupsafe import Markup, escape

from omega_site.core.messages import Link, joined
from omega_site.records.parsing import prose
from omega_site.site import addresses
from omega_site.site.scope import Scope

ID_PREFIX = "text-"
_RECORD = "#record/"
_TAGS = nh3.ALLOWED_TAGS - {"map", "area", "article", "aside", "header", "footer", "nav"}
_ATTRIBUTES = {tag: {*names} for tag, names in nh3.ALLOWED_ATTRIBUTES.items() if tag in _TAGS}
for _tag in ("h2", "h3", "h4", "h5", "h6", "li", "sup"):
    _ATTRIBUTES.setdefault(_tag, set()).add("id")
_ATTRIBUTES["a"].add("title")
_CLASSES = {"div": {"admonition", "note", "warning", "danger", "tip", "footnote"}, "p": {"admonition-title"}}
# nh3 drops a tag that it does not know, and <PSV-101> is no tag but text. Scripts and styles are left for it to drop.
_TAG = re.compile(r"<(?=/?([A-Za-z][^\s/>]*))")
_REMOTE_IMAGE = re.compile(r'<img alt="([^"]*)" src="((?:https?:)?//[^"]*)"[^>]*>')
_URL = re.compile(r"(?:https?|file)://\S+")


class _WikiLinks(InlineProcessor):
    def handleMatch(self, m: re.Match[str], data: str) -> Any:  # type: ignore[override]  # noqa: N802
        link = Element("a", href=_RECORD + quote(m[1]))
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


def body_html(text: str, source: str, scope: Scope, top_heading: int = 3) -> Markup:
    """Markdown written in the file `source` of the study. Its largest headings become `top_heading`."""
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
            attribute_filter=_addresses(source, scope),
            url_schemes={"http", "https", "mailto", "tel", "file"},
            id_prefix=ID_PREFIX,
            link_rel=None,
        )
    )


def _addresses(source: str, scope: Scope) -> Callable[[str, str, str], str | None]:
    def resolve(tag: str, attribute: str, value: str) -> str | None:
        if attribute not in ("href", "src"):
            return value
        if prose.is_relative(value):
            return _file_link(value, source, scope)
        if attribute == "src":
            return None
        if value.startswith(_RECORD):
            name = unquote(value.removeprefix(_RECORD))
            return scope.page(name) if name in scope.study.records else None
        return f"#{ID_PREFIX}{value[1:]}" if value.startswith("#") else value

    return resolve


def _file_link(target: str, source: str, scope: Scope) -> str | None:
    study = scope.study
    path = prose.find_file(target, source, study.files)
    if path is None:
        return None
    anchor = "" if path.endswith(target) else target.partition("#")[2]
    if path in study.attachments:
        return scope.href(addresses.attachment(study, path), anchor)
    page = (
        addresses.plain_page(study, path) if path in study.pages else addresses.record_page(study, study.by_file[path])
    )
    return scope.href(page, anchor and ID_PREFIX + anchor)


def why_html(text: str, scope: Scope) -> Markup:
    """Plain text in which only [[ID]] is special."""
    parts = prose.WIKI_LINK.split(text)
    return scope.html(joined("", (Link(part) if position % 2 else part for position, part in enumerate(parts))))


def reference_html(text: str, source: str, scope: Scope) -> Markup:
    """An entry of `references`: an address, a file, a Markdown link or plain text."""
    if _URL.fullmatch(text):
        return Markup('<a href="{0}">{0}</a>').format(text)
    if prose.is_relative(text) and (target := _file_link(text, source, scope)):
        return Markup('<a href="{}">{}</a>').format(target, posixpath.basename(text.replace("\\", "/")))
    if "](" in text:
        return Markup(re.sub(r"^<p>|</p>$", "", body_html(text, source, scope)))
    return why_html(text, scope)


def plain_text(html: str) -> str:
    return " ".join(unescape(re.sub(r"<[^>]*>", " ", html)).split())


def split_title(text: str, path: str) -> tuple[str, str]:
    """A plain page's title, from its first heading or else its file name, and the rest."""
    heading = re.match(r"\s*# +(.+?)[ #]*(?:\n|$)", text)
    if heading:
        return heading[1], text[heading.end() :]
    return posixpath.splitext(posixpath.basename(path))[0], text


def inert(text: str) -> str:
    """Text that stays as it is when put into Markdown."""
    return re.sub(r"[\\`*_{}\[\]()!|~^+=$:]", lambda mark: f"&#{ord(mark[0])};", str(escape(text)))
