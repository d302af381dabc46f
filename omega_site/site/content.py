"""[[study/ID]] links, and those to files, in the site's own pages."""

import re
from collections.abc import Mapping
from urllib.parse import quote, unquote

from omega_site.records.parsing import wiki_links
from omega_site.records.parsing.wiki_links import WikiLink
from omega_site.records.project import Project
from omega_site.site import addresses
from omega_site.site.prose import heading_anchor, inert
from omega_site.views.markdown import anchor_of

# A blog shows the start of a post on other pages, where a relative address would be wrong.
_PLACED = re.compile(r'(href|src)="[^"#]*(#[^"]*)?" data-omega-path="([^"]*)"')


def with_links(markdown: str, source: str, published: Mapping[str, str], project: Project) -> str:
    """The Markdown of the file `source`, with HTML in place of the links outside code.

    `published` gives the address of each file of the content folder.
    """
    page = published[source]

    def address(path: str, anchor: str | None) -> str:
        fragment = f"#{anchor}" if anchor else ""
        return f'"{addresses.relative(path, page)}{fragment}" data-omega-path="{quote(path)}"'

    def html(match: re.Match[str]) -> str | None:
        link = WikiLink.of(match)
        if linked := project.linked(link.target):
            study, record = linked
            target = address(addresses.record_page(study, record), heading_anchor(record.body, link.heading))
            label = link._replace(target=record.title if record is study.record else record.id).text
            return f'<a href={target} title="{inert(record.title)}">{inert(label)}</a>'
        if not (file := link.attachment(source, published) if link.target else source):
            return None
        target = address(published[file], anchor_of(link.heading))
        if link.is_picture:
            width = f' width="{link.width}"' if link.width else ""
            return f'<img src={target} alt="{inert(link.text)}"{width}>'
        return f"<a href={target}>{inert(link.text)}</a>"

    return wiki_links.replaced(markdown, html)


def placed(html: str, page: str) -> str:
    """The HTML of a whole page, in which the links of `with_links` start from that page."""
    return _PLACED.sub(lambda link: f'{link[1]}="{addresses.relative(unquote(link[3]), page)}{link[2] or ""}"', html)
