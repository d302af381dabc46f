"""An author's Markdown as clean HTML, for the site and for paper. It is never a template, and passes through nh3."""

import posixpath
import re
from collections.abc import Callable
from html import escape, unescape
from urllib.parse import quote, unquote

import nh3
from markupsafe import Markup

from omega_site.records.parsing import prose
from omega_site.records.parsing.wiki_links import WikiLink
from omega_site.views.markdown import to_html

# Given a tag, an attribute and its value, the value to keep, or None.
AddressFilter = Callable[[str, str, str], str | None]
ID_PREFIX = "text-"

_SCHEMES = {"http", "https", "mailto", "tel", "file"}
_TAGS = nh3.ALLOWED_TAGS - {"map", "area", "article", "aside", "header", "footer", "nav"}

_ATTRIBUTES = {tag: {*names} for tag, names in nh3.ALLOWED_ATTRIBUTES.items() if tag in _TAGS}

for _tag in ("h2", "h3", "h4", "h5", "h6", "li", "sup"):
    _ATTRIBUTES.setdefault(_tag, set()).add("id")
_ATTRIBUTES["a"].add("title")
_CLASSES = {
    "div": {"admonition", "note", "warning", "danger", "tip", "footnote"},
    "p": {"admonition-title"},
    "code": {"om-address"},
}

# nh3 drops a tag that it does not know, and <PSV-101> is no tag but text. Scripts and styles are left for it to drop.
_MARKUP_TAGS = _TAGS | {"script", "style"}
_TAG = re.compile(r"<(?=/?([A-Za-z][^\s/>]*))")

_REMOTE_IMAGE = re.compile(r'<img src="((?:(?:https?|file):|//|[A-Za-z]:[/\\]|\\\\)[^"]*)" alt="([^"]*)"[^>]*>')
_LINK = re.compile(r'<a href="([^"]*)"[^<>]*>(.{0,2000}?)</a>', re.DOTALL)
_SCHEME = re.compile(r"([A-Za-z][A-Za-z0-9+.-]*):")


def _with_address(link: re.Match[str]) -> str:
    """Show the address of a link that a browser will not follow from a web page, so that it can be copied."""
    address, label = unescape(link[1]), link[2]
    scheme = match[1].lower() if (match := _SCHEME.match(address)) else ""
    if prose.SHARED_DRIVE.match(address):
        address = unquote(address)
        path = quote(address.replace("\\", "/"), safe="/:$#")
        target = f"file:{path}" if path.startswith("//") else f"file:///{path}"
    elif scheme == "file":
        target = address
    elif scheme in ("", *_SCHEMES, "javascript", "vbscript", "data"):
        return link.group()
    else:
        target = ""
    shown = f'<code class="om-address">{escape(address)}</code>'
    if unquote(unescape(label)).lstrip("\\") in ("", unquote(address).lstrip("\\")):
        label, shown = shown, ""
    return (f'<a href="{escape(target)}">{label}</a>' if target else label) + (shown and f" ({shown})")


def as_written(tag: str, attribute: str, value: str) -> str:
    """The `AddressFilter` that changes no address."""
    return value


def _cleaner(address: AddressFilter) -> nh3.Cleaner:
    return nh3.Cleaner(
        tags=_TAGS,
        attributes=_ATTRIBUTES,
        allowed_classes=_CLASSES,
        attribute_filter=address,
        url_schemes=_SCHEMES,
        id_prefix=ID_PREFIX,
        link_rel=None,
    )


# A cleaner takes longer to make than to use. This one serves every text that has no attribute, and would keep none.
_PLAIN_CLEANER = _cleaner(lambda tag, attribute, value: None)
_HAS_ATTRIBUTE = re.compile(r"<[A-Za-z0-9]++[^>]")


def clean_html(
    text: str, address: AddressFilter, top_heading: int = 3, is_live: Callable[[WikiLink], bool] = bool
) -> Markup:
    """The HTML of some Markdown. Its largest headings become `top_heading`.

    A link between double brackets stays as it is written unless it `is_live`.
    """
    if not text.strip():
        return Markup()
    html = to_html(text, top_heading, _MARKUP_TAGS, is_live)
    if html is None:
        return Markup("<pre>{}</pre>").format(text)
    html = _TAG.sub(lambda tag: "<" if tag[1].lower() in _MARKUP_TAGS else "&lt;", html)
    # A picture from elsewhere would be a request that leaves the site.
    html = _REMOTE_IMAGE.sub(lambda image: f'<a href="{image[1]}">{image[2] or image[1]}</a>', html)
    html = _LINK.sub(_with_address, html)
    return Markup((_cleaner(address) if _HAS_ATTRIBUTE.search(html) else _PLAIN_CLEANER).clean(html))


def has_pictures(text: str) -> bool:
    return "<img " in clean_html(text, as_written)


def split_title(text: str, path: str) -> tuple[str, str]:
    """A plain page's title, from its first heading or else its file name, and the rest."""
    heading = re.match(r"\s*# +(.+?)[ #]*(?:\n|$)", text)
    if heading:
        return heading[1], text[heading.end() :]
    return posixpath.splitext(posixpath.basename(path))[0], text
