"""An author's words as HTML, with their links leading to the site's pages."""

import posixpath
import re
from html import unescape
from urllib.parse import unquote

from markupsafe import Markup, escape

from omega_site.core.messages import Link, joined
from omega_site.records.parsing import prose
from omega_site.site import addresses
from omega_site.site.scope import Scope
from omega_site.views.prose import ID_PREFIX, RECORD_LINK, AddressFilter, clean_html

_URL = re.compile(r"(?:https?|file)://\S+")


def body_html(text: str, source: str, scope: Scope, top_heading: int = 3) -> Markup:
    """The Markdown that is written in the file `source` of the study."""
    return clean_html(text, _addresses(source, scope), top_heading)


def _addresses(source: str, scope: Scope) -> AddressFilter:
    def resolve(tag: str, attribute: str, value: str) -> str | None:
        if attribute not in ("href", "src"):
            return value
        if prose.is_relative(value):
            return _file_link(value, source, scope)
        if attribute == "src":
            return None
        if value.startswith(RECORD_LINK):
            name = unquote(value.removeprefix(RECORD_LINK))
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


def inert(text: str) -> str:
    """Text that stays as it is when put into Markdown."""
    return re.sub(r"[\\`*_{}\[\]()!|~^+=$:]", lambda mark: f"&#{ord(mark[0])};", str(escape(text)))
