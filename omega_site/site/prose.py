"""An author's words as HTML, with their links leading to the site's pages."""

import posixpath
import re
from functools import lru_cache
from html import unescape
from urllib.parse import quote, unquote

from markupsafe import Markup, escape

from omega_site.core.messages import Link
from omega_site.records.parsing import prose, wiki_links
from omega_site.records.parsing.wiki_links import WikiLink
from omega_site.site import addresses
from omega_site.site.scope import Scope
from omega_site.views.markdown import WIKI_ADDRESS, anchor_of
from omega_site.views.prose import ID_PREFIX, AddressFilter, as_written, clean_html, split_title

_URL = re.compile(r"(?:https?|file)://\S+")


def body_html(text: str, source: str, scope: Scope, top_heading: int = 3) -> Markup:
    """The Markdown that is written in the file `source` of the study."""
    return clean_html(
        text, _addresses(source, scope), top_heading, lambda link: bool(_wiki_address(link, source, scope))
    )


@lru_cache(maxsize=256)
def _anchors(text: str) -> frozenset[str]:
    return frozenset(re.findall(r'<h[1-6] id="([^"]*)"', clean_html(text, as_written)))


def heading_anchor(text: str, heading: str) -> str | None:
    """The anchor of a heading on the page that shows the Markdown `text`, if it has that heading."""
    anchor = ID_PREFIX + anchor_of(heading)
    return anchor if heading and anchor in _anchors(text) else None


def _wiki_address(link: WikiLink, source: str, scope: Scope) -> str | None:
    """Where a link leads. With a heading that is not there, it leads to the top of the page."""
    study = scope.study
    record = study.records.get(link.target) if link.target else study.by_file.get(source)
    if record:
        return scope.href(addresses.record_page(study, record), heading_anchor(record.body, link.heading))
    path = link.file(source, {*study.pages, *study.attachments}) if link.target else source
    if path in study.pages:
        text = split_title(study.pages[path], path)[1]
        return scope.href(addresses.plain_page(study, path), heading_anchor(text, link.heading))
    return scope.href(addresses.attachment(study, path), quote(link.heading, "=")) if path else None


def _addresses(source: str, scope: Scope) -> AddressFilter:
    def resolve(tag: str, attribute: str, value: str) -> str | None:
        if attribute not in ("href", "src"):
            return value
        if prose.is_relative(value):
            return _file_link(value, source, scope)
        if value.startswith(WIKI_ADDRESS):
            target, _, heading = map(unquote, value.removeprefix(WIKI_ADDRESS).partition("#"))
            return _wiki_address(WikiLink(target, heading, None, embed=False), source, scope)
        if attribute == "src":
            return None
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
    """Plain text in which only the links between double brackets are special."""
    if "[[" not in text:
        return scope.html(str(text))
    parts, end = [], 0
    for match in wiki_links.PATTERN.finditer(text):
        link = WikiLink.of(match)
        if link.text == link.target and (not scope.view or link.target in scope.study.records):
            html = scope.html(Link(link.target))
        elif not scope.view:
            html = escape(link.text)
        elif address := _wiki_address(link, "", scope):
            html = Markup('<a href="{}">{}</a>').format(address, link.text)
        else:
            continue
        parts += [scope.html(text[end : match.start()]), html]
        end = match.end()
    return Markup().join([*parts, scope.html(text[end:])])


def reference_html(text: str, source: str, scope: Scope) -> Markup:
    """An entry of `references`: an address, a file, a Markdown link or plain text."""
    if _URL.fullmatch(text):
        return Markup('<a href="{0}">{0}</a>').format(text)
    if prose.is_relative(text) and (target := _file_link(text, source, scope)):
        return Markup('<a href="{}">{}</a>').format(target, posixpath.basename(text.replace("\\", "/")))
    if "](" in text:
        return Markup(re.sub(r"^<p>|</p>$", "", body_html(text, source, scope)))
    return why_html(text, scope)


@lru_cache(maxsize=1024)
def plain_text(html: str) -> str:
    return " ".join(unescape(re.sub(r"<[^>]*>", " ", html)).split())


def inert(text: str) -> str:
    """Text that stays as it is when put into Markdown."""
    return re.sub(r"[\\`*_{}\[\]()!|~^+=$:]", lambda mark: f"&#{ord(mark[0])};", str(escape(text)))
